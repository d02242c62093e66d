package org.avoj.plugin;

import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/** The reflectivity of Whitcombe's extended elastic impedance. */
public final class EeiReflectivity extends LinearAttribute {
  private static final Parameter CHI =
      Parameter.number("chi", "The rotation in the plane of intercept and gradient.", -90, 90)
          .withUnit("degrees")
          .withDefault(20);

  /** For the service loader. */
  public EeiReflectivity() {
    super(
        Descriptor.builder("eei-reflectivity", "EEI reflectivity")
            .group(GROUP)
            .description(
                "A cos χ + B sin χ. A χ near 20° follows λ, and so the fluid; one near −50° follows"
                    + " μ, and so the rock.")
            .parameter(CHI)
            .output(Output.diverging(Output.VALUE, "Extended elastic impedance reflectivity", 0)));
  }

  @Override
  Recipe recipe(Output output, Settings settings) {
    double chi = Math.toRadians(settings.number(CHI));
    return Recipe.of(
        FitEstimator.of("EEI reflectivity", LinearModel.twoTermPp(), Math.cos(chi), Math.sin(chi)));
  }
}
