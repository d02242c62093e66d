package org.avoj.report.well;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.well.Agreement;
import org.avoj.analysis.well.LayerAnisotropy;
import org.avoj.analysis.well.Layers;
import org.avoj.analysis.well.RockColumn;
import org.avoj.analysis.well.WellStudy;

/** The study of a log as a table and a few sentences. */
public final class WellStudyText {
  private static final List<String> HEADINGS =
      List.of(
          "Attribute", "Angle", "Correlation", "Median error", "Best angle", "Correlation there");

  private WellStudyText() {}

  /** A row of headings, and one for each attribute. */
  public static List<List<String>> table(WellStudy study) {
    return Stream.concat(Stream.of(HEADINGS), study.agreements().stream().map(WellStudyText::row))
        .toList();
  }

  /** The outcome, a sentence to a line. */
  public static List<String> summary(WellStudy study) {
    RockColumn rocks = study.rocks();
    LayerAnisotropy whole = study.anisotropy();
    return List.of(
        extent(study),
        vpvs(rocks.samples()),
        format(
            "Layering alone gives ε = %.3f and δ = %.3f (Backus). Over isotropic rock that would"
                + " bias λ-ratio by %+.1f%%.",
            whole.thomsen().epsilon(), whole.thomsen().delta(), 100 * whole.lambdaBias()),
        format(
            "The most anisotropic %.0f m, around %.0f m, would bias it by %+.1f%%. A shale's own"
                + " anisotropy, often far larger, is not in the logs.",
            WellStudy.ANISOTROPY_WINDOW,
            study.strongest().depth(),
            100 * study.strongest().lambdaBias()));
  }

  private static String extent(WellStudy study) {
    RockColumn rocks = study.rocks();
    Layers layers = rocks.layers();
    int predicted = rocks.predicted();
    int low = rocks.lowVpvs().list().size();
    return format(
            "%s from %.1f to %.1f m.",
            counted(rocks.interfaces(), "interface"), layers.top(), layers.base())
        + (predicted == 0
            ? ""
            : format(
                " No attribute is judged by the %s with a predicted curve, which would flatter it.",
                counted(predicted, "sample")))
        + (low == 0
            ? ""
            : format(
                " λ-ratio and Poisson far/near leave out %s with Vp/Vs of 1.5 or less.",
                counted(low, "sample")))
        + (study.judgesAll()
            ? ""
            : format(
                " Too few are left to judge %s.",
                study.agreements().isEmpty() ? "any attribute" : "those two"));
  }

  private static String vpvs(Layers samples) {
    return format(
        "Use vpvs=%.3f (%sone over the RMS of %sVs/Vp, %.4f).",
        samples.vpvs(),
        samples.vpvs() == samples.loggedVpvs() ? "" : "the nearest allowed to ",
        samples.isVpvsPredicted() ? "predicted " : "",
        1 / samples.loggedVpvs());
  }

  private static List<String> row(Agreement agreement) {
    return List.of(
        agreement.descriptor().displayName(),
        rounded(agreement.angle(), 3) + "°",
        format("%.3f", agreement.correlation()),
        percent(agreement.medianError()),
        agreement.bestAngle() + "°",
        format("%.3f", agreement.bestCorrelation()));
  }
}
