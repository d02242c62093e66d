package org.avoj.plugin;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.Estimate;
import org.avoj.api.Kernel;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;

/**
 * The attributes of Grosfeld and Santos: functions of J = (1 − R)/(1 + R) at chosen angles.
 *
 * <p>If R = (I₂ − I₁)/(I₂ + I₁) for some impedance I, then J is I₁/I₂. At the right angle that
 * impedance depends on one rock property alone.
 */
abstract class RatioAttribute extends IsotropicAttribute {
  /** One factor of the attribute: J at an angle, to a power. */
  record Factor(AngleEstimator reflectivity, double exponent) {}

  private final Descriptor descriptor;

  RatioAttribute(Descriptor.Builder own) {
    own.group("J attributes")
        .needsReflectivity()
        .idealStacks(this::idealStacks)
        .parameter(CommonParameters.MAX_NOISE_GAIN)
        .parameter(NoiseLevel.NOISE)
        .parameter(NoiseLevel.WINDOW)
        .parameter(ScaleVariance.SIGMA)
        .parameter(ScaleVariance.CORRELATION)
        .output(RatioOutputs.SIGMA)
        .output(RatioOutputs.TOTAL)
        .output(RatioOutputs.NOISE_GAIN)
        .output(RatioOutputs.NOISE_PART)
        .output(RatioOutputs.SCALE_PART);
    if (own.build().parameterFor(Quantity.VPVS).isPresent()) {
      own.parameter(VpvsError.SIGMA).output(RatioOutputs.VPVS_PART);
    }
    own.parameter(Beds.THICKNESS);
    Interval.outputsLike(own.build().outputs().get(0)).forEach(own::output);
    descriptor = own.build();
  }

  abstract List<Factor> factors(Settings settings);

  /** The same ratio between beds, about a background Vp/Vs. */
  abstract BedRatio bedRatio(Settings settings, double vpvs);

  /** A new formula, from the coefficient of each factor. It may hold scratch space. */
  abstract Formula formula(Settings settings);

  /** A new formula in its place, if Vp/Vs varies and shows only in the exponent of one factor. */
  Optional<VaryingPower> varyingPower(Settings settings) {
    return Optional.empty();
  }

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  final Availability availabilityOn(List<AngleStack> stacks, Settings settings) {
    settings.requireFor(descriptor());
    return Beds.areWanted(settings)
        ? Beds.availability(this, stacks, settings)
        : availabilityAtSamples(stacks, settings);
  }

  /** Whether the attribute can read each sample as one reflection. */
  Availability availabilityAtSamples(List<AngleStack> stacks, Settings settings) {
    List<AngleEstimator> estimators = factors(settings).stream().map(Factor::reflectivity).toList();
    Availability value =
        WeightedSum.availability(
            stacks, estimators, settings.number(CommonParameters.MAX_NOISE_GAIN));
    if (!value.isAvailable()) {
      return value;
    }
    LinearModel model = estimators.get(0).model();
    return NoiseLevel.obstacle(stacks, model, settings)
        .map(Availability::unavailable)
        .orElseGet(
            () ->
                value
                    .withCautions(cautions(stacks, settings))
                    .withCautions(assumptions(stacks, model.mode(), settings))
                    .withCautions(narrowInterval(value, stacks, settings)));
  }

  @Override
  final Kernel bindTo(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    return Beds.areWanted(settings)
        ? new BedKernel(this, stacks, sampling, settings)
        : new RatioKernel(this, stacks, sampling, settings);
  }

  /** The attribute's own doubts about a run. */
  List<Caution> cautions(List<AngleStack> stacks, Settings settings) {
    return List.of();
  }

  /** A new slope of the attribute against Vp/Vs. */
  VpvsError.Slope vpvsSlope(List<AngleStack> stacks, Settings settings) {
    return VpvsError.Slope.NONE;
  }

  /** The product of the factors, given the attribute's value. */
  void product(float[] value, int from, int to, float[] product) {
    System.arraycopy(value, from, product, from, to - from);
  }

  /** Turns the product of the factors into the attribute's value, in place. */
  void fromRatio(float[] ratio, int from, int to) {}

  boolean fallsAsRatioRises() {
    return false;
  }

  /** The weight of each scaled stack in the logarithm of the product, for weak reflections. */
  double[] linearWeights(List<AngleStack> stacks, Settings settings) {
    List<Factor> factors = factors(settings);
    List<Estimate> estimates = availabilityAtSamples(stacks, settings).estimates();
    return IntStream.range(0, stacks.size())
        .mapToDouble(
            s ->
                IntStream.range(0, factors.size())
                    .mapToDouble(
                        k -> -2 * factors.get(k).exponent() * estimates.get(k).weights().get(s))
                    .sum())
        .toArray();
  }

  /** A multiple of d(ln J)/dR, which is −2/(1 − R²). */
  static void slopeOfLogJ(float[] r, float[] multiple, int from, int to, float[] slope) {
    for (int i = from; i < to; i++) {
      slope[i] = -2 * multiple[i] / ((1 - r[i]) * (1 + r[i]));
    }
  }

  /** The formula of an attribute that is J itself. */
  static void plainJ(float[][] reflectivity, int from, int to, float[] value) {
    float[] r = reflectivity[0];
    for (int i = from; i < to; i++) {
      value[i] = (1 - r[i]) / (1 + r[i]);
    }
  }

  private List<AngleStack> idealStacks(Settings settings) {
    return factors(settings).stream()
        .map(Factor::reflectivity)
        .map(r -> AngleStack.of(r.label(), r.mode(), r.angle(), r.angle()))
        .toList();
  }

  private static List<Caution> narrowInterval(
      Availability value, List<AngleStack> stacks, Settings settings) {
    BitSet read = new BitSet();
    value.stacksRead().forEach(read::set);
    return Interval.isWanted(settings) && !Beds.canJudgeSamples(read, stacks, settings)
        ? List.of(
            new Caution(
                "Without the wavelets and the rocks of a well tie, low and high leave out side"
                    + " lobes and tuning, and so lie too close together.",
                "Give a calibration."))
        : List.of();
  }

  private static List<Caution> assumptions(
      List<AngleStack> stacks, WaveMode mode, Settings settings) {
    return Stream.concat(
            ScaleVariance.assumption(stacks, mode, settings)
                .filter(
                    any ->
                        RatioOutputs.wanted(settings, RatioOutputs.TOTAL, RatioOutputs.SCALE_PART))
                .stream(),
            VpvsError.assumption(settings)
                .filter(
                    any ->
                        RatioOutputs.wanted(settings, RatioOutputs.TOTAL, RatioOutputs.VPVS_PART))
                .stream())
        .toList();
  }
}
