package org.avoj.batch.survey;

import edu.mines.jtk.dsp.SincInterpolator;

/**
 * Reads a trace between its samples, by sinc interpolation that keeps mutes. It serves one thread.
 */
public final class Resampler {
  private static final double WHOLE_SAMPLE = 1e-4;
  private static final SincInterpolator SINC = SincInterpolator.fromErrorAndFrequency(0.003, 0.35);

  static {
    // The interpolator builds its table on first use, which is not safe on several threads.
    SINC.getTableBytes();
    SINC.interpolate(1, 1, 0, new float[1], 0);
  }

  private final float[] trace;
  private final float[] zeroFilled;

  /** For traces of one length. */
  public Resampler(int samples) {
    trace = new float[samples];
    zeroFilled = new float[samples];
  }

  /** Takes a copy of the trace to read. */
  public Resampler load(float[] samples) {
    for (int i = 0; i < trace.length; i++) {
      trace[i] = samples[i];
      zeroFilled[i] = Float.isNaN(samples[i]) ? 0 : samples[i];
    }
    return this;
  }

  /** The value at a fractional index; undefined unless the samples on both sides are defined. */
  public float at(double index) {
    if (!(index > -WHOLE_SAMPLE && index < trace.length - 1 + WHOLE_SAMPLE)) {
      return Float.NaN;
    }
    int below = (int) (index + WHOLE_SAMPLE);
    if (index - below < WHOLE_SAMPLE) {
      return trace[below];
    }
    return Float.isNaN(trace[below] + trace[below + 1])
        ? Float.NaN
        : SINC.interpolate(trace.length, 1, 0, zeroFilled, index);
  }
}
