package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;

/** An attribute that fits a non-linear model of one interface to each sample. */
abstract class Inversion extends IsotropicAttribute {
  static final String GROUP = "Inversions";
  static final Output VP =
      Output.diverging("vp", "Half contrast of Vp, (lower − upper)/(lower + upper)", 0);
  static final Output VS = Output.diverging("vs", "Half contrast of Vs", 0);
  static final Output RHO = Output.diverging("rho", "Half contrast of density", 0);
  static final Output MISFIT =
      Output.sequential("misfit", "RMS difference between the model and the scaled stacks");
  static final Parameter DAMPING =
      Parameter.number(
          "damping",
          "Pulls the contrasts toward zero: about the noise over the contrasts expected. 0 turns it"
              + " off.",
          0,
          10);

  private static final Parameter MODES =
      Parameter.choice("modes", "Which stacks to fit.", List.of("both", "pp", "ps"));
  private static final Parameter PS_WEIGHT =
      Parameter.number("ps-weight", "The weight of the PS misfit against the PP one.", 0, 100)
          .withDefault(1);

  /** Predicts the stacks from three unknowns. */
  interface Model {
    /** Adds each ray's share of its coefficient to its slot. */
    void predict(double[] x, IncidenceAngle[] rays, double[] slots);
  }

  private final Descriptor descriptor;

  Inversion(Descriptor.Builder own) {
    descriptor = own.group(GROUP).needsReflectivity().parameter(MODES).parameter(PS_WEIGHT).build();
  }

  abstract Model model(BackgroundVpvs background);

  /** An output as a function of the unknowns. */
  abstract ToDoubleFunction<double[]> result(Output output, BackgroundVpvs background);

  /** For each output that a solution can leave undefined, a phrase for those samples. */
  Map<Output, String> gaps() {
    return Map.of();
  }

  /** The value of the third unknown, if it is not to be fitted. */
  OptionalDouble fixedThird(Settings settings) {
    return OptionalDouble.empty();
  }

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  final Availability availabilityOn(List<AngleStack> stacks, Settings settings) {
    settings.requireFor(descriptor());
    List<Integer> used =
        IntStream.range(0, stacks.size())
            .filter(s -> weight(stacks.get(s), settings) > 0)
            .boxed()
            .toList();
    long distinct =
        used.stream()
            .map(s -> List.of(stacks.get(s).mode(), stacks.get(s).angle()))
            .distinct()
            .count();
    return distinct >= leastStacks(settings)
        ? Availability.reading(used)
        : Availability.unavailable(
            format(
                "It needs %d different stacks of the modes chosen (two suffice with damping). %s",
                leastStacks(settings), Stacks.inventory(stacks)));
  }

  @Override
  final Kernel bindTo(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    return new InversionKernel(
        this, stacks, availability(stacks, settings).require().stacksRead(), settings);
  }

  final int leastStacks(Settings settings) {
    return settings.number(DAMPING) > 0 || fixedThird(settings).isPresent() ? 2 : 3;
  }

  /**
   * The weight of a stack's squared residual. Nothing converts at normal incidence, so that says
   * nothing.
   */
  static double weight(AngleStack stack, Settings settings) {
    String modes = settings.text(MODES);
    if (stack.mode() == WaveMode.PP) {
      return modes.equals("ps") ? 0 : 1;
    }
    return modes.equals("pp") || stack.maxAngle() == 0 ? 0 : settings.number(PS_WEIGHT);
  }
}
