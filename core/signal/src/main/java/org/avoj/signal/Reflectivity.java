package org.avoj.signal;

import java.util.List;
import org.avoj.api.Sampling;

/**
 * The reflection coefficients of a well, and the times within which none is missing.
 *
 * @param predictions the stretches that rest on predicted logs
 */
public record Reflectivity(List<Spike> spikes, Coverage coverage, List<Predicted> predictions) {
  private static final int SINC_HALF_WIDTH = 12;

  /** A coefficient at a two-way time in ms. */
  public record Spike(double time, double coefficient) {}

  /**
   * Some times, and the share of the true coefficients' power, 0 to 1, that the spikes there miss.
   */
  public record Predicted(Range times, double unknownShare) {}

  /** The reflectivity of logs that were all measured. */
  public Reflectivity(List<Spike> spikes, Coverage coverage) {
    this(spikes, coverage, List.of());
  }

  /** 0 where the logs were measured, and 1 where there are none. */
  public double unknownShare(double time) {
    return coverage.stretches().stream().noneMatch(stretch -> stretch.contains(time))
        ? 1
        : predictions.stream()
            .filter(p -> p.times().contains(time))
            .mapToDouble(Predicted::unknownShare)
            .max()
            .orElse(0);
  }

  /** Delayed and band-limited to an axis, so that a lone spike on a sample stays as it is. */
  public double[] sampled(Sampling axis, double delay) {
    double[] series = new double[axis.count()];
    for (Spike spike : spikes) {
      double index = axis.indexOf(spike.time() + delay);
      int first = Math.max(0, (int) Math.ceil(index - SINC_HALF_WIDTH));
      for (int i = first; i < axis.count() && i <= index + SINC_HALF_WIDTH; i++) {
        double x = Math.PI * (i - index);
        double sinc = x == 0 ? 1 : Math.sin(x) / x;
        double taper = (1 + Math.cos(x / SINC_HALF_WIDTH)) / 2;
        series[i] += spike.coefficient() * sinc * taper;
      }
    }
    return series;
  }
}
