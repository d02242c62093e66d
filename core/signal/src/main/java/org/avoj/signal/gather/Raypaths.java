package org.avoj.signal.gather;

import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;

/** When and at what angle the reflections of one gather reach its traces. */
public abstract sealed class Raypaths permits VelocityProfile, ConvertedRays {
  static final int KNOT_BITS = 2;

  /** Moveout is exact at every so many samples, and straight between, which costs under 0.1 ms. */
  static final int KNOT_SAMPLES = 1 << KNOT_BITS;

  Raypaths() {}

  private static final double[] PAST_KNOT = {0, 0.25, 0.5, 0.75};

  /** The fraction of the way from one knot to the next. */
  static double pastKnot(int sample) {
    return PAST_KNOT[sample & (KNOT_SAMPLES - 1)];
  }

  /** Enough knots to enclose every sample. */
  static int knots(Sampling axis) {
    return (axis.count() - 1) / KNOT_SAMPLES + 2;
  }

  /**
   * Fills in, for the reflection at each knot, its time on a trace in seconds and the sine of its P
   * wave's angle of incidence. The sine is NaN where no ray arrives.
   */
  abstract void follow(OffsetTraces gather, int trace, Moveout law, double[] times, double[] sines);
}
