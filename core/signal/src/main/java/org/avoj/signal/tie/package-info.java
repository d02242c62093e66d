/**
 * Ties the stacks of one wave mode to some wells, all at once. Start with {@link
 * org.avoj.signal.tie.JointTie}.
 */
@NullMarked
package org.avoj.signal.tie;

import org.jspecify.annotations.NullMarked;
