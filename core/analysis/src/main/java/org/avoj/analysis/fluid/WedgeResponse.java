package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.avoj.api.FluidModel;

/**
 * What one attribute reads at the top of a wedge of the reservoir's rock.
 *
 * @param readings for each fluid, at the same thicknesses, from none upwards
 */
public record WedgeResponse(
    FluidDiscrimination.Ranked form, Map<PoreFluid, List<Reading>> readings) {
  /**
   * The attribute at one thickness, in metres. It is NaN where undefined.
   *
   * @param value without noise
   * @param noise two noisy readings in three lie within this of the value
   */
  public record Reading(double thickness, double value, double noise) {}

  /** Whether the attribute alone tells gas from brine where the rock varies too. */
  public boolean canTellGas() {
    return form.separation() >= FluidModel.LEAST_SEPARATION;
  }

  public List<Reading> with(PoreFluid fluid) {
    return requireNonNull(readings.get(fluid));
  }

  /**
   * The whole metres from which a fluid's reading and brine's stay further apart than the sum of
   * their noise. Empty if they are not so at the thick end.
   */
  public OptionalDouble leastThickness(PoreFluid fluid) {
    List<Reading> own = with(fluid);
    int first = own.size();
    while (first > 1 && clearance(fluid, first - 1) > 0) {
      first--;
    }
    if (first == own.size()) {
      return OptionalDouble.empty();
    }
    double clear = clearance(fluid, first);
    double hidden = clearance(fluid, first - 1);
    double share = hidden < 0 ? clear / (clear - hidden) : 0;
    double thickness = own.get(first).thickness();
    return OptionalDouble.of(
        Math.ceil(thickness - share * (thickness - own.get(first - 1).thickness())));
  }

  private double clearance(PoreFluid fluid, int k) {
    Reading own = with(fluid).get(k);
    Reading wet = with(PoreFluid.BRINE).get(k);
    return Math.abs(own.value() - wet.value()) - own.noise() - wet.noise();
  }
}
