package org.avoj.report.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.fill.FilledLog;
import org.avoj.analysis.fill.LogCurve;
import org.avoj.analysis.fill.TieInterval;
import org.avoj.analysis.well.WellCode;
import org.avoj.api.AngleStack;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.well.WellLog;

/** What was predicted in a log, from what, and how well. */
public final class FillingFindings {
  private FillingFindings() {}

  public static List<Finding> of(FilledLog filled) {
    if (filled.parts().isEmpty()) {
      return List.of(
          WellCode.FILL_NOT_NEEDED.note(
              "There is nothing to fill: every sample with Vp has Vs and density."));
    }
    return Stream.concat(filled.parts().stream().map(FillingFindings::of), Stream.of(worth(filled)))
        .toList();
  }

  /** Says that only the {@link TieInterval} of a log is used. */
  public static Finding shortened(WellLog part) {
    List<WellLog.Sample> samples = part.samples();
    return WellCode.FILL_SHORTENED.note(
        "Only %.1f to %.1f m are filled and tied, since predicted density is not used to"
            + " lengthen a tie beyond %.0f ms. Choose otherwise with %s.",
        samples.get(0).depth(),
        samples.get(samples.size() - 1).depth(),
        TieInterval.LONG_ENOUGH,
        WellSetting.DEPTHS);
  }

  private static String name(LogCurve curve) {
    return switch (curve) {
      case VP -> "Vp";
      case VS -> "Vs";
      case DENSITY -> "density";
      case GAMMA_RAY -> "gamma ray";
    };
  }

  private static Finding of(FilledLog.Part part) {
    String what =
        format(
            "Predicted %s for %s between %.1f and %.1f m, %s.",
            name(part.curve()),
            counted(part.samples(), "sample"),
            part.depths().from(),
            part.depths().to(),
            source(part));
    if (part.error().isEmpty()) {
      return WellCode.FILL_UNCHECKED
          .warning(
              what
                  + " Too little was measured to check it. It holds for sand and shale with brine,"
                  + " not for gas, carbonates, coal or salt.")
          .advising("Use a log with measured %s if there is one.", name(part.curve()));
    }
    String tried =
        format(
            "%s It is off by %.1f%% (RMS) on measured stretches that it had not seen.",
            what, 100 * part.error().getAsDouble());
    if (part.published()) {
      return WellCode.FILL_BY_PUBLISHED_RELATION.warning(
          "%s No fit to the measured samples did better.", tried);
    }
    return !part.isExtrapolated()
        ? WellCode.FILL_FITTED.note(tried)
        : WellCode.FILL_EXTRAPOLATED.warning(
            "%s It may be worse in the %.0f%% of these samples whose Vp is outside the range of"
                + " the fit.",
            tried, 100 * part.extrapolatedShare());
  }

  private static String source(FilledLog.Part part) {
    if (part.published()) {
      return part.curve() == LogCurve.VS ? "by Castagna's mudrock line" : "by Gardner's relation";
    }
    return "by a fit to "
        + part.predictors().stream()
            .map(FillingFindings::name)
            .collect(joining(", "))
            .replaceFirst(", ([^,]*)$", " and $1");
  }

  private static Finding worth(FilledLog filled) {
    boolean tried = filled.parts().stream().allMatch(part -> part.error().isPresent());
    return WellCode.FILL_MISSING_POWER.note(
        "In the seismic band, the predicted stretches %s %.0f%% of the power of PP reflections"
            + " at 10°, %.0f%% at 35°, and %.0f%% of PS at 35°.",
        tried ? "miss about" : "are assumed to miss",
        100 * filled.unknownShare(AngleStack.pp("", 10)),
        100 * filled.unknownShare(AngleStack.pp("", 35)),
        100 * filled.unknownShare(AngleStack.ps("", 35)));
  }
}
