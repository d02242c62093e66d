package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;

/** The properties of layers, where the other attributes describe the interfaces between them. */
public final class LayerProperties extends IsotropicAttribute {
  private static final Parameter RELATIVE =
      Parameter.choice(
          "relative",
          "Leave the background out, and give departures from the wells' mean rock, in the same"
              + " units.",
          List.of("no", "yes"));

  private static final Descriptor DESCRIPTOR = describe();

  /** For the service loader. */
  public LayerProperties() {}

  private static Descriptor describe() {
    Descriptor.Builder builder =
        Descriptor.builder("layer-properties", "Layer properties")
            .group(Inversion.GROUP)
            .description(
                "Impedance, Vp/Vs, λρ and others of the layers themselves, in the units of a log,"
                    + " by Buland and Omre's Bayesian inversion. It needs a calibration with"
                    + " wavelets. What lies below the seismic band is the background's, and density"
                    + " is mostly the prior. A fluid that no well saw is underestimated: on 25 gas"
                    + " sands, by a median of 12% of the change from brine in λρ, 24% in Vp/Vs and"
                    + " half in density. With fluids in the calibration, λρ and Vp/Vs are within"
                    + " 6%, and density is 28% short.")
            .needsReflectivity()
            .appliesWavelets()
            .needsTrend()
            .auxiliaries(List.of(Quantity.VP, Quantity.VS, Quantity.DENSITY))
            .parameter(RELATIVE);
    Stream.of(LayerProperty.values()).map(LayerProperty::output).forEach(builder::output);
    Stream.of(LayerProperty.values()).map(LayerProperty::sigmaOutput).forEach(builder::output);
    return builder.build();
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  Availability availabilityOn(List<AngleStack> stacks, Settings settings) {
    settings.requireFor(DESCRIPTOR);
    Availability availability = TiedStacks.availability("Layer properties", stacks, settings);
    if (!availability.isAvailable()) {
      return availability;
    }
    RockPrior prior = RockPrior.atWells(settings.trend().orElseThrow());
    RockTrend.Knot mean = prior.meanRock();
    if (isRelative(settings)) {
      availability =
          availability.withDiagnostic(
              Availability.RELATIVE_TO, List.of(mean.vp(), mean.vs(), mean.rho()));
    }
    Function<RealVector, Resolution> resolved = Resolution.of(stacks, prior, LayerTarget.ROCK);
    List<String> unresolved = new ArrayList<>();
    for (LayerProperty property : LayerProperty.values()) {
      double[] gradient = new double[RockPrior.COMPONENTS];
      property.gradient(mean.vp() * mean.rho(), mean.vpvs(), mean.rho(), gradient);
      Resolution resolution = resolved.apply(new ArrayRealVector(gradient));
      String name = property.output().name();
      availability = resolution.describe(name, availability);
      if (settings.outputs().contains(property.output()) && resolution.isMostlyPrior()) {
        unresolved.add(format("%s (%.0f%%)", name, 100 * resolution.explained()));
      }
    }
    return unresolved.isEmpty()
        ? availability
        : availability.withCautions(List.of(mostlyPrior(unresolved)));
  }

  @Override
  Kernel bindTo(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    RockTrend trend = settings.trend().orElseThrow();
    RockPrior prior = RockPrior.atWells(trend);
    boolean relative = isRelative(settings);
    List<LayerKernel.Column> columns = new ArrayList<>();
    for (Output output : settings.outputs()) {
      LayerProperty property = LayerProperty.of(output);
      columns.add(
          new LayerKernel.Column(
              property,
              output.equals(property.sigmaOutput()),
              relative ? property.valueOf(prior.meanRock()) : 0));
    }
    return new LayerKernel(
        new LayerPosterior(
            stacks, TiedStacks.among(stacks), prior, LayerTarget.ROCK, sampling.step()),
        TiedStacks.among(stacks),
        relative
            ? new LayerBackground(RockTrend.of(List.of(prior.meanRock())), sampling, Set.of())
            : new LayerBackground(trend, sampling, settings.varied()),
        sampling,
        columns);
  }

  private static boolean isRelative(Settings settings) {
    return settings.text(RELATIVE).equals("yes");
  }

  private static Caution mostlyPrior(List<String> outputs) {
    return new Caution(
        "The stacks explain little of the variance of "
            + String.join(", ", outputs)
            + ". The rest is the prior: the background, and what the wells expect from the other"
            + " properties.",
        "Read each beside its sigma. Wider angles or PS stacks would add to it.");
  }
}
