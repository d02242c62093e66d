package org.avoj.plugin;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * What the stacks add to the wells' knowledge of one property.
 *
 * @param explained the share of its prior variance, over all frequencies, that they remove
 * @param band the lowest and highest frequency in Hz at which they remove half or more; or nothing
 */
record Resolution(double explained, List<Double> band) {
  /** The resolution of a property with this gradient by the components. */
  static Resolution of(RealVector gradient, LayerPosterior posterior, List<RealMatrix> after) {
    double total = variance(gradient, posterior.beyondNyquist());
    double removed = 0;
    DoubleSummaryStatistics resolved = new DoubleSummaryStatistics();
    for (int k = 0; k < after.size(); k++) {
      double before = variance(gradient, posterior.before(k));
      double left = variance(gradient, after.get(k));
      total += before * posterior.spacing();
      removed += (before - left) * posterior.spacing();
      if (left < before / 2) {
        resolved.accept(posterior.hertz(k));
      }
    }
    return new Resolution(
        total > 0 ? removed / total : 0,
        resolved.getCount() == 0
            ? List.of()
            : List.of(Math.floor(resolved.getMin()), Math.ceil(resolved.getMax())));
  }

  private static double variance(RealVector gradient, RealMatrix covariance) {
    return gradient.dotProduct(covariance.operate(gradient));
  }
}
