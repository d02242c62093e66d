package org.avoj.report.well;

import com.google.gson.JsonObject;
import org.avoj.analysis.well.StackTie;
import org.avoj.report.Json;

/** A well tie for scripts. */
public final class TieJson {
  private TieJson() {}

  /** The figures by which to judge one stack's tie. */
  public static JsonObject figures(StackTie tied) {

    return Json.object(
        "polarity",
        TieText.name(tied.polarity()),
        "shiftMs",
        tied.shift(),
        "correlation",
        tied.polarity().sign() * tied.correlation(),
        "oppositeCorrelation",
        tied.opposite(),
        "phaseDegrees",
        tied.phase(),
        "phaseSigmaDegrees",
        tied.fit().phaseSigma(),
        "rmsScale",
        tied.rmsScale(),
        "windowMs",
        tied.duration());
  }
}
