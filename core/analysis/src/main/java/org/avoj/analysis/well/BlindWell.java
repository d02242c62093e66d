package org.avoj.analysis.well;

import java.util.Optional;
import org.avoj.signal.tie.Prediction;
import org.avoj.survey.well.WellInTime;

/**
 * A well that had no part in a tie, and so can test it.
 *
 * @param prediction how the tie's wavelets explain its seismic; empty if none can be compared
 */
public record BlindWell(Well well, Optional<Prediction> prediction) {
  /** Only its shift is fitted. */
  public static BlindWell of(WellSite site, SurveyTie tie) {
    return new BlindWell(site.well(), tie.predict(site));
  }

  /** The well on the seismic's time. */
  public WellInTime inTime() {
    return new TimeConversion(well, prediction.map(Prediction::shift).orElse(0.0)).convert();
  }
}
