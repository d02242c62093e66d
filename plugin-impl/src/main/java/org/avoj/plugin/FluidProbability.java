package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;

/** Bayes's rule between a hydrocarbon and brine, on the responses of a {@link FluidModel}. */
public final class FluidProbability extends IsotropicAttribute {
  private static final Parameter FLUID =
      Parameter.choice("fluid", "The fluid to weigh against brine.", List.of("gas", "oil"));
  private static final Parameter PRIOR =
      Parameter.number(
              "prior", "The probability of that fluid before the seismic is seen.", 0.001, 0.999)
          .withDefault(0.5);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("fluid-probability", "Fluid probability")
          .group("Fluids")
          .description(
              "The probability of gas, or of oil, against brine. It holds only at the top of the"
                  + " reservoir that was modelled, so read it on that horizon: elsewhere it means"
                  + " nothing. It is undefined where the stacks look like neither fluid. A little"
                  + " gas looks like much gas. It needs a calibration with fluids.")
          .needsReflectivity()
          .appliesWavelets()
          .needsTrend()
          .parameter(FLUID)
          .parameter(PRIOR)
          .output(
              Output.sequential(
                      Output.VALUE, "The probability of the fluid, at the reservoir's top only")
                  .estimating(Quantity.FLUID_PROBABILITY)
                  .withoutNeutral())
          .build();

  /** For the service loader. */
  public FluidProbability() {}

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  Availability availabilityOn(List<AngleStack> stacks, Settings settings) {
    settings.requireFor(DESCRIPTOR);
    String fluid = settings.text(FLUID);
    FluidModel model = settings.trend().flatMap(RockTrend::fluids).orElse(null);
    FluidModel.Response response = model == null ? null : model.responses().get(fluid);
    if (model == null || response == null) {
      return Availability.unavailable(
          "It needs a calibration with fluids. Substitute the fluids in a well's reservoir, with"
              + " the tie of these stacks, and use the calibration that this writes.");
    }
    Availability availability =
        TiedStacks.availability("Probabilities of fluids", stacks, settings);
    if (!availability.isAvailable()) {
      return availability;
    }
    if (availability.stacksRead().size() != model.angles()) {
      return Availability.unavailable(
          format(
              "The fluids were modelled for %d stacks, and hold only for those. Give them all. %s",
              model.angles(), Stacks.inventory(stacks)));
    }
    availability = availability.withDiagnostic("separation", List.of(response.separation()));
    return response.separation() < FluidModel.LEAST_SEPARATION
        ? availability.withCautions(
            List.of(
                new Caution(
                    format(
                        "These stacks can hardly tell %s from brine in this reservoir: the"
                            + " separation is %.2f, where 0.5 is chance.",
                        fluid, response.separation()),
                    "Do not take the probability as evidence for or against it.")))
        : availability;
  }

  @Override
  Kernel bindTo(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    return new FluidKernel(
        stacks,
        sampling,
        settings.trend().orElseThrow(),
        settings.text(FLUID),
        settings.number(PRIOR));
  }
}
