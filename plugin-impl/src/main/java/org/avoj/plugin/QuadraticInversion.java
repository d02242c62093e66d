package org.avoj.plugin;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/** The inversion of Protázio and others (2003), for the half contrasts δZ, δα and δμ. */
public final class QuadraticInversion extends Inversion {
  private static final Parameter FIXED_MU =
      Parameter.number(
          "fixed-mu", "Holds the half contrast of rigidity, δμ, at this value.", -0.75, 0.75);

  /** For the service loader. */
  public QuadraticInversion() {
    super(
        Descriptor.builder("quadratic-inversion", "Quadratic inversion")
            .description(
                "Half contrasts from coefficients that are quadratic in them, fitted to PP, PS or"
                    + " both. The series holds to about 30°, and is steadiest with both modes and a"
                    + " known δμ.")
            .parameter(CommonParameters.VPVS)
            .parameter(FIXED_MU)
            .parameter(DAMPING.withDefault(0))
            .output(Output.diverging("impedance", "Half contrast of acoustic impedance, δZ", 0))
            .output(VP)
            .output(Output.diverging("mu", "Half contrast of rigidity, δμ", 0))
            .output(VS)
            .output(RHO)
            .output(MISFIT));
  }

  @Override
  OptionalDouble fixedThird(Settings settings) {
    return settings.optionalNumber(FIXED_MU);
  }

  @Override
  ToDoubleFunction<double[]> result(Output output, BackgroundVpvs background) {
    return switch (output.name()) {
      case "impedance" -> x -> x[0];
      case "vp" -> x -> x[1];
      case "mu" -> x -> x[2];
      case "rho" -> x -> x[0] - x[1];
      default -> x -> (x[2] - x[0] + x[1]) / 2;
    };
  }

  @Override
  Model model(BackgroundVpvs background) {
    return (x, rays, slots) -> {
      double k = background.vsOverVp();
      double k2 = k * k;
      double m = form(x, -k, k, 0, 2 - k, -4 * k2, 4 * k2 * k);
      double q1 = form(x, -0.5, 0, -(1 - 4 * k) / 4, 0.5, (1 - 4 * k) / 4, 0);
      double q3 =
          form(
              x,
              -k2 / 4,
              -(1 + k2) / 2,
              -k * (4 - 19 * k + 4 * k2) / 8,
              (4 + 5 * k2) / 4,
              k * (12 + 5 * k + 4 * k2) / 8,
              k2 * (1 - 7 * k));
      double gradient = x[1] - 4 * k2 * x[2] + m;
      double linear = x[1] - x[0] - 2 * k * x[2] + q1;
      double cubic = k2 * (x[1] - x[0]) / 2 + k * (1 + 2 * k) * x[2] + q3;
      for (IncidenceAngle ray : rays) {
        double s2 = ray.sin() * ray.sin();
        slots[ray.slot()] +=
            ray.share()
                * (ray.converted() ? ray.sin() * (linear + s2 * cubic) : x[0] + s2 * gradient);
      }
    };
  }

  /** The quadratic form of a symmetric matrix, given its upper triangle row by row. */
  private static double form(
      double[] x, double q00, double q01, double q02, double q11, double q12, double q22) {
    return q00 * x[0] * x[0]
        + q11 * x[1] * x[1]
        + q22 * x[2] * x[2]
        + 2 * (q01 * x[0] * x[1] + q02 * x[0] * x[2] + q12 * x[1] * x[2]);
  }
}
