/** Matches the stacks to each other in time and in spectrum. Depth units are treated as ms. */
@NullMarked
package org.avoj.analysis.condition;

import org.jspecify.annotations.NullMarked;
