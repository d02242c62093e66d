package org.avoj.analysis.fill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.well.ContrastError;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;

/** A log whose samples are all complete, and how its curves were predicted. */
public record FilledLog(WellLog log, List<Part> parts) {
  /**
   * The samples of a curve that the wells' own relations gave, or those that a published one did.
   *
   * @param predictors the curves that any of them was predicted from
   * @param depths from the first to the last, in metres
   * @param error the RMS relative error on measured stretches held out, if there were enough
   * @param extrapolatedShare of the samples, those whose Vp their relation was not fitted to
   */
  public record Part(
      LogCurve curve,
      boolean published,
      List<LogCurve> predictors,
      int samples,
      Range depths,
      OptionalDouble error,
      double extrapolatedShare) {
    private static final double NOTABLE_EXTRAPOLATION = 0.2;

    /** Whether many samples have a Vp outside the range of the fit. */
    public boolean isExtrapolated() {
      return extrapolatedShare >= NOTABLE_EXTRAPOLATION;
    }
  }

  /** Over the predicted samples, the mean share of a stack's reflectivity that is missed. */
  public double unknownShare(AngleStack stack) {
    Map<ContrastError, Double> shares = new HashMap<>();
    return log.samples().stream()
        .map(WellLog.Sample::infill)
        .filter(Infill::isAny)
        .mapToDouble(
            infill -> shares.computeIfAbsent(infill.error(), error -> error.unknownShare(stack)))
        .average()
        .orElse(0);
  }
}
