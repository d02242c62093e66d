package org.avoj.batch.job;

import static org.avoj.analysis.well.TieCode.TIE_BETTER_TRACE;
import static org.avoj.analysis.well.TieCode.TIE_BEYOND_SURVEY;
import static org.avoj.analysis.well.TieCode.TIE_FILLING_HARMED;
import static org.avoj.analysis.well.TieCode.TIE_LIMITED_VPVS;
import static org.avoj.analysis.well.TieCode.TIE_LOW_VPVS;
import static org.avoj.analysis.well.TieCode.TIE_MAP_UNIT_GUESSED;
import static org.avoj.analysis.well.TieCode.TIE_OPPOSITE_PHASE;
import static org.avoj.analysis.well.TieCode.TIE_OTHER;
import static org.avoj.analysis.well.TieCode.TIE_POOR_STACK;
import static org.avoj.analysis.well.TieCode.TIE_POSITION_CONFLICT;
import static org.avoj.analysis.well.TieCode.TIE_PS_TIME_UNSURE;
import static org.avoj.analysis.well.TieCode.TIE_QUARTER_TURN;
import static org.avoj.analysis.well.TieCode.TIE_ROTATED_PHASE;
import static org.avoj.analysis.well.TieCode.TIE_UNCERTAIN_SCALE;
import static org.avoj.analysis.well.TieCode.TIE_UNSETTLED;
import static org.avoj.analysis.well.TieCode.TIE_WELLS_DISAGREE;

import java.util.List;
import org.avoj.analysis.well.TieCode;

/**
 * Migrates the warnings of calibrations of versions 1 and 2, which are bare sentences. These are
 * the words of those releases, so they never change.
 */
final class ReleasedWarnings {
  /**
   * Words that only the warnings of one code have.
   *
   * @param openAdvice whether they begin the advice, which today's then replaces
   */
  private record Words(String text, TieCode code, boolean openAdvice) {}

  /** The first that a warning contains gives its code. */
  private static final List<Words> TABLE =
      List.of(
          new Words("Do not quote results that rest on this tie.", TIE_UNSETTLED, true),
          new Words("Do not rely on the scale or the polarity.", TIE_UNSETTLED, false),
          new Words("The opposite polarity is nearly as good", TIE_UNSETTLED, false),
          new Words("The polarity is in doubt", TIE_UNSETTLED, false),
          new Words("The shift is at the limit of the search", TIE_UNSETTLED, false),
          new Words("came out with different polarities", TIE_UNSETTLED, false),
          new Words("The whole wavelet settles the sign", TIE_QUARTER_TURN, true),
          new Words("Its scale has the common sign", TIE_OPPOSITE_PHASE, true),
          new Words("Leave out what ties poorly", TIE_POOR_STACK, true),
          new Words("The window is short", TIE_POOR_STACK, false),
          new Words("The attributes assume zero-phase data", TIE_ROTATED_PHASE, true),
          new Words("The scale is uncertain", TIE_UNCERTAIN_SCALE, false),
          new Words("Tie each alone", TIE_WELLS_DISAGREE, true),
          new Words("Compare with a tie without", TIE_FILLING_HARMED, true),
          new Words("Check its position, and if it may be", TIE_BETTER_TRACE, true),
          new Words("If the beds dip", TIE_BEYOND_SURVEY, true),
          new Words("is the position at the logs", TIE_POSITION_CONFLICT, false),
          new Words("Say which with", TIE_MAP_UNIT_GUESSED, true),
          new Words("Tie more log or more PS angles", TIE_PS_TIME_UNSURE, true),
          new Words("Use λ-ratio and Poisson far/near to find", TIE_LOW_VPVS, true),
          new Words("Check Vs, or take in more", TIE_LIMITED_VPVS, true));

  private ReleasedWarnings() {}

  static Calibration.Doubt migrate(String warning) {
    for (Words words : TABLE) {
      int at = warning.indexOf(words.text());
      if (at >= 0) {
        String statement = words.openAdvice() ? warning.substring(0, at).strip() : warning;
        return new Calibration.Doubt(words.code(), statement, words.openAdvice());
      }
    }
    return new Calibration.Doubt(TIE_OTHER, warning, false);
  }
}
