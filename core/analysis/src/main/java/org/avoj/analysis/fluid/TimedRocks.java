package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.VpvsLimits;
import org.avoj.physics.Rock;
import org.avoj.physics.VtiMedium;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/**
 * A well's rocks with each fluid, as Backus averages over cells of equal two-way time with brine.
 * Gaps are closed up.
 *
 * @param top the first cell of the reservoir; no cell holds both reservoir and seal
 * @param base the first cell below it
 */
record TimedRocks(Map<PoreFluid, List<Rock>> cells, int top, int base) {
  static final double CELL_MS = 2;

  /** The seal is the rock within this many ms above the reservoir. */
  static final double SEAL_MS = 60;

  /** A seal needs this many cells. */
  private static final int LEAST_CELLS = 2;

  static TimedRocks of(FluidLogs logs) {
    List<WellLog.Sample> brine = logs.filledWith(PoreFluid.BRINE).complete();
    int top = (int) brine.stream().filter(s -> s.depth() < logs.reservoir().from()).count();
    int base = (int) brine.stream().filter(s -> s.depth() <= logs.reservoir().to()).count();
    double[] durations = durations(brine);
    List<Integer> starts = new ArrayList<>(starts(durations, 0, top));
    int topCell = starts.size();
    starts.addAll(starts(durations, top, base));
    int baseCell = starts.size();
    starts.addAll(starts(durations, base, brine.size()));
    starts.add(brine.size());
    if (topCell < LEAST_CELLS || baseCell == topCell) {
      throw new BadInputException(
          "To model the reservoir's top, the log needs Vp, Vs and density in the reservoir and for"
              + " about 10 m above it. Check the reservoir's depths.");
    }
    Map<PoreFluid, List<Rock>> cells = new EnumMap<>(PoreFluid.class);
    for (PoreFluid fluid : PoreFluid.values()) {
      List<Rock> rocks =
          logs.filledWith(fluid).complete().stream().map(WellLog.Sample::rock).toList();
      cells.put(
          fluid,
          IntStream.range(1, starts.size())
              .mapToObj(
                  k -> VtiMedium.backus(rocks.subList(starts.get(k - 1), starts.get(k))).vertical())
              .toList());
    }
    return new TimedRocks(cells, topCell, baseCell);
  }

  List<Rock> with(PoreFluid fluid) {
    return requireNonNull(cells.get(fluid));
  }

  /** The Backus average of the rock just above the reservoir. */
  Rock seal() {
    int first = Math.max(0, top - (int) (SEAL_MS / CELL_MS));
    return VtiMedium.backus(with(PoreFluid.BRINE).subList(first, top)).vertical();
  }

  /** The two-way time in ms from the reservoir's top to that of each cell, and to the log's end. */
  double[] times(PoreFluid fluid) {
    List<Rock> wet = with(PoreFluid.BRINE);
    double[] times = new double[wet.size() + 1];
    times[0] = -top * CELL_MS;
    for (int k = 0; k < wet.size(); k++) {
      times[k + 1] = times[k] + CELL_MS * wet.get(k).vp() / with(fluid).get(k).vp();
    }
    return times;
  }

  /** The background Vp/Vs of the wet log, within what attributes accept. */
  double vpvs() {
    double meanSquare =
        with(PoreFluid.BRINE).stream()
            .mapToDouble(rock -> Math.pow(rock.vs() / rock.vp(), 2))
            .average()
            .orElseThrow();
    return new Range(VpvsLimits.LEAST, VpvsLimits.GREATEST).clamp(1 / Math.sqrt(meanSquare));
  }

  /** The mean change of ln Vp, ln Vs and ln ρ in the reservoir, from brine to gas. */
  List<Double> gasEffect() {
    return Stream.<ToDoubleFunction<Rock>>of(Rock::vp, Rock::vs, Rock::rho)
        .map(
            property ->
                IntStream.range(top, base)
                    .mapToDouble(
                        k ->
                            Math.log(
                                property.applyAsDouble(with(PoreFluid.GAS).get(k))
                                    / property.applyAsDouble(with(PoreFluid.BRINE).get(k))))
                    .average()
                    .orElseThrow())
        .toList();
  }

  /** The two-way time through each sample, in ms. */
  private static double[] durations(List<WellLog.Sample> samples) {
    double step =
        samples.size() < 2
            ? 0
            : StatUtils.percentile(
                IntStream.range(1, samples.size())
                    .mapToDouble(i -> samples.get(i).depth() - samples.get(i - 1).depth())
                    .toArray(),
                50);
    return samples.stream().mapToDouble(sample -> 2000 * step / sample.vp()).toArray();
  }

  /** The first sample of each cell, among some samples. */
  private static List<Integer> starts(double[] durations, int from, int to) {
    List<Integer> starts = new ArrayList<>();
    double time = 0;
    for (int i = from; i < to; i++) {
      if (time >= starts.size() * CELL_MS) {
        starts.add(i);
      }
      time += durations[i];
    }
    return starts;
  }
}
