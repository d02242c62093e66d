package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Estimate;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** J at a far angle over J at a near one (4.45). */
public final class PoissonFarNear extends RatioAttribute {
  private static final Parameter NEAR = CommonParameters.angle("near", "The near angle.", 5);
  private static final Parameter FAR = CommonParameters.angle("far", "The far angle.", 45);

  /** For the service loader. */
  public PoissonFarNear() {
    super(
        Descriptor.builder("poisson-far-near", "Poisson far/near")
            .description(
                "The ratio of Poisson's ratios across a reflector, upper over lower, as"
                    + " J(far)/J(near). Above 1 at the top of a gas sand. The stacks must match in"
                    + " time and in spectrum.")
            .parameter(NEAR)
            .parameter(FAR)
            .output(
                Output.ratio(Output.VALUE, "Poisson's ratio, upper over lower")
                    .estimating(Quantity.POISSON_RATIO)));
  }

  @Override
  Availability availabilityAtSamples(List<AngleStack> stacks, Settings settings) {
    if (settings.number(NEAR) >= settings.number(FAR)) {
      return Availability.unavailable(
          format(
              "Parameter 'near' (%s°) must be less than 'far' (%s°).",
              settings.text(NEAR), settings.text(FAR)));
    }
    Availability availability = super.availabilityAtSamples(stacks, settings);
    List<Estimate> estimates = availability.estimates();
    if (availability.isAvailable()
        && estimates.get(0).weights().equals(estimates.get(1).weights())) {
      return Availability.unavailable(
          "'near' and 'far' would come from the same stack, giving 1 everywhere. Move them apart. "
              + Stacks.inventory(stacks));
    }
    return availability;
  }

  @Override
  List<Factor> factors(Settings settings) {
    return List.of(
        new Factor(AngleEstimator.pp(settings.number(NEAR)), -1),
        new Factor(AngleEstimator.pp(settings.number(FAR)), 1));
  }

  @Override
  BedRatio bedRatio(Settings settings, double vpvs) {
    return BedRatio.POISSON;
  }

  @Override
  Formula formula(Settings settings) {
    return (reflectivity, from, to, value) -> {
      float[] near = reflectivity[0];
      float[] far = reflectivity[1];
      for (int i = from; i < to; i++) {
        value[i] = (1 - far[i]) * (1 + near[i]) / ((1 + far[i]) * (1 - near[i]));
      }
    };
  }
}
