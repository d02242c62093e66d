package org.avoj.signal.tie;

import java.util.List;
import org.avoj.signal.Reflectivity;

/**
 * One stack at one well.
 *
 * @param trace the seismic along the well's path, with NaN where it is muted
 * @param neighbours the same along paths one trace away, best in opposite pairs; or none
 * @param reflectivity what the logs say that this stack should see
 */
@SuppressWarnings("ArrayRecordComponent") // Recordings are never compared.
public record Recording(float[] trace, List<float[]> neighbours, Reflectivity reflectivity) {}
