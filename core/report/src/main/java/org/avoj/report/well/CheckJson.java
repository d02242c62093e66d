package org.avoj.report.well;

import com.google.gson.JsonObject;
import org.avoj.analysis.well.Accuracy;
import org.avoj.analysis.well.AttributeCheck;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.DeconvolutionEffect;
import org.avoj.analysis.well.TieCheck;
import org.avoj.report.Json;

/** Whether a tie worked, for scripts. */
public final class CheckJson {
  private CheckJson() {}

  /** The blind trials, of which one well has none, then those with the tie of all wells. */
  public static JsonObject of(TieCheck check) {
    return Json.object(
        "blind",
        check.blindTrials().stream().map(CheckJson::trial).toList(),
        "notBlind",
        check.tiedTrials().stream().map(CheckJson::trial).toList(),
        "deconvolution",
        check.deconvolution().attributes().stream().map(CheckJson::change).toList(),
        "errorsAreBlind",
        check.accuracy().isBlind(),
        "errors",
        check.accuracy().scores().stream().map(CheckJson::score).toList());
  }

  private static JsonObject score(Accuracy.Score score) {
    String form =
        switch (score.form()) {
          case AS_GIVEN -> "samples";
          case DECONVOLVED -> "deconvolved";
          case BEDS -> "beds";
        };
    return Json.object(
        "well",
        score.well(),
        "id",
        score.attribute().id(),
        "form",
        form,
        "error",
        score.misfit().error(),
        "inside",
        score.misfit().coverage());
  }

  private static JsonObject change(DeconvolutionEffect.Change change) {
    return Json.object(
        "id", change.attribute().id(), "before", change.before(), "after", change.after());
  }

  private static JsonObject trial(TieCheck.Trial trial) {
    AttributeCheck check = trial.attributes();
    return Json.object(
        "well",
        trial.well().name(),
        "shiftMs",
        trial.well().shift(),
        "attributes",
        check.comparisons().stream().map(CheckJson::figures).toList(),
        "leftOut",
        check.leftOut().stream()
            .map(left -> Json.object("name", left.attribute(), "reason", left.reason()))
            .toList());
  }

  private static JsonObject figures(Comparison comparison) {
    return Json.object(
        "id",
        comparison.attribute().id(),
        "correlation",
        comparison.correlation(),
        "strength",
        comparison.strength(),
        "lagMs",
        comparison.lag(),
        "windowMs",
        comparison.duration(),
        "lowVpvsMs",
        comparison.heldDuration());
  }
}
