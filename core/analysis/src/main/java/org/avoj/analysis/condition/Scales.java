package org.avoj.analysis.condition;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.survey.well.WellControl;

/**
 * What turns the amplitudes of a survey into reflection coefficients.
 *
 * @param stacks those of the survey, each with its scale
 * @param control that of the wells which the scales come from
 */
public record Scales(List<AngleStack> stacks, Origin origin, WellControl control) {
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
}
