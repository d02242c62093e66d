/**
 * Moveout, semblance, picking and stacking of one gather. Lengths are metres, velocities m/s, and
 * times ms unless said.
 */
@NullMarked
package org.avoj.signal.gather;

import org.jspecify.annotations.NullMarked;
