package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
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
import org.avoj.api.WaveMode;

/** The properties of layers, where the other attributes describe the interfaces between them. */
public final class LayerProperties extends IsotropicAttribute {
  private static final Parameter RELATIVE =
      Parameter.choice(
          "relative",
          "Leave the background out, and give departures from the wells' mean rock, in the same"
              + " units.",
          List.of("no", "yes"));

  private static final Descriptor DESCRIPTOR = describe();

  /** Diagnostics are for traces of this interval in ms, whose band holds any wavelet's. */
  private static final double NOMINAL_STEP = 2;

  /** A property is mostly the prior if the stacks explain less of its variance than this. */
  private static final double LEAST_EXPLAINED = 0.25;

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
                    + " half in density.")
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
    BitSet tied = tied(stacks);
    if (!tied.intersects(Stacks.ofMode(stacks, WaveMode.PP))) {
      return Availability.unavailable(
          "Layer properties need PP stacks with their wavelets and noise. Calibrate the stacks at a"
              + " well, and use that calibration. "
              + Stacks.inventory(stacks));
    }
    if (settings.trend().isEmpty()) {
      return Availability.unavailable(
          "Layer properties need the wells' trend of Vp, Vs and density. Calibrate the stacks at a"
              + " well that has all three, or have the tie fill the logs, and use that"
              + " calibration.");
    }
    RockPrior prior = new RockPrior(settings.trend().get());
    Availability availability =
        Availability.reading(tied.stream().boxed().toList())
            .withCautions(cautions(stacks, settings));
    RockTrend.Knot mean = prior.meanRock();
    if (isRelative(settings)) {
      availability =
          availability.withDiagnostic(
              Availability.RELATIVE_TO, List.of(mean.vp(), mean.vs(), mean.rho()));
    }
    LayerPosterior posterior = new LayerPosterior(stacks, tied, prior, NOMINAL_STEP);
    List<RealMatrix> after =
        IntStream.range(0, posterior.frequencyCount())
            .mapToObj(k -> posterior.after(k, posterior.responses(tied)))
            .toList();
    for (LayerProperty property : LayerProperty.values()) {
      double[] gradient = new double[RockPrior.COMPONENTS];
      property.gradient(mean.vp() * mean.rho(), mean.vpvs(), mean.rho(), gradient);
      Resolution resolution = Resolution.of(new ArrayRealVector(gradient), posterior, after);
      String name = property.output().name();
      availability =
          availability
              .withDiagnostic(name + Output.EXPLAINED_SUFFIX, List.of(resolution.explained()))
              .withDiagnostic(name + Output.BAND_SUFFIX, resolution.band());
      if (settings.outputs().contains(property.output())
          && resolution.explained() < LEAST_EXPLAINED) {
        availability = availability.withCautions(List.of(mostlyPrior(name, resolution)));
      }
    }
    return availability;
  }

  @Override
  Kernel bindTo(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    RockTrend trend = settings.trend().orElseThrow();
    RockPrior prior = new RockPrior(trend);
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
        new LayerPosterior(stacks, tied(stacks), prior, sampling.step()),
        tied(stacks),
        relative
            ? new LayerBackground(RockTrend.of(List.of(prior.meanRock())), sampling, Set.of())
            : new LayerBackground(trend, sampling, settings.varied()),
        sampling,
        columns);
  }

  private static boolean isRelative(Settings settings) {
    return settings.text(RELATIVE).equals("yes");
  }

  private static BitSet tied(List<AngleStack> stacks) {
    BitSet tied = new BitSet();
    for (int s = 0; s < stacks.size(); s++) {
      tied.set(s, stacks.get(s).wavelet().isPresent() && stacks.get(s).noise().isPresent());
    }
    return tied;
  }

  private static List<Caution> cautions(List<AngleStack> stacks, Settings settings) {
    List<Caution> cautions = new ArrayList<>();
    BitSet untied = tied(stacks);
    untied.flip(0, stacks.size());
    untied.stream()
        .forEach(
            s ->
                cautions.add(
                    new Caution(
                        stacks.get(s)
                            + " is left out, since its wavelet or its noise is not known.",
                        "Calibrate with all the stacks.")));
    if (settings.trend().flatMap(RockTrend::scatter).isEmpty()) {
      cautions.add(
          new Caution(
              "The wells measured too little of Vp, Vs and density together to tell how the rocks"
                  + " vary, so usual sands and shales stand in. The sizes of anomalies and of their"
                  + " errors rest on that.",
              "Calibrate with a well that has all three logs."));
    }
    return cautions;
  }

  private static Caution mostlyPrior(String output, Resolution resolution) {
    return new Caution(
        format(
            "The stacks explain only %.0f%% of the variance of %s, so it is mostly the prior: the"
                + " background, and what the wells expect from the other properties.",
            100 * resolution.explained(), output),
        "Read it beside "
            + output
            + Output.SIGMA_SUFFIX
            + ". Wider angles or PS stacks would add to it.");
  }
}
