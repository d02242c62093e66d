/** What is learnt from scanning and stacking the gathers of a survey. */
@NullMarked
package org.avoj.analysis.gather;

import org.jspecify.annotations.NullMarked;
