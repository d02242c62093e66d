package org.avoj.report.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.analysis.well.BetterTrace;
import org.avoj.analysis.well.FillingEffect;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieDoubt;
import org.avoj.analysis.well.TieVerdict;
import org.avoj.analysis.well.TiedWell;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;
import org.avoj.survey.volume.Numbering;

/** The doubts about a well tie, in words. */
public final class TieFindings {
  /** The advice in each warning that deconvolution cures, and in no other. */
  public static final String DECONVOLVE = "run with --deconvolve";

  private static final String DO_NOT_QUOTE = "Do not quote results that rest on this tie.";
  private static final String SETTLES_SIGN =
      "The whole wavelet settles the sign of the results, so ";
  private static final String WRONG_SIGN = "Its scale has the common sign, which is wrong for it.";
  private static final String UNCERTAIN_SIZE = "The size of an anomaly is as uncertain.";

  private static final int MAX_NAMED = 4;

  /** How one doubt is put, and the figure that shows it for a stack. */
  private record Wording(
      Finding.Kind kind, String problem, Function<StackTie, String> figure, String remedy) {}

  private TieFindings() {}

  /** The warnings that every use of the tie should repeat. */
  public static Findings of(SurveyTie tie) {
    Findings findings = new Findings();
    for (WaveMode mode : tie.setup().modes()) {
      if (tie.verdict(mode) != TieVerdict.SETTLED) {
        VerdictText text = VerdictText.of(tie, mode);
        findings.add(
            Finding.warning(
                    Finding.Kind.TIE,
                    text.headline(),
                    tie.verdict(mode) == TieVerdict.QUARTER_TURN
                        ? SETTLES_SIGN + DECONVOLVE + "."
                        : DO_NOT_QUOTE)
                .withImpact(Impact.WHOLE)
                .on(stacksOf(tie.stacksOf(mode))));
      }
    }
    for (TieDoubt doubt : TieDoubt.values()) {
      List<StackTie> doubted =
          tie.with(doubt).stream()
              .filter(tied -> tie.verdict(tied.stack().mode()).leavesOpen(doubt))
              .toList();
      if (!doubted.isEmpty()) {
        findings.add(warning(wording(doubt, tie), doubted));
      }
    }
    if (tie.wellsDisagree()) {
      findings.add(disagreement(tie.wells()));
    }
    return findings;
  }

  /** That a well ties much better beside where it was placed. */
  public static Finding of(BetterTrace better, Numbering numbering) {
    return Finding.warning(
        Finding.Kind.GEOMETRY,
        format(
            "%s ties much better at %s: the correlation is %.2f there, and %.2f where it was"
                + " placed.",
            better.well().name(),
            numbering.describe(better.position()),
            better.correlation(),
            better.atWell()),
        format(
            "Check its position, and if it may be that far off, give --at %s.",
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
        ? Finding.warning(
            Finding.Kind.TIE,
            "The filled logs disagree with the measured ones: " + change,
            "Compare with a tie without --fill-logs.")
        : Finding.note(Finding.Kind.TIE, "Filling the logs " + outcome(effect) + ": " + change);
  }

  /** A warning of a tie, of which a calibration keeps only the text. */
  public static Finding recalled(String warning) {
    return Finding.warning(Finding.Kind.TIE, "Calibration: " + warning, "")
        .withImpact(impactOf(warning));
  }

  private static Impact impactOf(String text) {
    if (Stream.of(DO_NOT_QUOTE, SETTLES_SIGN, WRONG_SIGN).anyMatch(text::contains)) {
      return Impact.WHOLE;
    }
    if (text.contains(VpvsFindings.NEAR_ZERO)) {
      return Impact.SLIGHT;
    }
    return text.contains(UNCERTAIN_SIZE) ? Impact.SIZE : Impact.PATTERN;
  }

  private static String outcome(FillingEffect effect) {
    if (!effect.with().settlesScales()) {
      return "did not settle the tie";
    }
    return effect.helped() ? "helped" : "did not help";
  }

  private static Finding disagreement(List<TiedWell> wells) {
    return Finding.warning(
        Finding.Kind.TIE,
        wells.stream()
            .map(
                tied ->
                    format(
                        "%s correlates at %.2f with %.0f%% of the common amplitude",
                        tied.well().name(), tied.correlation(), 100 * tied.gain()))
            .collect(joining("; ", "The wells disagree: ", ".")),
        "Tie each alone, and leave out one that is wrong. If all are right, the amplitudes vary"
            + " over the survey.");
  }

  private static Wording wording(TieDoubt doubt, SurveyTie tie) {
    return switch (doubt) {
      case POOR ->
          new Wording(
              Finding.Kind.TIE,
              "The tie is poor",
              t -> format("correlation %.2f", t.correlation()),
              "Leave out what ties poorly, or do not rely on its scale.");
      case UNCERTAIN_SCALE ->
          new Wording(
              Finding.Kind.SCALE,
              "The scale is uncertain",
              t -> format("±%.0f%%", 100 * t.fit().scaleSigma()),
              UNCERTAIN_SIZE + " More log narrows it: " + VerdictText.moreLog(tie) + ".");
      case OPPOSITE_PHASE ->
          new Wording(
              Finding.Kind.POLARITY,
              "The wavelet is opposite to the common one",
              t -> format("phase %+.0f°", t.phase()),
              WRONG_SIGN);
      case ROTATED_PHASE ->
          new Wording(
              Finding.Kind.TIE,
              "The phase is far from zero",
              t -> format("%+.0f°", t.phase()),
              "The attributes assume zero-phase data: " + DECONVOLVE + ".");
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
    return Finding.warning(
            wording.kind(), wording.problem() + " for " + named + ".", wording.remedy())
        .withImpact(impactOf(wording.remedy()))
        .on(stacksOf(doubted));
  }

  private static List<AngleStack> stacksOf(List<StackTie> ties) {
    return ties.stream().map(StackTie::stack).toList();
  }
}
