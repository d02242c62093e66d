/** SEG-Y and Seismic Unix files. Byte positions count from 1, as in the standard. */
@NullMarked
package org.avoj.volumes.segy;

import org.jspecify.annotations.NullMarked;
