package org.avoj.plugin;

import java.util.List;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;

/** J of the PP coefficient (3.26). */
public final class ImpedanceJ extends RatioAttribute {
  private static final Parameter ANGLE =
      CommonParameters.angle("angle", "Incidence angle.", 30).standingFor(Quantity.ANGLE);

  /** For the service loader. */
  public ImpedanceJ() {
    super(
        Descriptor.builder("impedance-j", "Impedance J")
            .description(
                "The ratio of elastic impedances across a reflector, upper over lower: J = (1 −"
                    + " R)/(1 + R). Above 1 at the top of a soft layer.")
            .parameter(ANGLE)
            .output(
                Output.ratio(Output.VALUE, "Impedance, upper over lower")
                    .estimating(Quantity.IMPEDANCE_RATIO)));
  }

  @Override
  List<Factor> factors(Settings settings) {
    return List.of(new Factor(AngleEstimator.pp(settings.number(ANGLE)), 1));
  }

  @Override
  BedRatio bedRatio(Settings settings, double vpvs) {
    return BedRatio.elasticImpedance(settings.number(ANGLE), vpvs);
  }

  @Override
  Formula formula(Settings settings) {
    return RatioAttribute::plainJ;
  }
}
