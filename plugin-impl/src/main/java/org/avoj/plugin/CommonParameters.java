package org.avoj.plugin;

import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.VpvsLimits;

/** Parameters that mean the same in every attribute that has them. */
final class CommonParameters {
  /** λ is positive only above √2, and the exponent of λ-ratio has its pole there. */
  static final Parameter VPVS =
      Parameter.number("vpvs", "Background Vp/Vs.", VpvsLimits.LEAST, VpvsLimits.GREATEST)
          .withDefault(2)
          .standingFor(Quantity.VPVS);

  static final Parameter MAX_NOISE_GAIN =
      Parameter.number(
              "max-noise-gain",
              "The most that combining stacks may amplify noise. Beyond it there is no estimate.",
              1,
              10_000)
          .withDefault(5);

  private CommonParameters() {}

  static double vsOverVp(Settings settings) {
    return 1 / settings.number(VPVS);
  }

  static Parameter terms(String description, int byDefault) {
    return Parameter.integer("terms", description, 2, 3).withDefault(byDefault);
  }

  static Parameter angle(String name, String description, double byDefault) {
    return Parameter.number(name, description, 0, 89).withUnit("degrees").withDefault(byDefault);
  }
}
