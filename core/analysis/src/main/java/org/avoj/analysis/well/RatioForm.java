package org.avoj.analysis.well;

import java.util.OptionalDouble;

/** A way in which a run can compute a ratio. */
public enum RatioForm {
  AS_GIVEN,
  DECONVOLVED,
  BEDS;

  /** The thickness of the beds in ms, for every form's truth: about a third of a seismic period. */
  public static final double THICKNESS = 12;

  Recommendation recommended(boolean followsVpvs) {
    return new Recommendation(
        this == DECONVOLVED,
        this == BEDS ? OptionalDouble.of(THICKNESS) : OptionalDouble.empty(),
        followsVpvs);
  }
}
