package org.avoj.analysis.well;

import java.util.Optional;
import org.avoj.api.Quantity;

/**
 * Stacks whose change with angle is the opposite of the logs', as when near and far are swapped.
 *
 * @param correlation of Poisson far/near with the logs, as a mean over the wells
 */
public record ReversedGradient(double correlation) {
  private static final double CLEAR = 0.5;

  /** Empty also where J is reversed too, since that is a matter of polarity. */
  public static Optional<ReversedGradient> in(TieCheck check) {
    double poisson = correlation(check, Quantity.POISSON_RATIO);
    return poisson < -CLEAR && correlation(check, Quantity.IMPEDANCE_RATIO) > -CLEAR
        ? Optional.of(new ReversedGradient(poisson))
        : Optional.empty();
  }

  private static double correlation(TieCheck check, Quantity quantity) {
    return check.tiedTrials().stream()
        .flatMap(trial -> trial.attributes().comparisons().stream())
        .filter(comparison -> comparison.attribute().outputFor(quantity).isPresent())
        .mapToDouble(Comparison::correlation)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
