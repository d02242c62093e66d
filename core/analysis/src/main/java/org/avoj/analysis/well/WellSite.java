package org.avoj.analysis.well;

import java.util.List;
import org.avoj.survey.well.WellLog;

/**
 * A well and the seismic along its path.
 *
 * @param traces one for each stack, conditioned but not scaled
 * @param neighbours the same along paths one trace away, in opposite pairs; or none
 */
@SuppressWarnings("ArrayRecordComponent") // Sites are never compared.
public record WellSite(Well well, float[][] traces, List<float[][]> neighbours) {
  public WellSite withLog(WellLog log) {
    return new WellSite(well.withLog(log), traces, neighbours);
  }
}
