/** Measures what in the stacks may make attributes wrong. */
@NullMarked
package org.avoj.analysis.review;

import org.jspecify.annotations.NullMarked;
