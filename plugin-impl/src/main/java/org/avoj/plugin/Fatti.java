package org.avoj.plugin;

import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/** Fatti's form, whose coefficients are ΔIp/Ip, ΔIs/Is and Δρ/ρ. */
public final class Fatti extends LinearAttribute {
  private static final Parameter TERMS =
      CommonParameters.terms("Fit two terms, or three with the density.", 2);

  /** For the service loader. */
  public Fatti() {
    super(
        Descriptor.builder("fatti", "Fatti reflectivities")
            .group(GROUP)
            .description(
                "The P and S impedance reflectivities of Fatti and others, and the relative change"
                    + " in Vp/Vs.")
            .parameter(CommonParameters.VPVS)
            .parameter(TERMS)
            .output(Output.diverging("rp", "P impedance reflectivity, ΔIp/2Ip", 0))
            .output(Output.diverging("rs", "S impedance reflectivity, ΔIs/2Is", 0))
            .output(
                Output.diverging(
                    "pseudo-poisson", "Pseudo-Poisson reflectivity, ΔIp/Ip − ΔIs/Is", 0)));
  }

  @Override
  Recipe recipe(Output output, Settings settings) {
    double k2 = Math.pow(CommonParameters.vsOverVp(settings), 2);
    LinearModel model =
        LinearModel.pp(
                theta -> (1 + LinearModel.tan2(theta)) / 2,
                theta -> -4 * k2 * LinearModel.sin2(theta),
                theta -> 2 * k2 * LinearModel.sin2(theta) - LinearModel.tan2(theta) / 2)
            .first((int) settings.number(TERMS));
    return Recipe.of(
        switch (output.name()) {
          case "rp" -> FitEstimator.of("Rp", model, 0.5, 0, 0);
          case "rs" -> FitEstimator.of("Rs", model, 0, 0.5, 0);
          default -> FitEstimator.of("Pseudo-Poisson", model, 1, -1, 0);
        });
  }
}
