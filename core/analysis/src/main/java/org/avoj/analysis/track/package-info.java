/** Following a reflection over a survey from seeds. */
@NullMarked
package org.avoj.analysis.track;

import org.jspecify.annotations.NullMarked;
