package org.avoj.report.fluid;

import static org.avoj.api.internal.Words.format;

import java.util.OptionalDouble;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.FluidFeasibility;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.api.FluidModel;

/** Whether gas and oil would show, in a few sentences. */
public final class FluidAnswer {
  private FluidAnswer() {}

  public static String of(FluidFeasibility feasibility) {
    return verdict(feasibility) + " " + grounds(feasibility);
  }

  /** The first sentence, on gas. */
  static String verdict(FluidFeasibility feasibility) {
    if (!feasibility.discrimination().canTell(PoreFluid.GAS)) {
      return "These stacks cannot tell gas from brine here.";
    }
    OptionalDouble least = feasibility.leastThickness(PoreFluid.GAS);
    String best =
        feasibility.best().canTellGas()
            ? name(feasibility.best().form())
            : "the probability of gas";
    return least.isPresent()
        ? format("Gas would show in %.0f m of sand or more; use %s.", least.getAsDouble(), best)
        : format("Gas would show only faintly, however thick the sand; use %s.", best);
  }

  /** The separation of gas, and a word on oil. */
  static String grounds(FluidFeasibility feasibility) {
    FluidDiscrimination discrimination = feasibility.discrimination();
    return format(
        "The separation of gas from brine is %s, where 0.5 is a guess and %.2f is needed. %s: its"
            + " separation is %s.",
        separation(discrimination.separation(PoreFluid.GAS)),
        FluidModel.LEAST_SEPARATION,
        oil(feasibility),
        separation(discrimination.separation(PoreFluid.OIL)));
  }

  static String name(FluidDiscrimination.Ranked form) {
    return form.attribute().displayName() + (form.isBetweenBeds() ? " between beds" : "");
  }

  /** Never rounded up to the least that is needed, which would contradict the verdict. */
  static String separation(double value) {
    double least = FluidModel.LEAST_SEPARATION;
    return format("%.2f", value < least ? Math.min(value, least - 0.01) : value);
  }

  private static String oil(FluidFeasibility feasibility) {
    if (!feasibility.discrimination().canTell(PoreFluid.OIL)) {
      return "Oil cannot be told from brine";
    }
    OptionalDouble least = feasibility.leastThickness(PoreFluid.OIL);
    return least.isPresent()
        ? format("Oil would show in %.0f m or more", least.getAsDouble())
        : "Oil would show only faintly";
  }
}
