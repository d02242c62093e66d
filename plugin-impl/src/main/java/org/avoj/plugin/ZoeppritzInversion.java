package org.avoj.plugin;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;

/** Fits the exact coefficients, for the half contrasts of Vp, Vs and density. */
public final class ZoeppritzInversion extends Inversion {
  // The sign with which a half contrast enters each rock.
  private static final int UPPER = -1;
  private static final int LOWER = 1;

  private static final Output LAMBDA_RATIO =
      Output.ratio("lambda-ratio", "λ, upper over lower").estimating(Quantity.LAMBDA_RATIO);
  private static final Output LAMBDA_CONTRAST =
      Output.diverging(
              "lambda-contrast", "λ, upper minus lower, over the sum of the P-wave moduli", 0)
          .onRequest();

  /** For the service loader. */
  public ZoeppritzInversion() {
    super(
        Descriptor.builder("zoeppritz-inversion", "Zoeppritz inversion")
            .description(
                "Half contrasts, and a λ-ratio with no weak-contrast bias, from the exact"
                    + " coefficients. The default damping suits noise of about 0.005, and weakens"
                    + " what the angles barely resolve.")
            .parameter(CommonParameters.VPVS)
            .parameter(DAMPING.withDefault(0.05))
            .output(VP)
            .output(VS)
            .output(RHO)
            .output(LAMBDA_RATIO)
            .output(MISFIT)
            .output(LAMBDA_CONTRAST));
  }

  @Override
  ToDoubleFunction<double[]> result(Output output, BackgroundVpvs background) {
    if (output.equals(LAMBDA_RATIO)) {
      return x -> lambdaRatio(x, Math.pow(background.vsOverVp(), 2));
    }
    if (output.equals(LAMBDA_CONTRAST)) {
      return x -> lambdaContrast(x, Math.pow(background.vsOverVp(), 2));
    }
    int unknown = descriptor().outputs().indexOf(output);
    return x -> x[unknown];
  }

  @Override
  Map<Output, String> gaps() {
    return Map.of(
        LAMBDA_RATIO,
        "samples with no λ-ratio, since a rock's λ is zero or negative (the output lambda-contrast"
            + " holds there)",
        LAMBDA_CONTRAST,
        "samples with no λ contrast, since the fitted rocks are impossible");
  }

  @Override
  Model model(BackgroundVpvs background) {
    return (x, rays, slots) -> predict(background.vsOverVp(), x, rays, slots);
  }

  /** A ratio jumps from huge to hugely negative as λ falls through zero, as it can in gas sand. */
  private static double lambdaRatio(double[] half, double k2) {
    double upper = lambda(half, UPPER, k2);
    double lower = lambda(half, LOWER, k2);
    return upper > 0 && lower > 0 ? upper / lower : Double.NaN;
  }

  /** Within ±1 for any two solids, whose λ lies between −M/2 and M. */
  private static double lambdaContrast(double[] half, double k2) {
    double contrast =
        (lambda(half, UPPER, k2) - lambda(half, LOWER, k2))
            / (pModulus(half, UPPER) + pModulus(half, LOWER));
    return Math.abs(contrast) < 1 ? contrast : Double.NaN;
  }

  /** Moduli are in units of the mean density times the square of the mean Vp. */
  private static double lambda(double[] half, int side, double k2) {
    double vp = 1 + side * half[0];
    double vs = 1 + side * half[1];
    return (1 + side * half[2]) * (vp * vp - 2 * k2 * vs * vs);
  }

  private static double pModulus(double[] half, int side) {
    double vp = 1 + side * half[0];
    return (1 + side * half[2]) * vp * vp;
  }

  /**
   * The real part of the exact coefficients, without complex objects, in units of the upper Vp.
   * Numerators and denominator are linear in P₂, the one root that can turn imaginary.
   */
  private static void predict(double k, double[] half, IncidenceAngle[] rays, double[] slots) {
    boolean possible = Math.abs(half[0]) < 1 && Math.abs(half[1]) < 1 && Math.abs(half[2]) < 1;
    double unit = possible ? 1 / (1 - half[0]) : Double.NaN;
    double alpha2 = (1 + half[0]) * unit;
    double beta1 = k * (1 - half[1]) * unit;
    double beta2 = k * (1 + half[1]) * unit;
    double rho1 = 1 - half[2];
    double rho2 = 1 + half[2];
    double q = 2 * (rho2 * beta2 * beta2 - rho1 * beta1 * beta1);
    for (IncidenceAngle ray : rays) {
      double p = ray.sin();
      double pp = p * p;
      double p1 = ray.cos();
      double q1 = Math.sqrt(1 - beta1 * beta1 * pp);
      double q2 = Math.sqrt(1 - beta2 * beta2 * pp);
      double x = rho2 - q * pp;
      double y = rho1 + q * pp;
      double z = x - rho1;
      double a = q * q * pp * p1 * q1 * q2;
      double be = alpha2 * p1 * (rho1 * rho2 * beta1 * q2 + beta2 * q1 * x * x);
      double cd = rho1 * rho2 * beta2 * q1 + beta1 * q2 * y * y;
      double f = alpha2 * beta1 * beta2 * pp * z * z;
      double n0 = ray.converted() ? -2 * alpha2 * beta2 * p * p1 * x * z : be - f;
      double n1 = ray.converted() ? -2 * p * q * p1 * q2 * y : a - cd;
      slots[ray.slot()] += ray.share() * realPart(n0, n1, be + f, a + cd, 1 - alpha2 * alpha2 * pp);
    }
  }

  /** The real part of (n0 + n1·√square)/(d0 + d1·√square). */
  private static double realPart(double n0, double n1, double d0, double d1, double square) {
    if (square < 0) {
      return (n0 * d0 - n1 * d1 * square) / (d0 * d0 - d1 * d1 * square);
    }
    double root = Math.sqrt(square);
    return (n0 + n1 * root) / (d0 + d1 * root);
  }
}
