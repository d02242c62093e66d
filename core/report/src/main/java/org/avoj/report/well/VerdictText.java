package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.WaveMode;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Polarity;

/**
 * The verdict on one wave mode, in words.
 *
 * @param remedy how to settle it; empty if it is settled
 */
record VerdictText(String headline, String remedy) {

  private static final String WIDEN_SEARCH = "Raise --search, or correct the time-depth table.";

  static VerdictText of(SurveyTie tie, WaveMode mode) {
    JointTie solution = tie.solution(mode);
    String prefix = tie.setup().modes().size() > 1 ? mode + " " : "";
    String polarity = TieText.name(solution.polarity());
    String undecided = "The " + prefix + "polarity is undecided: ";
    String sayWhich = sayWhich(tie, mode);
    return switch (tie.verdict(mode)) {
      case SETTLED ->
          new VerdictText("The " + prefix + "polarity is " + polarity + settledHow(tie, mode), "");
      case CONTRADICTED ->
          new VerdictText(
              format(
                  "The %spolarity was given as %s, and the data clearly say otherwise.",
                  prefix, polarity),
              "Leave --polarity out; or, if it is certain, check the time-depth table and raise"
                  + " --search.");
      case OPPOSED_STACK ->
          new VerdictText(
              format("The %sstacks do not share one polarity.", prefix),
              "Leave out the stack that is opposite to the others, or have it delivered again.");
      case SIDE_LOBE ->
          new VerdictText(
              undecided
                  + "the fitted wavelets have the opposite sign, as when a side lobe is tied.",
              WIDEN_SEARCH);
      case POLARITY_ONLY ->
          new VerdictText(
              format(
                  "The %spolarity is %s, but the tie is too poor to settle the scales: it"
                      + " correlates at %.2f.",
                  prefix, polarity, tie.correlation(mode)),
              "Tie only the stretch that matches, with --depths, or check the well's position and"
                  + " its time-depth table.");
      case POOR ->
          new VerdictText(
              format(
                  "The %stie is too poor to settle the scales or the polarity: it correlates at"
                      + " %.2f.",
                  prefix, tie.correlation(mode)),
              "Check the well's position and its time-depth table, or raise --search.");
      case CHANCE ->
          new VerdictText(
              format(
                  "The %stie could be chance: too little is compared to settle the scales or the"
                      + " polarity.",
                  prefix),
              "Tie more log, with "
                  + moreLog(tie)
                  + ", or narrow --search if the checkshots are good.");
      case SHIFT_AT_LIMIT ->
          new VerdictText(
              undecided
                  + format(
                      "the shift is at the limit of the search, %s ms.",
                      plain(tie.setup().maxShift())),
              WIDEN_SEARCH);
      case QUARTER_TURN ->
          new VerdictText(
              undecided
                  + format(
                      "the wavelet is well found, but at a phase of %+.0f° it is about as much a"
                          + " peak as a trough.",
                      meanPhase(tie, mode)),
              "Run with --deconvolve, which needs only the whole wavelet; or look at "
                  + sayWhich
                  + ".");
      case RIVAL_CYCLE ->
          new VerdictText(
              undecided
                  + format(
                      "%s is %.0f%% likely, and the opposite fits too, half a cycle away.",
                      polarity, 100 * solution.polarityProbability()),
              "Look at " + sayWhich + "; or tie more log, with " + moreLog(tie) + ".");
    };
  }

  /** The options that would give a tie more log. */
  static String moreLog(SurveyTie tie) {
    return (tie.hasLogsToFill() ? "--fill-logs or " : "") + "another --well";
  }

  private static String settledHow(SurveyTie tie, WaveMode mode) {
    return (tie.setup().polarityOf(mode).isPresent() ? ", as given" : "")
        + (tie.solution(mode).polarity() == Polarity.REVERSED
            ? ": an impedance increase is a trough. The negative scales correct that."
            : ".");
  }

  private static String sayWhich(SurveyTie tie, WaveMode mode) {
    return "the sea floor or another known reflector, and "
        + (mode == tie.setup().mainMode() ? "give" : "tie the PS stacks alone with")
        + " --polarity normal or reversed";
  }

  private static double meanPhase(SurveyTie tie, WaveMode mode) {
    return tie.stacksOf(mode).stream().mapToDouble(StackTie::phase).average().orElseThrow();
  }
}
