package org.avoj.signal;

import java.util.Arrays;

/**
 * How much of a reference's energy another trace explains, for each trial shift and in the tapered
 * window around each knot. It serves one thread.
 *
 * <p>A sum along one window is not vectorised. So each array here holds one place in the window for
 * all the knots, whose sums then advance together.
 */
final class TrialFits {
  private final int hop;
  private final int knots;
  private final TrialShifts trials;
  private final Resampler resampler;
  private final float[] shifted;

  // By place in the window and knot: the taper, or zero outside the part in use, and the reference
  // times that.
  private final double[][] weights;
  private final double[][] weighted;

  /** The other trace, in steps of one trial from a margin above the window, and by knot. */
  private final double[][] other;

  private final double[] cross;
  private final double[] square;

  /** Fits in windows that reach from the knot before to the knot after. */
  TrialFits(int samples, int hop, int knots, TrialShifts trials) {
    this.hop = hop;
    this.knots = knots;
    this.trials = trials;
    resampler = new Resampler(samples);
    shifted = new float[samples];
    weights = new double[2 * hop][knots];
    weighted = new double[2 * hop][knots];
    other = new double[2 * (hop + trials.margin()) * trials.perSample()][knots];
    cross = new double[knots];
    square = new double[knots];
  }

  /** Takes the trace to shift, and empties all windows. */
  void load(float[] trace) {
    resampler.load(trace);
    for (int fraction = 0; fraction < trials.perSample(); fraction++) {
      if (fraction == 0) {
        System.arraycopy(trace, 0, shifted, 0, shifted.length);
      } else {
        resampler.shift((double) fraction / trials.perSample(), shifted);
      }
      for (int row = fraction; row < other.length; row += trials.perSample()) {
        fillRow(row);
      }
    }
    for (int place = 0; place < weights.length; place++) {
      Arrays.fill(weights[place], 0);
      Arrays.fill(weighted[place], 0);
    }
  }

  /** Puts samples {@code from} to {@code to - 1} of the reference in a knot's window. */
  void open(int knot, float[] taper, float[] reference, int from, int to) {
    int start = (knot - 1) * hop;
    for (int i = from; i < to; i++) {
      weights[i - start][knot] = taper[i - start];
      weighted[i - start][knot] = (double) taper[i - start] * reference[i];
    }
  }

  /**
   * Gives, at each knot, the energy of the multiple of the shifted trace that best fits the
   * reference. It is NaN where the window is empty or that trace is silent.
   */
  void explain(int trial, double[] energies) {
    Arrays.fill(cross, 0);
    Arrays.fill(square, 0);
    int top = trials.margin() * trials.perSample() + trial - trials.reach();
    for (int place = 0; place < weights.length; place += 2) {
      double[] upper = other[top + place * trials.perSample()];
      double[] lower = other[top + (place + 1) * trials.perSample()];
      addProducts(weighted[place], upper, weighted[place + 1], lower);
      addSquares(weights[place], upper, weights[place + 1], lower);
    }
    for (int knot = 0; knot < knots; knot++) {
      energies[knot] = cross[knot] * cross[knot] / square[knot];
    }
  }

  private void addProducts(double[] a, double[] upper, double[] b, double[] lower) {
    for (int knot = 0; knot < knots; knot++) {
      cross[knot] = cross[knot] + a[knot] * upper[knot] + b[knot] * lower[knot];
    }
  }

  private void addSquares(double[] a, double[] upper, double[] b, double[] lower) {
    for (int knot = 0; knot < knots; knot++) {
      square[knot] =
          square[knot] + a[knot] * upper[knot] * upper[knot] + b[knot] * lower[knot] * lower[knot];
    }
  }

  /** Windows overlap, so most rows repeat the row a hop above, from its second knot. */
  private void fillRow(int row) {
    int above = row - hop * trials.perSample();
    int copied = above < 0 ? 0 : knots - 1;
    if (copied > 0) {
      System.arraycopy(other[above], 1, other[row], 0, copied);
    }
    int first = row / trials.perSample() - trials.margin() - hop;
    for (int knot = copied; knot < knots; knot++) {
      int i = first + knot * hop;
      // What is undefined has no weight, and must not spoil the sums.
      other[row][knot] =
          i >= 0 && i < shifted.length && Float.isFinite(shifted[i]) ? shifted[i] : 0;
    }
  }
}
