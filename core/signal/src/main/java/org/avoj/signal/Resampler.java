package org.avoj.signal;

import edu.mines.jtk.dsp.SincInterpolator;

/**
 * Reads a trace between its samples, by sinc interpolation that keeps mutes. It serves one thread.
 */
public final class Resampler {
  /** How many samples on either side of an index affect its value, at most. */
  public static final int REACH = 8;

  static final int TAPS = 12;
  static final int PHASE_BITS = 9;
  static final int PHASES = 1 << PHASE_BITS;

  /** JTK's filters, thinned to stay in the fastest cache: within 0.3% up to 70% of Nyquist. */
  private static final float[][] SINC = sincTable();

  private final float[] trace;
  private final float[] zeroFilled;

  // The first and the last defined sample that was loaded, and whether any between is undefined.
  private int first;
  private int last;
  private boolean hasHoles;

  /** A resampler for traces of one length. */
  public Resampler(int samples) {
    trace = new float[samples];
    zeroFilled = new float[samples + TAPS];
  }

  /** Takes a copy of the trace to read. */
  public Resampler load(float[] samples) {
    return load(samples, 0, trace.length);
  }

  /** Takes a copy of a stretch. Only values more than {@link #REACH} inside it are then valid. */
  public Resampler load(float[] samples, int from, int to) {
    System.arraycopy(samples, from, trace, from, to - from);
    System.arraycopy(samples, from, zeroFilled, from + TAPS / 2 - 1, to - from);
    int undefined = 0;
    for (int i = from; i < to; i++) {
      if (Float.isNaN(samples[i])) {
        zeroFilled[i + TAPS / 2 - 1] = 0;
        undefined++;
      }
    }
    first = from;
    last = to - 1;
    while (first <= last && Float.isNaN(samples[first])) {
      first++;
    }
    while (first <= last && Float.isNaN(samples[last])) {
      last--;
    }
    hasHoles = undefined > (first - from) + (to - 1 - last);
    return this;
  }

  /** A fractional index in ticks, the finest steps that are told apart. It is negative for NaN. */
  public static int tick(double index) {
    // The cast rounds toward zero, and makes zero of NaN.
    return (int) (index * PHASES + 1.5) - 1;
  }

  /** The value at a fractional index; undefined unless the samples on both sides are defined. */
  public float at(double index) {
    int tick = tick(index);
    if (tick < 0 || tick > (trace.length - 1) * PHASES || isBesideMute(tick)) {
      return Float.NaN;
    }
    int below = tick >> PHASE_BITS;
    if (phase(tick) == 0) {
      return trace[below];
    }
    float[] sinc = SINC[phase(tick)];
    return four(sinc, 0, below) + four(sinc, 4, below) + four(sinc, 8, below);
  }

  /**
   * Like {@link #at(double)} for a stretch of {@link #tick}s. It is twice as fast where they rise
   * by about a sample each, since the samples under the filter then slide through registers.
   */
  public void at(int[] ticks, int from, int to, float[] values) {
    for (int i = from; i < to; ) {
      int end = slide(ticks, i, to, values);
      if (end == i) {
        values[end++] = Float.NaN;
      }
      i = end;
    }
    if (hasHoles) {
      for (int i = from; i < to; i++) {
        if (!Float.isNaN(values[i]) && isBesideMute(ticks[i])) {
          values[i] = Float.NaN;
        }
      }
    }
  }

  /** Interpolates until a tick falls back or leaves the defined samples, and returns its place. */
  private int slide(int[] ticks, int from, int to, float[] values) {
    if (ticks[from] < first * PHASES) {
      return from;
    }
    float[] samples = zeroFilled;
    int lastTick = last * PHASES;
    int below = (ticks[from] >> PHASE_BITS) - TAPS;
    int previous = ticks[from];
    float x0 = 0;
    float x1 = 0;
    float x2 = 0;
    float x3 = 0;
    float x4 = 0;
    float x5 = 0;
    float x6 = 0;
    float x7 = 0;
    float x8 = 0;
    float x9 = 0;
    float x10 = 0;
    float x11 = 0;
    for (int i = from; i < to; i++) {
      int tick = ticks[i];
      if (tick < previous || tick > lastTick) {
        return i;
      }
      previous = tick;
      while (below < tick >> PHASE_BITS) {
        x0 = x1;
        x1 = x2;
        x2 = x3;
        x3 = x4;
        x4 = x5;
        x5 = x6;
        x6 = x7;
        x7 = x8;
        x8 = x9;
        x9 = x10;
        x10 = x11;
        x11 = samples[++below + TAPS - 1];
      }
      float[] sinc = SINC[phase(tick)];
      // The last tap is read first, so that one check of the bounds serves all.
      values[i] =
          ((sinc[11] * x11 + sinc[10] * x10) + (sinc[9] * x9 + sinc[8] * x8))
              + (((sinc[0] * x0 + sinc[1] * x1) + (sinc[2] * x2 + sinc[3] * x3))
                  + ((sinc[4] * x4 + sinc[5] * x5) + (sinc[6] * x6 + sinc[7] * x7)));
    }
    return to;
  }

  private boolean isBesideMute(int tick) {
    return Float.isNaN(trace[tick >> PHASE_BITS] + trace[(tick + PHASES - 1) >> PHASE_BITS]);
  }

  static int phase(int tick) {
    return tick & (PHASES - 1);
  }

  /** Written out, since the JIT handles so short a loop badly. */
  private float four(float[] sinc, int tap, int below) {
    int sample = below + tap;
    return (sinc[tap] * zeroFilled[sample] + sinc[tap + 1] * zeroFilled[sample + 1])
        + (sinc[tap + 2] * zeroFilled[sample + 2] + sinc[tap + 3] * zeroFilled[sample + 3]);
  }

  /** Fills a trace with the values a number of samples later. */
  public void shift(double samples, float[] shifted) {
    int[] ticks = new int[shifted.length];
    for (int i = 0; i < ticks.length; i++) {
      ticks[i] = tick(i + samples);
    }
    at(ticks, 0, ticks.length, shifted);
  }

  /** How far from an extreme value, in steps, the parabola through it and its neighbours peaks. */
  public static double vertex(double[] values, int extreme) {
    if (extreme == 0 || extreme == values.length - 1) {
      return 0;
    }
    double curvature = values[extreme - 1] - 2 * values[extreme] + values[extreme + 1];
    return curvature == 0 ? 0 : (values[extreme - 1] - values[extreme + 1]) / (2 * curvature);
  }

  private static float[][] sincTable() {
    float[][] fine = SincInterpolator.fromErrorAndLength(0.003, TAPS).getTable();
    float[][] table = new float[PHASES][];
    for (int phase = 0; phase < PHASES; phase++) {
      table[phase] = fine[phase * (fine.length - 1) / PHASES].clone();
    }
    return table;
  }
}
