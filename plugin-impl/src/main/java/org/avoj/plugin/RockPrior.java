package org.avoj.plugin;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.FluidModel;
import org.avoj.api.RockTrend;
import org.jspecify.annotations.Nullable;

/**
 * What is expected of the rocks before the seismic is seen. Their departures from the background
 * have three components, ln Ip, ln Vp/Vs and ln ρ, since every property but density needs only the
 * first two.
 */
final class RockPrior {
  static final int IP = 0;
  static final int VPVS = 1;
  static final int RHO = 2;
  static final int COMPONENTS = 3;

  /** Sands and shales: 7% in Vp, 12% in Vs and 3% in density, correlated by 0.8, 0.3 and 0.2. */
  static final RockTrend.Scatter USUAL =
      RockTrend.Scatter.of(
          new double[][] {{49e-4, 67e-4, 6e-4}, {67e-4, 144e-4, 7e-4}, {6e-4, 7e-4, 9e-4}}, 8);

  /** A scatter is measured above this frequency. Its spectrum is continued below. */
  private static final double TREND_HZ = 6;

  /** Keeps the weight of an exact knot finite. */
  private static final double LEAST_SIGMA = 0.01;

  private final RockTrend trend;
  private final RockTrend.Allowance allowance;
  private final double correlationSeconds;
  private final RealMatrix covariance;

  private RockPrior(RockTrend trend, RockTrend.Allowance allowance) {
    this.trend = trend;
    this.allowance = allowance;
    RockTrend.Scatter scatter = trend.scatter().orElse(USUAL);
    correlationSeconds = scatter.correlationTime() / 1000;
    RealMatrix toComponents =
        MatrixUtils.createRealMatrix(new double[][] {{1, 0, 1}, {1, -1, 0}, {0, 0, 1}});
    RealVector ofVp = toComponents.getColumnVector(0).mapMultiply(allowance.vpSpread());
    // Rock that is as likely to hold gas as brine varies by half of the gas's effect.
    RealVector ofGas =
        toComponents
            .operate(
                new ArrayRealVector(
                    trend
                        .fluids()
                        .map(FluidModel::gasEffect)
                        .orElse(List.of(0.0, 0.0, 0.0))
                        .toArray(Double[]::new)))
            .mapMultiply(0.5);
    covariance =
        toComponents
            .multiply(MatrixUtils.createRealMatrix(scatter.covariance()))
            .multiply(toComponents.transpose())
            .scalarMultiply(1 / shareAbove(TREND_HZ))
            .add(ofVp.outerProduct(ofVp))
            .add(ofGas.outerProduct(ofGas));
  }

  /** With the rocks and the noise just as the tie found them. */
  static RockPrior atWells(RockTrend trend) {
    return new RockPrior(trend, new RockTrend.Allowance(1, 0, 0));
  }

  /** With the allowance for places that the tie did not see. */
  static RockPrior awayFromWells(RockTrend trend) {
    return new RockPrior(trend, trend.allowance().orElse(RockTrend.Allowance.ASSUMED));
  }

  RockTrend.Allowance allowance() {
    return allowance;
  }

  /** The weights of the part of a property that impedance does not predict. */
  RealVector apartFromImpedance(RealVector weights) {
    RealVector apart = weights.copy();
    apart.addToEntry(IP, -covariance.operate(weights).getEntry(IP) / covariance.getEntry(IP, IP));
    return apart;
  }

  /** The relative error of the trend's Vp/Vs where that is best known. */
  double leastVpvsSigma() {
    return trend.knots().stream().mapToDouble(RockTrend.Knot::vpvsSigma).min().orElseThrow();
  }

  /** The covariance of the components, over all frequencies. */
  RealMatrix covariance() {
    return covariance;
  }

  /** The share of the variance in each hertz of a one-sided spectrum. */
  double shareAt(double hertz) {
    double turn = 2 * Math.PI * hertz * correlationSeconds;
    return 4 * correlationSeconds / (1 + turn * turn);
  }

  double shareAbove(double hertz) {
    return 1 - 2 / Math.PI * StrictMath.atan(2 * Math.PI * hertz * correlationSeconds);
  }

  /** The trend's mean rock, weighted toward the times at which its Vp/Vs is best known. */
  RockTrend.Knot meanRock() {
    return new RockTrend.Knot(
        0, mean(RockTrend.Knot::vp), mean(RockTrend.Knot::vs), mean(RockTrend.Knot::rho), 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RockPrior that
        && trend.equals(that.trend)
        && allowance.equals(that.allowance);
  }

  @Override
  public int hashCode() {
    return Objects.hash(trend, allowance);
  }

  private double mean(ToDoubleFunction<RockTrend.Knot> value) {
    double sum = 0;
    double weights = 0;
    for (RockTrend.Knot knot : trend.knots()) {
      double sigma = Math.max(knot.vpvsSigma(), LEAST_SIGMA);
      sum += value.applyAsDouble(knot) / (sigma * sigma);
      weights += 1 / (sigma * sigma);
    }
    return sum / weights;
  }
}
