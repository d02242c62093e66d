package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.well.Accuracy;
import org.avoj.analysis.well.Misfit;
import org.avoj.analysis.well.RatioForm;
import org.avoj.analysis.well.Recommendation;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Descriptor;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/** How near each form of the ratios came to the logs, and the run that did best. */
public final class AccuracyText {
  private AccuracyText() {}

  /** A row of headings, then one for each attribute. Empty if nothing was scored. */
  public static List<List<String>> table(Accuracy accuracy) {
    if (accuracy.scores().isEmpty()) {
      return List.of();
    }
    List<String> headings =
        row(accuracy.isBlind() ? "Blind error" : "Error, not blind", AccuracyText::heading);
    return Stream.concat(
            Stream.of(headings),
            accuracy.attributes().stream()
                .map(
                    attribute ->
                        row(
                            attribute.displayName(),
                            form ->
                                accuracy
                                    .misfit(attribute, form)
                                    .map(AccuracyText::cell)
                                    .orElse("none"))))
        .toList();
  }

  /** How to read the table, and what it says not to quote. */
  public static String summary(TieCheck check) {
    Accuracy accuracy = check.accuracy();
    if (accuracy.scores().isEmpty()) {
      return "No attribute could be compared with the logs.";
    }
    String failed =
        accuracy.attributes().stream()
            .filter(attribute -> !accuracy.beatsOne(attribute))
            .map(Descriptor::displayName)
            .collect(Collectors.joining(" or "));
    return "Answering \"1\" everywhere has an error of 1. In brackets is the share of the log"
        + " inside the 80% interval."
        + (failed.isEmpty() ? "" : " Do not quote the size of " + failed + ".")
        + (accuracy.isBlind() ? "" : " Expect worse away from the well.")
        + (check.blindTrials().isEmpty()
            ? " The intervals' allowance for other places is assumed; two tied wells would measure"
                + " it."
            : "");
  }

  /** The warning that no form of the leading attribute beats answering "1". */
  public static Optional<Finding> doubt(Accuracy accuracy) {
    return accuracy
        .lead()
        .filter(lead -> !accuracy.beatsOne(lead))
        .map(
            lead ->
                TieAdvice.warning(
                    TieCode.TIE_SIZES_MEANINGLESS,
                    "Sizes mean nothing at the wells: no form of %s is nearer the logs than"
                        + " answering \"1\" everywhere. Its least error is %.2f times that"
                        + " answer's.",
                    lead.displayName(),
                    accuracy.leastError()));
  }

  /** The settings of the run that did best, each after a blank, for a tie of some conditioning. */
  public static Message bestRun(Accuracy accuracy, Conditioning conditioning) {
    Optional<Recommendation> best = accuracy.recommendation();
    // Deconvolution repeats the tie's conditioning by itself.
    Message run =
        best.filter(Recommendation::deconvolve).isPresent()
            ? Message.of(" %s", JobKey.DECONVOLVE)
            : TieText.options(conditioning);
    if (best.isEmpty()) {
      return run;
    }
    String beds =
        best.get().beds().isPresent() ? format("beds=%.0f,", best.get().beds().getAsDouble()) : "";
    return Message.of(
        "%s%s %s",
        run,
        best.get().followsVpvs() ? Message.of(" %s", JobKey.VPVS.is("well")) : Message.NONE,
        JobKey.ATTRIBUTES.is(
            accuracy.lead().orElseThrow().id() + ":" + beds + "outputs=value+low+high"));
  }

  private static List<String> row(String first, Function<RatioForm, String> cell) {
    return Stream.concat(Stream.of(first), Stream.of(RatioForm.values()).map(cell)).toList();
  }

  private static String heading(RatioForm form) {
    return switch (form) {
      case AS_GIVEN -> "At samples";
      case DECONVOLVED -> "Deconvolved";
      case BEDS -> format("Beds of %.0f ms", RatioForm.THICKNESS);
    };
  }

  private static String cell(Misfit misfit) {
    return misfit.bounded() == 0
        ? format("%.2f", misfit.error())
        : format("%.2f (%.0f%%)", misfit.error(), 100 * misfit.coverage());
  }
}
