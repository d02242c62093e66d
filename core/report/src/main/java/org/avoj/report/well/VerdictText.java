package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.WaveMode;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.WellSetting;

/**
 * The verdict on one wave mode, in words.
 *
 * @param remedy how to settle it; empty if it is settled
 */
record VerdictText(String headline, Message remedy) {

  private static final Message WIDEN_SEARCH =
      Message.of("Raise %s, or correct the time-depth table.", WellSetting.SEARCH);

  private VerdictText(String headline, String remedy, Object... arguments) {
    this(headline, Message.of(remedy, arguments));
  }

  static VerdictText of(SurveyTie tie, WaveMode mode) {
    JointTie solution = tie.solution(mode);
    String prefix = tie.setup().modes().size() > 1 ? mode + " " : "";
    String polarity = TieText.name(solution.polarity());
    String undecided = "The " + prefix + "polarity is undecided: ";
    Message sayWhich = sayWhich(tie, mode);
    return switch (tie.verdict(mode)) {
      case SETTLED ->
          new VerdictText("The " + prefix + "polarity is " + polarity + settledHow(tie, mode), "");
      case CONTRADICTED ->
          new VerdictText(
              format(
                  "The %spolarity was given as %s, and the data clearly say otherwise.",
                  prefix, polarity),
              "Leave %s out; or, if it is certain, check the time-depth table and raise %s.",
              WellSetting.POLARITY,
              WellSetting.SEARCH);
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
              "Tie only the stretch that matches, with %s, or check the well's position and"
                  + " its time-depth table.",
              WellSetting.DEPTHS);
      case POOR ->
          new VerdictText(
              format(
                  "The %stie is too poor to settle the scales or the polarity: it correlates at"
                      + " %.2f.",
                  prefix, tie.correlation(mode)),
              "Check the well's position and its time-depth table, or raise %s.",
              WellSetting.SEARCH);
      case CHANCE ->
          new VerdictText(
              format(
                  "The %stie could be chance: too little is compared to settle the scales or the"
                      + " polarity.",
                  prefix),
              "Tie more log, with %s, or narrow %s if the checkshots are good.",
              moreLog(tie),
              WellSetting.SEARCH);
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
              "%s, which needs only the whole wavelet; or look at %s.",
              JobKey.DECONVOLVE.use(),
              sayWhich);
      case RIVAL_CYCLE ->
          new VerdictText(
              undecided
                  + format(
                      "%s is %.0f%% likely, and the opposite fits too, half a cycle away.",
                      polarity, 100 * solution.polarityProbability()),
              "Look at %s; or tie more log, with %s.",
              sayWhich,
              moreLog(tie));
    };
  }

  /** The settings that would give a tie more log. */
  static Message moreLog(SurveyTie tie) {
    return tie.hasLogsToFill()
        ? Message.of("%s or another %s", WellSetting.FILL_LOGS, WellSetting.WELL)
        : Message.of("another %s", WellSetting.WELL);
  }

  private static String settledHow(SurveyTie tie, WaveMode mode) {
    return (tie.setup().polarityOf(mode).isPresent() ? ", as given" : "")
        + (tie.solution(mode).polarity() == Polarity.REVERSED
            ? ": an impedance increase is a trough. The negative scales correct that."
            : ".");
  }

  private static Message sayWhich(SurveyTie tie, WaveMode mode) {
    return Message.of(
        "the sea floor or another known reflector, and %s%s",
        mode == tie.setup().mainMode() ? "" : "tie the PS stacks alone: ",
        WellSetting.POLARITY.use("normal or reversed"));
  }

  private static double meanPhase(SurveyTie tie, WaveMode mode) {
    return tie.stacksOf(mode).stream().mapToDouble(StackTie::phase).average().orElseThrow();
  }
}
