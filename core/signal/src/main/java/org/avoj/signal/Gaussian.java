package org.avoj.signal;

import java.util.stream.IntStream;

/** Smoothing of short series. */
final class Gaussian {
  private Gaussian() {}

  /** A weighted mean of each value's neighbours, with a standard deviation counted in values. */
  static double[] smooth(double[] values, double sigma) {
    int reach = (int) Math.min(values.length, Math.ceil(3 * sigma));
    double[] weights =
        IntStream.rangeClosed(0, reach)
            .mapToDouble(k -> Math.exp(-0.5 * k * k / (sigma * sigma)))
            .toArray();
    double[] smooth = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double total = 0;
      for (int j = Math.max(0, i - reach); j <= Math.min(values.length - 1, i + reach); j++) {
        smooth[i] += weights[Math.abs(j - i)] * values[j];
        total += weights[Math.abs(j - i)];
      }
      smooth[i] /= total;
    }
    return smooth;
  }
}
