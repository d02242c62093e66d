package org.avoj.batch.survey;

import edu.mines.jtk.dsp.SincInterpolator;

/**
 * Reads a trace between its samples, by sinc interpolation that keeps mutes. It serves one thread.
 */
public final class Resampler {
  /** How many samples on either side of an index affect its value, at most. */
  public static final int REACH = 8;

  private static final double WHOLE_SAMPLE = 1e-4;
  private static final SincInterpolator SINC = SincInterpolator.fromErrorAndFrequency(0.003, 0.35);

  static {
    // The interpolator builds its table on first use, which is not safe on several threads.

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
    return load(samples, 0, trace.length);
  }

  /** Takes a copy of a stretch. Only values more than {@link #REACH} inside it are then valid. */
  public Resampler load(float[] samples, int from, int to) {
    for (int i = from; i < to; i++) {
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

  /** Fills a trace with the values a number of samples later. */
  public void shift(double samples, float[] shifted) {
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = at(i + samples);
    }
  }

  /** How far from an extreme value, in steps, the parabola through it and its neighbours peaks. */
  public static double vertex(double[] values, int extreme) {
    if (extreme == 0 || extreme == values.length - 1) {
      return 0;
    }
    double curvature = values[extreme - 1] - 2 * values[extreme] + values[extreme + 1];
    return curvature == 0 ? 0 : (values[extreme - 1] - values[extreme + 1]) / (2 * curvature);
  }
}
