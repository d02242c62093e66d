package org.avoj.physics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Coefficients of the form (I₂ − I₁)/(I₂ + I₁) = tanh(½ ln(I₂/I₁)). Impedances would overflow, so
 * all is in logarithms.
 */
final class ImpedanceForms {
  /** Below this, ln(β₂/β₁) is too small to divide by, and limits are taken. */
  private static final double SAME_VS = 1e-6;

  private static final int SIMPSON_STEPS = 16;

  private final Rock one;
  private final Rock two;
  private final double theta;
  private final double sin2;
  private final double p;
  private final double k;
  private final double lnVp;
  private final double lnVs;
  private final double lnRho;

  ImpedanceForms(Reflector reflector, double theta) {
    one = reflector.upper();
    two = reflector.lower();
    this.theta = theta;
    sin2 = Math.pow(Math.sin(theta), 2);
    p = Math.sin(theta) / one.vp();
    k = (one.vp() * one.vs() + two.vp() * two.vs()) / (one.vp() * one.vp() + two.vp() * two.vp());
    lnVp = Math.log(two.vp() / one.vp());
    lnVs = Math.log(two.vs() / one.vs());
    lnRho = Math.log(two.rho() / one.rho());
  }

  double elastic() {
    return Math.tanh((lnRho + lnVp / (1 - sin2) - 4 * k * k * sin2 * (lnRho + 2 * lnVs)) / 2);
  }

  double extendedElastic() {
    double chi = Math.atan(sin2);
    return Math.tanh(
            (Math.cos(chi) * (lnRho + lnVp)
                    + Math.sin(chi) * (lnVp - 4 * k * k * (lnRho + 2 * lnVs)))
                / 2)
        / Math.cos(chi);
  }

  /** Takes ∫β²/ρ dρ from the upper rock to the lower. */
  double reflection(double integral) {
    double real =
        lnRho
            + lnVp
            + Math.log(Math.cos(theta))
            - 4 * p * p * (two.vs() * two.vs() - one.vs() * one.vs() + integral);
    return coefficient(cosine(two.vp() * p).log().negate().add(real));
  }

  double powerLawIntegral() {
    return lnRho
        * (Math.abs(lnVs) < SAME_VS
            ? one.vs() * two.vs()
            : (two.vs() * two.vs() - one.vs() * one.vs()) / (2 * lnVs));
  }

  double exponentialIntegral() {
    return lnRho * (one.vs() * one.vs() + one.vs() * two.vs() + two.vs() * two.vs()) / 3;
  }

  double affineIntegral() {
    DoubleUnaryOperator integrand =
        u ->
            Math.pow(one.vs() + u * (two.vs() - one.vs()), 2)
                * (two.rho() - one.rho())
                / (one.rho() + u * (two.rho() - one.rho()));
    return IntStream.rangeClosed(0, SIMPSON_STEPS)
            .mapToDouble(
                i ->
                    (i % SIMPSON_STEPS == 0 ? 1 : i % 2 == 1 ? 4 : 2)
                        * integrand.applyAsDouble((double) i / SIMPSON_STEPS))
            .sum()
        / (3 * SIMPSON_STEPS);
  }

  double convertedElastic() {
    double u = Math.sqrt(1 - k * k * sin2);
    double shared = k * k * sin2 - k * u * Math.cos(theta);
    return Math.tanh(Math.sin(theta) / u * ((2 * shared - 1) * lnRho + 4 * shared * lnVs) / 2);
  }

  double shearReflection() {
    Complex change = bracket(two.vs()).subtract(bracket(one.vs()));
    Complex perLnVs =
        Math.abs(lnVs) < SAME_VS
            ? bracket(one.vs() * (1 + SAME_VS))
                .subtract(bracket(one.vs() * (1 - SAME_VS)))
                .divide(2 * SAME_VS)
            : change.divide(lnVs);
    Complex arcs = arcsine(two.vs() * p).subtract(arcsine(one.vs() * p)).multiply(2 / k);
    return coefficient(arcs.subtract(change.multiply(2)).subtract(perLnVs.multiply(lnRho)));
  }

  /** The P velocity here must be Vs/K. With the rock's own, even weak contrasts come out wrong. */
  private Complex bracket(double vs) {
    double sinS = vs * p;
    double sinP = sinS / k;
    return cosine(sinP)
        .multiply(sinS)
        .add(cosine(sinS).multiply(sinP))
        .add(arcsine(sinP).multiply(k));
  }

  private static Complex cosine(double sine) {
    return Zoeppritz.cosine(sine);
  }

  /**
   * The principal value, as in the published comparisons. Past 1 the form is poor on any branch.
   */
  private static Complex arcsine(double sine) {
    return sine <= 1
        ? new Complex(Math.asin(sine))
        : new Complex(Math.PI / 2, Math.log(sine + Math.sqrt(sine * sine - 1)));
  }

  /** Exactly at the critical angle the logarithm is infinite, and the coefficient 1. */
  private static double coefficient(Complex lnRatio) {
    return lnRatio.isInfinite() ? 1 : lnRatio.divide(2).tanh().getReal();
  }
}
