package org.avoj.signal;

import edu.mines.jtk.dsp.BandPassFilter;

/**
 * Removes from a trace what a coarser interval cannot hold, and keeps its mutes. It serves one
 * thread.
 */
public final class AntiAlias {
  /**
   * The share of the new Nyquist frequency that passes whole. From that frequency on, none does.
   */
  private static final double PASSED = 0.7;

  private static final double RIPPLE = 0.002;

  private final BandPassFilter filter;
  private final float[] zeroFilled;
  private final float[] filtered;

  /** A filter for traces of one length, whose interval will grow by a factor above 1. */
  public AntiAlias(int samples, double coarsening) {
    double nyquist = 0.5 / coarsening;
    filter = new BandPassFilter(0, nyquist * (1 + PASSED) / 2, nyquist * (1 - PASSED), RIPPLE);
    filter.setExtrapolation(BandPassFilter.Extrapolation.ZERO_SLOPE);
    zeroFilled = new float[samples];
    filtered = new float[samples];
  }

  /** Filters a trace in place. */
  public void apply(float[] trace) {
    for (int i = 0; i < trace.length; i++) {
      zeroFilled[i] = Float.isNaN(trace[i]) ? 0 : trace[i];
    }
    filter.apply(zeroFilled, filtered);
    for (int i = 0; i < trace.length; i++) {
      trace[i] = Float.isNaN(trace[i]) ? Float.NaN : filtered[i];
    }
  }
}
