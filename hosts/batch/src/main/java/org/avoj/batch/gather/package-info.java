/**
 * From offset gathers to angle stacks. Lengths are metres, velocities m/s, and times ms unless
 * said.
 */
@NullMarked
package org.avoj.batch.gather;

import org.jspecify.annotations.NullMarked;
