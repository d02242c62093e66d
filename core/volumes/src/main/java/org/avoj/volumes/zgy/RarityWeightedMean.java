package org.avoj.volumes.zgy;

import java.util.Arrays;

/**
 * A mean in which rare values weigh most, so that anomalies stay in sight. It serves one thread.
 */
final class RarityWeightedMean {
  private final SampleStatistics statistics;
  private final double[] binWeights;

  // Over a square of traces, for each of their samples.
  private final double[] sums;
  private final double[] weights;

  RarityWeightedMean(SampleStatistics statistics, int samples) {
    this.statistics = statistics;
    binWeights = Arrays.stream(statistics.bins()).mapToDouble(n -> 1.0 / Math.max(1, n)).toArray();
    sums = new double[samples];
    weights = new double[samples];
  }

  /** Averages the finite samples of each cell of 2 x 2 x 2. Zero stands for none. */
  void halve(float[][] square, float[] coarse) {
    Arrays.fill(sums, 0);
    Arrays.fill(weights, 0);
    for (float[] fine : square) {
      add(fine);
    }
    for (int n = 0; n < coarse.length; n++) {
      int lower = Math.min(2 * n + 1, sums.length - 1);
      double weight = weights[2 * n] + weights[lower];
      coarse[n] = weight == 0 ? 0 : (float) ((sums[2 * n] + sums[lower]) / weight);
    }
  }

  private void add(float[] fine) {
    for (int k = 0; k < fine.length; k++) {
      if (Float.isFinite(fine[k])) {
        double weight = binWeights[statistics.binNear(fine[k])];
        sums[k] += weight * fine[k];
        weights[k] += weight;
      }
    }
  }
}
