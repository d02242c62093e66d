package org.avoj.analysis.condition;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellControl;

/**
 * What turns the amplitudes of a survey into reflection coefficients.
 *
 * @param stacks those of the survey, each with its scale
 * @param control the rock properties of the wells which the scales come from
 */
public record Scales(List<AngleStack> stacks, Origin origin, WellControl control) {
  /** The RMS of most series of reflection coefficients. */
  public static final Range USUAL_RMS = new Range(0.005, 0.2);

  /** Where scales come from, which says how far they can be trusted. */
  public enum Origin {
    /** The amplitudes are taken as they are. */
    NONE,
    /** The user stated them. */
    GIVEN,
    /** They give the nearest stack a usual RMS. */
    GUESSED,
    /** A well was tied. */
    TIED
  }

  /** Scales that come from no well. */
  public Scales(List<AngleStack> stacks, Origin origin) {
    this(stacks, origin, WellControl.NONE);
  }

  /** Whether a scaled RMS is unlike that of reflection coefficients. An unknown one is not. */
  public static boolean isUnusualRms(double rms) {
    return !Double.isNaN(rms) && !USUAL_RMS.contains(rms);
  }

  /** Whether some stacks have both positive and negative scales. */
  public static boolean differInSign(List<AngleStack> stacks) {
    return stacks.stream().anyMatch(stack -> stack.scale() > 0)
        && stacks.stream().anyMatch(stack -> stack.scale() < 0);
  }
}
