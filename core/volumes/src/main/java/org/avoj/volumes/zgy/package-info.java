/** ZGY, Petrel's bricked format of volumes, in versions 2 to 4. All numbers are little-endian. */
@NullMarked
package org.avoj.volumes.zgy;

import org.jspecify.annotations.NullMarked;
