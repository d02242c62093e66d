/** What a well says about the attributes, and about the scale of the stacks. */
@NullMarked
package org.avoj.analysis.well;

import org.jspecify.annotations.NullMarked;
