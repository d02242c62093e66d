package org.avoj.plugin;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;

/**
 * The attributes of Grosfeld and Santos: functions of J = (1 − R)/(1 + R) at chosen angles.
 *
 * <p>If R = (I₂ − I₁)/(I₂ + I₁) for some impedance I, then J is I₁/I₂. At the right angle that
 * impedance depends on one rock property alone.
 */
abstract class RatioAttribute implements Attribute {
  /** One factor of the attribute: J at an angle, to a power. */
  record Factor(AngleEstimator reflectivity, double exponent) {}

  /** Turns a stretch of reflection coefficients, a trace for each factor, into the attribute. */
  interface Formula {
    void apply(float[][] reflectivity, int from, int to, float[] value);
  }

  private final Descriptor descriptor;

  RatioAttribute(Descriptor.Builder own) {
    descriptor =
        own.group("J attributes")
            .needsReflectivity()
            .parameter(CommonParameters.MAX_NOISE_GAIN)
            .build();
  }

  abstract List<Factor> factors(Settings settings);

  /** A new formula, which may hold scratch space. */
  abstract Formula formula(Settings settings);

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public Availability availability(List<AngleStack> stacks, Settings settings) {
    return WeightedSum.availability(
        stacks,
        factors(settings).stream().map(Factor::reflectivity).toList(),
        settings.number(CommonParameters.MAX_NOISE_GAIN));
  }

  @Override
  public final Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    WeightedSum[] sums =
        factors(settings).stream()
            .map(
                f ->
                    new WeightedSum(
                        stacks, f.reflectivity(), settings.number(CommonParameters.MAX_NOISE_GAIN)))
            .toArray(WeightedSum[]::new);
    Formula formula = formula(settings);
    Scratch scratch = new Scratch(sums.length);
    return (traces, from, to, outputs) -> {
      float[][] reflectivity = scratch.upTo(to);
      for (int k = 0; k < sums.length; k++) {
        sums[k].compute(traces, from, to, 1, reflectivity[k]);
      }
      formula.apply(reflectivity, from, to, outputs[0]);
    };
  }

  /** The formula of an attribute that is J itself. */
  static void plainJ(float[][] reflectivity, int from, int to, float[] value) {
    float[] r = reflectivity[0];
    for (int i = from; i < to; i++) {
      value[i] = (1 - r[i]) / (1 + r[i]);
    }
  }
}
