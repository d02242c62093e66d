package org.avoj.report.well;

import org.avoj.analysis.well.TieCode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.WellSetting;

/** What to do about each doubt of a tie, when it is raised and whenever it is recalled. */
public final class TieAdvice {
  private TieAdvice() {}

  /** The warning of a doubt, with its advice. */
  public static Finding warning(TieCode code, String pattern, Object... arguments) {
    return code.warning(pattern, arguments).advising(of(code));
  }

  public static Message of(TieCode code) {
    return switch (code) {
      case TIE_UNSETTLED -> Message.of("Do not quote results that rest on this tie.");
      case TIE_QUARTER_TURN ->
          Message.of(
              "The whole wavelet settles the sign of the results, so %s.", JobKey.DECONVOLVE.use());
      case TIE_OPPOSITE_PHASE ->
          Message.of("Its scale has the common sign, which is wrong for it.");
      case TIE_EQUALISED -> Message.of("Ask for stacks with their relative amplitudes preserved.");
      case TIE_SWAPPED ->
          Message.of("Are the near and far stacks swapped? Check the angle of each file.");
      case TIE_POOR_STACK -> Message.of("Leave out what ties poorly, or do not rely on its scale.");
      case TIE_ROTATED_PHASE ->
          Message.of("The attributes assume zero-phase data: %s.", JobKey.DECONVOLVE.use());
      case TIE_UNCERTAIN_SCALE -> Message.of("The size of an anomaly is as uncertain.");
      case TIE_SIZES_MEANINGLESS ->
          Message.of("Use the ratios to find anomalies, but do not quote them.");
      case TIE_WELLS_DISAGREE ->
          Message.of(
              "Tie each alone, and leave out one that is wrong. If all are right, the amplitudes"
                  + " vary over the survey.");
      case TIE_FILLING_HARMED ->
          Message.of("Compare with a tie without %s.", WellSetting.FILL_LOGS);
      case TIE_BETTER_TRACE ->
          Message.of(
              "Check its position. If it may be that far off, correct %s or %s.",
              WellSetting.AT, WellSetting.WELLHEAD);
      case TIE_BEYOND_SURVEY ->
          Message.of("If the beds dip, leave that part out with %s.", WellSetting.DEPTHS);
      case TIE_POSITION_CONFLICT ->
          Message.of(
              "%s is the position at the logs, and %s that of the top of the hole. Leave both out"
                  + " to go by the coordinates.",
              WellSetting.AT, WellSetting.WELLHEAD);
      case TIE_MAP_UNIT_GUESSED -> Message.of("Say which with %s.", WellSetting.MAP_UNIT);
      case TIE_PS_TIME_UNSURE ->
          Message.of(
              "Tie more log or more PS angles, and check the Vp/Vs against the PS processing's.");
      case TIE_LOW_VPVS ->
          Message.of(
              "Use λ-ratio and Poisson far/near to find such rock, but do not quote their size in"
                  + " it.");
      case TIE_LIMITED_VPVS ->
          Message.of(
              "Check Vs, or take in more of the surrounding rock with %s.", WellSetting.DEPTHS);
      case TIE_OTHER -> Message.NONE;
    };
  }
}
