package org.avoj.plugin;

import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/** Smith and Gidlow's ΔF = Δα/α − slope·K·Δβ/β, with density from Gardner's law. */
public final class FluidFactor extends LinearAttribute {
  private static final Parameter SLOPE =
      Parameter.number("mudrock-slope", "The slope of Vp against Vs in wet rocks.", 0.5, 3)
          .withDefault(1.16);

  /** For the service loader. */
  public FluidFactor() {
    super(
        Descriptor.builder("fluid-factor", "Fluid factor")
            .group(GROUP)
            .description(
                "Smith and Gidlow's departure from the mudrock line. Near zero in wet clastic"
                    + " rocks, and negative at the top of gas.")
            .parameter(CommonParameters.VPVS)
            .parameter(SLOPE)
            .output(Output.diverging(Output.VALUE, "Fluid factor", 0)));
  }

  @Override
  Recipe recipe(Output output, Settings settings) {
    double k = CommonParameters.vsOverVp(settings);
    LinearModel model =
        LinearModel.pp(
            theta -> 5 / 8.0 - k * k * LinearModel.sin2(theta) / 2 + LinearModel.tan2(theta) / 2,
            theta -> -4 * k * k * LinearModel.sin2(theta));
    return Recipe.of(FitEstimator.of("Fluid factor", model, 1, -settings.number(SLOPE) * k));
  }
}
