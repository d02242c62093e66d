package org.avoj.api;

import java.util.List;

/**
 * A quantity that an attribute forms as a weighted sum of the scaled stacks, when all are live.
 *
 * @param label what is estimated, such as "PP at 45°"
 * @param weights one for each of the host's stacks, zero for those not used
 * @param extrapolated whether the quantity lies beyond the angles that were recorded
 */
public record Estimate(String label, List<Double> weights, boolean extrapolated) {
  /** Copies the weights. */
  public Estimate {
    weights = List.copyOf(weights);
  }

  /** The factor by which independent noise in the stacks grows: the norm of the weights. */
  public double noiseGain() {
    return Math.sqrt(weights.stream().mapToDouble(w -> w * w).sum());
  }
}
