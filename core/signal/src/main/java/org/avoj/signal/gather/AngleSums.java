package org.avoj.signal.gather;

import static org.avoj.signal.gather.Raypaths.KNOT_BITS;
import static org.avoj.signal.gather.Raypaths.KNOT_SAMPLES;

import java.util.Arrays;

/**
 * The sum of sin²θ over some traces at each sample. The sine is straight between knots, so its
 * square is a parabola, and three terms add a whole interval.
 */
final class AngleSums {
  // By knot, the terms in the powers of the fraction of the way to the next.
  private final double[] constant;
  private final double[] halfLinear;
  private final double[] quadratic;

  /** The sums by sample, from the traces that cover only part of an interval. */
  private final double[] partial;

  AngleSums(int samples) {
    constant = new double[samples / KNOT_SAMPLES + 1];
    halfLinear = new double[constant.length];
    quadratic = new double[constant.length];
    partial = new double[samples];
  }

  void clear() {
    Arrays.fill(constant, 0);
    Arrays.fill(halfLinear, 0);
    Arrays.fill(quadratic, 0);
    Arrays.fill(partial, 0);
  }

  void add(MovedTrace trace, int from, int to) {
    int firstKnot = (from + KNOT_SAMPLES - 1) >> KNOT_BITS;
    int lastKnot = Math.max(firstKnot, to >> KNOT_BITS);
    addSamples(trace, from, Math.min(to, firstKnot * KNOT_SAMPLES));
    addIntervals(trace.sines, firstKnot, lastKnot);
    addSamples(trace, lastKnot * KNOT_SAMPLES, to);
  }

  double at(int sample) {
    int knot = sample >> KNOT_BITS;
    double past = Raypaths.pastKnot(sample);
    return partial[sample]
        + constant[knot]
        + past * (2 * halfLinear[knot] + past * quadratic[knot]);
  }

  private void addSamples(MovedTrace trace, int from, int to) {
    for (int i = from; i < to; i++) {
      double sine = trace.sineAt(i);
      partial[i] += sine * sine;
    }
  }

  private void addIntervals(double[] sines, int firstKnot, int lastKnot) {
    for (int k = firstKnot; k < lastKnot; k++) {
      double sine = sines[k];
      double rise = sines[k + 1] - sine;
      constant[k] += sine * sine;
      halfLinear[k] += sine * rise;
      quadratic[k] += rise * rise;
    }
  }

  void add(AngleSums other) {
    add(other.constant, constant);
    add(other.halfLinear, halfLinear);
    add(other.quadratic, quadratic);
    add(other.partial, partial);
  }

  private static void add(double[] terms, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += terms[i];
    }
  }
}
