package org.avoj.signal;

import java.util.Arrays;

/** Smoothing of short series. */
final class Gaussian {
  private Gaussian() {}

  /** A weighted mean of each value's neighbours, with a standard deviation counted in values. */
  static double[] smooth(double[] values, double sigma) {
    return smoothEach(new double[][] {values}, sigma)[0];
  }

  /** Smooths each of some rows of one length, which share the weights. */
  static double[][] smoothEach(double[][] rows, double sigma) {
    int length = rows[0].length;
    int reach = (int) Math.min(length, Math.ceil(3 * sigma));
    double[][] smooth = new double[rows.length][length];
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    double[] totals = new double[length];
    for (int lag = -reach; lag <= reach; lag++) {
      double weight = Math.exp(-0.5 * lag * lag / (sigma * sigma));
      addShifted(ones, lag, weight, totals);
      for (int r = 0; r < rows.length; r++) {
        addShifted(rows[r], lag, weight, smooth[r]);
      }
    }
    for (double[] row : smooth) {
      for (int i = 0; i < length; i++) {
        row[i] /= totals[i];
      }
    }
    return smooth;
  }

  private static void addShifted(double[] values, int lag, double weight, double[] sums) {
    int end = Math.min(sums.length, sums.length - lag);
    for (int i = Math.max(0, -lag); i < end; i++) {
      sums[i] += weight * values[i + lag];
    }
  }
}
