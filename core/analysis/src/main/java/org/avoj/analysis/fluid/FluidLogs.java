package org.avoj.analysis.fluid;

import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/** A well's log with any fluid in its reservoir. All versions have the same samples and depths. */
public interface FluidLogs {
  /** The reservoir's top and base, in metres. */
  Range reservoir();

  /** The share of the pores that a hydrocarbon is taken to fill. */
  double saturation();

  /** The log with a fluid at some saturation, and brine in the rest of the pores. */
  WellLog filledWith(PoreFluid fluid, double saturation);

  default WellLog filledWith(PoreFluid fluid) {
    return filledWith(fluid, saturation());
  }
}
