/** Tells whether stacks are parts of those that were seen before. */
@NullMarked
package org.avoj.analysis.recognition;

import org.jspecify.annotations.NullMarked;
