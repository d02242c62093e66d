package org.avoj.signal.tie;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on short filters with an odd number of taps, and lag zero in the middle. */
final class Taps {
  private static final double CREST_STEP_MS = 0.1;

  private Taps() {}

  static double at(double[] taps, int lag) {
    int index = taps.length / 2 + lag;
    return index < 0 || index >= taps.length ? 0 : taps[index];
  }

  /** The taps from {@code -half} to {@code half} of a function of the lag. */
  static double[] of(int half, IntToDoubleFunction atLag) {
    return IntStream.rangeClosed(-half, half).mapToDouble(atLag).toArray();
  }

  /** One sample of a series filtered with the taps. */
  static double filtered(double[] series, double[] taps, int sample) {
    int half = taps.length / 2;
    double sum = 0;
    for (int i = Math.max(0, sample - half); i <= Math.min(series.length - 1, sample + half); i++) {
      sum += series[i] * taps[half + sample - i];
    }
    return sum;
  }

  /** From lag zero on, and 1 there. Taps that are all zero count as a spike. */
  static double[] autocorrelation(double[] taps) {
    double[] sums = new double[taps.length];
    for (int lag = 0; lag < sums.length; lag++) {
      for (int i = lag; i < taps.length; i++) {
        sums[lag] += taps[i] * taps[i - lag];
      }
    }
    return sums[0] > 0 ? MathArrays.scale(1 / sums[0], sums) : new double[] {1};
  }

  static double meanSquare(double[] values) {
    return DoubleStream.of(values).map(value -> value * value).average().orElse(0);
  }

  /** Where a band-limited function of time is greatest within ±{@code reach} ms, to 0.1 ms. */
  static double crest(DoubleUnaryOperator amplitude, double reach) {
    int half = (int) (reach / CREST_STEP_MS);
    return (PhaseScan.greatest(of(half, k -> amplitude.applyAsDouble(k * CREST_STEP_MS))) - half)
        * CREST_STEP_MS;
  }
}
