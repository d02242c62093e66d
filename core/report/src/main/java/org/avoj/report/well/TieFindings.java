package org.avoj.report.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.function.Function;
import org.avoj.analysis.well.BetterTrace;
import org.avoj.analysis.well.FillingEffect;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCode;
import org.avoj.analysis.well.TieDoubt;
import org.avoj.analysis.well.TieVerdict;
import org.avoj.analysis.well.TiedWell;
import org.avoj.analysis.well.WellCode;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.volume.Numbering;

/** The doubts about a well tie, in words. */
public final class TieFindings {
  private static final int MAX_NAMED = 4;

  /** How one doubt is put, and the figure that shows it for a stack. */
  private record Wording(TieCode code, String problem, Function<StackTie, String> figure) {}

  private TieFindings() {}

  /** The warnings that every use of the tie should repeat. */
  public static Findings of(SurveyTie tie) {
    Findings findings = new Findings();
    for (WaveMode mode : tie.setup().modes()) {
      if (tie.verdict(mode) != TieVerdict.SETTLED) {
        TieCode code =
            tie.verdict(mode) == TieVerdict.QUARTER_TURN
                ? TieCode.TIE_QUARTER_TURN
                : TieCode.TIE_UNSETTLED;
        findings.add(
            TieAdvice.warning(code, VerdictText.of(tie, mode).headline())
                .on(stacksOf(tie.stacksOf(mode))));
      }
    }
    for (TieDoubt doubt : TieDoubt.values()) {
      List<StackTie> doubted =
          tie.with(doubt).stream()
              .filter(tied -> tie.verdict(tied.stack().mode()).leavesOpen(doubt))
              .toList();
      if (!doubted.isEmpty()) {
        Finding warning = warning(wording(doubt), doubted);
        findings.add(
            doubt == TieDoubt.UNCERTAIN_SCALE
                ? warning.advising(
                    "%s More log narrows it: %s.", warning.remedy(), VerdictText.moreLog(tie))
                : warning);
      }
    }
    if (tie.wellsDisagree()) {
      findings.add(disagreement(tie.wells()));
    }
    return findings;
  }

  /** That a well ties much better beside where it was placed. */
  public static Finding of(BetterTrace better, Numbering numbering) {
    return TieAdvice.warning(
            TieCode.TIE_BETTER_TRACE,
            "%s ties much better at %s: the correlation is %.2f there, and %.2f where it was"
                + " placed.",
            better.well().name(),
            numbering.describe(better.position()),
            better.correlation(),
            better.atWell())
        .advising(
            "Check its position, and if it may be that far off, %s.",
            WellSetting.AT.use(
                numbering.is3d() ? better.position() : better.position().crossline()));
  }

  /** Whether filling the logs helped. */
  public static Finding of(FillingEffect effect) {
    FillingEffect.Figures with = effect.with();
    String change =
        effect
            .without()
            .map(
                without ->
                    format(
                        "%.0f ms are tied in place of %.0f, the scales' error goes from ±%.0f%% to"
                            + " ±%.0f%%, and the match over the measured logs from %.2f to %.2f%s.",
                        with.duration(),
                        without.duration(),
                        100 * without.scaleSigma(),
                        100 * with.scaleSigma(),
                        without.match(),
                        with.match(),
                        with.polarity() == without.polarity() ? "" : ", with the other polarity"))
            .orElse("the measured logs alone cannot be tied.");
    return effect.harmed()
        ? TieAdvice.warning(
            TieCode.TIE_FILLING_HARMED,
            "The filled logs disagree with the measured ones: %s",
            change)
        : WellCode.FILL_EFFECT.note("Filling the logs %s: %s", outcome(effect), change);
  }

  private static String outcome(FillingEffect effect) {
    if (!effect.with().settlesScales()) {
      return "did not settle the tie";
    }
    return effect.helped() ? "helped" : "did not help";
  }

  private static Finding disagreement(List<TiedWell> wells) {
    return TieAdvice.warning(
        TieCode.TIE_WELLS_DISAGREE,
        wells.stream()
            .map(
                tied ->
                    format(
                        "%s correlates at %.2f with %.0f%% of the common amplitude",
                        tied.well().name(), tied.correlation(), 100 * tied.gain()))
            .collect(joining("; ", "The wells disagree: ", ".")));
  }

  private static Wording wording(TieDoubt doubt) {
    return switch (doubt) {
      case POOR ->
          new Wording(
              TieCode.TIE_POOR_STACK,
              "The tie is poor",
              t -> format("correlation %.2f", t.correlation()));
      case UNCERTAIN_SCALE ->
          new Wording(
              TieCode.TIE_UNCERTAIN_SCALE,
              "The scale is uncertain",
              t -> format("±%.0f%%", 100 * t.fit().scaleSigma()));
      case OPPOSITE_PHASE ->
          new Wording(
              TieCode.TIE_OPPOSITE_PHASE,
              "The wavelet is opposite to the common one",
              t -> format("phase %+.0f°", t.phase()));
      case ROTATED_PHASE ->
          new Wording(
              TieCode.TIE_ROTATED_PHASE,
              "The phase is far from zero",
              t -> format("%+.0f° ±%.0f°", t.phase(), t.fit().phaseSigma()));
    };
  }

  private static Finding warning(Wording wording, List<StackTie> doubted) {
    StackTie first = doubted.get(0);
    StackTie last = doubted.get(doubted.size() - 1);
    Function<StackTie, String> name =
        tied -> TieText.label(tied) + " (" + wording.figure().apply(tied) + ")";
    String named =
        doubted.size() > MAX_NAMED
            ? format("%d stacks from %s to %s", doubted.size(), name.apply(first), name.apply(last))
            : doubted.stream().map(name).collect(joining(", "));
    return TieAdvice.warning(wording.code(), "%s for %s.", wording.problem(), named)
        .on(stacksOf(doubted));
  }

  private static List<AngleStack> stacksOf(List<StackTie> ties) {
    return ties.stream().map(StackTie::stack).toList();
  }
}
