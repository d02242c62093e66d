package org.avoj.plugin;

import static org.avoj.plugin.RockPrior.IP;
import static org.avoj.plugin.RockPrior.RHO;
import static org.avoj.plugin.RockPrior.VPVS;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.AngleStack;

/**
 * The logarithm of a ratio between two beds, as a weighted sum of their contrasts, lower less
 * upper, in ln Ip, ln Vp/Vs and ln ρ.
 *
 * @param onVpvs the second weight, given the background Vp/Vs
 */
record BedRatio(double onIp, DoubleUnaryOperator onVpvs, double onRho) {
  static final BedRatio DENSITY = new BedRatio(0, vpvs -> 0, 1);

  /** λ is M(1 − 2/γ²), with γ = Vp/Vs and M = Ip²/ρ. */
  static final BedRatio LAMBDA = new BedRatio(-2, vpvs -> -4 / (vpvs * vpvs - 2), 1);

  /** Poisson's ratio is (γ² − 2)/(2γ² − 2). */
  static final BedRatio POISSON =
      new BedRatio(0, vpvs -> -2 * vpvs * vpvs / ((vpvs * vpvs - 1) * (vpvs * vpvs - 2)), 0);

  private static final double STEP = 1e-4;

  /** The ratio of elastic impedances at an angle, whose logarithm is −2R for a weak contrast. */
  static BedRatio elasticImpedance(double angle, double vpvs) {
    RealVector r = StackResponse.akiRichards(AngleStack.pp("", angle), vpvs);
    double onVpvs = -2 * r.getEntry(VPVS);
    return new BedRatio(-2 * r.getEntry(IP), any -> onVpvs, -2 * r.getEntry(RHO));
  }

  RealVector weights(double vpvs) {
    return new ArrayRealVector(new double[] {onIp, onVpvs.applyAsDouble(vpvs), onRho});
  }

  /** How the second weight changes with ln Vp/Vs. */
  double drift(double vpvs) {
    return (onVpvs.applyAsDouble(vpvs * (1 + STEP)) - onVpvs.applyAsDouble(vpvs * (1 - STEP)))
        / (2 * STEP);
  }
}
