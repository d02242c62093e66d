package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.avoj.api.AngleStack;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.Variation;
import org.avoj.api.internal.InvalidSamples;

/** J at 45° to the power 1/(1 − 2K²), with K = Vs/Vp (4.18). */
public final class LambdaRatio extends RatioAttribute {
  private static final Parameter ANGLE =
      CommonParameters.angle("angle", "Incidence angle. The theory holds at 45.", 45);

  /** Under this Vp/Vs the exponent exceeds 3, and soon runs away. */
  private static final double STABLE_VPVS = Math.sqrt(3);

  /** The example that shows the instability: a gas sand's ratio, and a good Vp/Vs's error. */
  private static final double EXAMPLE_RATIO = 3;

  private static final double EXAMPLE_ERROR = 0.03;

  /** For the service loader. */
  public LambdaRatio() {
    super(
        Descriptor.builder("lambda-ratio", "λ-ratio")
            .description(
                "The ratio of Lamé's λ across a reflector, upper over lower. Well above 1 at the"
                    + " top of a gas sand. Accurate for weak contrasts; about 30% off, mostly too"
                    + " low, for strong ones.")
            .parameter(CommonParameters.VPVS)
            .parameter(ANGLE)
            .output(
                Output.ratio(Output.VALUE, "λ, upper over lower")
                    .estimating(Quantity.LAMBDA_RATIO)));
  }

  @Override
  List<Factor> factors(Settings settings) {
    return List.of(new Factor(AngleEstimator.pp(settings.number(ANGLE)), exponent(settings)));
  }

  @Override
  BedRatio bedRatio(Settings settings, double vpvs) {
    return BedRatio.LAMBDA;
  }

  @Override
  Formula formula(Settings settings) {
    PowerOfJ power = new PowerOfJ(exponent(settings));
    return (reflectivity, from, to, value) -> power.apply(reflectivity[0], from, to, value);
  }

  @Override
  Optional<VaryingPower> varyingPower(Settings settings) {
    return settings
        .variation()
        .map(variation -> new VaryingPower(LambdaRatio::exponents, new BackgroundVpvs(settings)));
  }

  @Override
  VpvsError.Slope vpvsSlope(List<AngleStack> stacks, Settings settings) {
    // With γ = Vp/Vs the exponent is p = γ²/(γ² − 2), so dp/d(ln γ) = −2p(p − 1).
    InvalidSamples strong = new InvalidSamples();
    return (traces, r, exponent, from, to, slope) -> {
      PowerOfJ.logarithm(r, from, to, strong, slope);
      for (int i = from; i < to; i++) {
        slope[i] *= -2 * exponent[i] * (exponent[i] - 1);
      }
    };
  }

  @Override
  List<Caution> cautions(List<AngleStack> stacks, Settings settings) {
    double vpvs =
        settings.variation().map(Variation::least).orElse(settings.number(CommonParameters.VPVS));

    if (vpvs >= STABLE_VPVS) {
      return List.of();
    }
    DoubleFunction<String> reading =
        error -> {
          double power = exponentAt(vpvs * (1 + error)) / exponentAt(vpvs);
          double ratio = Math.pow(EXAMPLE_RATIO, power);
          return power > 0 && ratio < 1000 ? rounded(ratio, 2) : "over 1000";
        };
    return List.of(
        new Caution(
            format(
                "%s %s, λ-ratio is unstable. It is J to the power %s, against 2 at a Vp/Vs of 2,"
                    + " and an error of %s in Vp/Vs turns a ratio of %s into anything from %s to"
                    + " %s.",
                settings.varies(Quantity.VPVS) ? "Where Vp/Vs falls to" : "At a Vp/Vs of",
                rounded(vpvs, 3),
                rounded(exponentAt(vpvs), 2),
                percent(EXAMPLE_ERROR),
                plain(EXAMPLE_RATIO),
                reading.apply(EXAMPLE_ERROR),
                reading.apply(-EXAMPLE_ERROR)),
            "Trust its sense rather than its size, and read it with total-sigma."));
  }

  private static double exponent(Settings settings) {
    return exponentAt(settings.number(CommonParameters.VPVS));
  }

  /** Has γ² − 2 as (γ − 1.5)(γ + 1.5) + 0.25, which keeps a float's digits near the pole. */
  private static void exponents(float[] vpvs, int from, int to, float[] exponents) {
    for (int i = from; i < to; i++) {
      exponents[i] = 1 + 2 / ((vpvs[i] - 1.5f) * (vpvs[i] + 1.5f) + 0.25f);
    }
  }

  private static double exponentAt(double vpvs) {
    return 1 / (1 - 2 / (vpvs * vpvs));
  }
}
