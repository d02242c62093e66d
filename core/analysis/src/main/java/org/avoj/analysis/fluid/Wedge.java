package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.fluid.SimulatedStacks.Event;
import org.avoj.api.Attribute;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;

/** What a survey would record of a uniform sand of growing thickness, with its seal all round. */
final class Wedge {
  /** The thicknesses, from none. Each adds about {@link #STEP_MS} of wet sand. */
  private static final int THICKNESSES = 31;

  private static final double STEP_MS = 2;

  /** Each thickness is recorded so many times, with other noise. */
  private static final int REPEATS = 16;

  /** The noise at a thickness is pooled with that of so many on either side, to about 8%. */
  private static final int NEIGHBOURS = 5;

  /** The share of a Gaussian within one standard deviation. */
  private static final double WITHIN_SIGMA = 0.683;

  private static final long SEED = 1973;

  private record Recordings(SimulatedStacks clean, SimulatedStacks noisy) {}

  private final Sampling metres;
  private final Map<PoreFluid, Recordings> recordings = new EnumMap<>(PoreFluid.class);

  /** A wedge that has these reflectors at its top. */
  Wedge(FluidSurvey survey, Map<PoreFluid, Reflector> tops) {
    double wetVp = requireNonNull(tops.get(PoreFluid.BRINE)).lower().vp();
    metres = new Sampling(0, Math.max(1, Math.rint(wetVp * STEP_MS / 2000)), THICKNESSES);
    tops.forEach(
        (fluid, top) -> {
          SimulatedStacks noisy = record(survey, top, REPEATS);
          noisy.disturb(new Random(SEED));
          recordings.put(fluid, new Recordings(record(survey, top, 1), noisy));
        });
  }

  /** What an attribute, which must be able to run, reads at the top with each fluid. */
  Map<PoreFluid, List<WedgeResponse.Reading>> read(Attribute attribute, Settings settings) {
    Map<PoreFluid, List<WedgeResponse.Reading>> readings = new EnumMap<>(PoreFluid.class);
    recordings.forEach(
        (fluid, stacks) -> {
          double[] clean = stacks.clean().atTops(attribute, settings).orElseThrow();
          double[] noisy = stacks.noisy().atTops(attribute, settings).orElseThrow();
          readings.put(
              fluid,
              IntStream.range(0, THICKNESSES)
                  .mapToObj(
                      k ->
                          new WedgeResponse.Reading(metres.at(k), clean[k], noise(clean, noisy, k)))
                  .toList());
        });
    return readings;
  }

  private SimulatedStacks record(FluidSurvey survey, Reflector top, int repeats) {
    Reflector base = new Reflector(top.lower(), top.upper());
    List<Event> events = new ArrayList<>();
    for (int well = 0; well < repeats * THICKNESSES; well++) {
      double time = SimulatedStacks.topOf(well);
      int step = well / repeats;
      events.add(new Event(time, top));
      events.add(new Event(time + 2000 * metres.at(step) / top.lower().vp(), base));
    }
    return new SimulatedStacks(survey, repeats * THICKNESSES, events);
  }

  /** A quantile, because ratios have long tails. Undefined readings sort last, as the worst. */
  private static double noise(double[] clean, double[] noisy, int at) {
    double[] errors =
        IntStream.range(
                REPEATS * Math.max(0, at - NEIGHBOURS),
                REPEATS * Math.min(THICKNESSES, at + NEIGHBOURS + 1))
            .mapToDouble(well -> Math.abs(noisy[well] - clean[well / REPEATS]))
            .sorted()
            .toArray();
    return errors[(int) (WITHIN_SIGMA * errors.length)];
  }
}
