package org.avoj.signal.gather;

/**
 * Fits amplitude = A + B sin²θ across offsets at many times, and says how much energy that
 * explains. Plain semblance fits a constant, and so collapses where the polarity reverses.
 */
final class AngleFit {
  /** The number of traces at each time. */
  final int[] fold;

  /** The sum of their squares. */
  final double[] energy;

  private final double[] sumS;
  private final double[] sumSs;
  private final double[] sumA;
  private final double[] sumAs;

  AngleFit(int times) {
    fold = new int[times];
    energy = new double[times];
    sumS = new double[times];
    sumSs = new double[times];
    sumA = new double[times];
    sumAs = new double[times];
  }

  /** Adds a sample, unless it is muted. */
  void add(int time, double sin2, double amplitude) {
    if (Double.isNaN(amplitude)) {
      return;
    }
    fold[time]++;
    energy[time] += amplitude * amplitude;
    sumS[time] += sin2;
    sumSs[time] += sin2 * sin2;
    sumA[time] += amplitude;
    sumAs[time] += amplitude * sin2;
  }

  /** Adds a stretch of a trace that has no mute. Each loop is short enough to be vectorised. */
  void addLive(int from, int to, double[] sin2, double[] amplitudes) {
    for (int i = from; i < to; i++) {
      fold[i]++;
    }
    addWithProduct(from, to, sin2, sin2, sumS, sumSs);
    addWithProduct(from, to, amplitudes, sin2, sumA, sumAs);
    for (int i = from; i < to; i++) {
      energy[i] += amplitudes[i] * amplitudes[i];
    }
  }

  private static void addWithProduct(
      int from, int to, double[] values, double[] factors, double[] totals, double[] products) {
    for (int i = from; i < to; i++) {
      double value = values[i];
      products[i] += value * factors[i];
      totals[i] += value;
    }
  }

  /** Forgets the samples of one time. */
  void clear(int time) {
    fold[time] = 0;
    energy[time] = 0;
    sumS[time] = 0;
    sumSs[time] = 0;
    sumA[time] = 0;
    sumAs[time] = 0;
  }

  /** The part of the energy that the line accounts for. */
  double explained(int time) {
    double spread = spread(time);
    double covariance = covariance(time);
    return sumA[time] * sumA[time] / Math.max(1, fold[time])
        + (spread > 1e-12 ? covariance * covariance / spread : 0);
  }

  /** B, whose variance is that of one sample over the {@link #spread}. */
  double gradient(int time) {
    return covariance(time) / spread(time);
  }

  /** The sum of the squared departures of sin²θ from its mean. */
  double spread(int time) {
    return sumSs[time] - sumS[time] * sumS[time] / Math.max(1, fold[time]);
  }

  private double covariance(int time) {
    return sumAs[time] - sumS[time] * sumA[time] / Math.max(1, fold[time]);
  }
}
