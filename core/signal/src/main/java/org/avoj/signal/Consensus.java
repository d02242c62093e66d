package org.avoj.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Which events agree with those around them on some measure of mismatch. What processing left in a
 * stack changes slowly with time, whereas tuning belongs to one event. Each event counts once,
 * however bright it is.
 *
 * @param leastTolerance a departure from the trend of the neighbours that always passes
 * @param mostTolerance one that never passes, however widely they scatter
 */
record Consensus(double leastTolerance, double mostTolerance) {
  /** The fewest events that are evidence. */
  static final int QUORUM = 3;

  private static final int NEIGHBOURS = 7;

  /** Among fewer events, a slope could be drawn through the one that is tuned. */
  private static final int LEAST_FOR_SLOPE = 5;

  /** The tolerance, in median departures. */
  private static final double SCATTERS = 3;

  private record Reading(double time, double value) {}

  /** Of events in order of time, those that lie on the trend of a majority of their neighbours. */
  List<Event> among(List<Event> events, ToDoubleFunction<Event> measure) {
    List<Reading> readings =
        events.stream().map(e -> new Reading(e.centre(), measure.applyAsDouble(e))).toList();
    List<Event> agreeing = new ArrayList<>();
    for (int e = 0; e < events.size(); e++) {
      List<Reading> around =
          readings.subList(Math.max(0, e - NEIGHBOURS), Math.min(events.size(), e + NEIGHBOURS));
      if (agrees(readings.get(e), around)) {
        agreeing.add(events.get(e));
      }
    }
    return agreeing;
  }

  private boolean agrees(Reading own, List<Reading> around) {
    List<Reading> nearest = new ArrayList<>(around);
    nearest.sort(Comparator.comparingDouble(other -> Math.abs(other.time - own.time)));
    nearest = nearest.subList(0, Math.min(NEIGHBOURS, nearest.size()));
    double slope = nearest.size() < LEAST_FOR_SLOPE ? 0 : medianSlope(nearest);
    double[] levels = new double[nearest.size()];
    for (int k = 0; k < levels.length; k++) {
      levels[k] = nearest.get(k).value - slope * (nearest.get(k).time - own.time);
    }
    double trend = median(levels);
    double[] departures = new double[levels.length];
    int close = 0;
    for (int k = 0; k < levels.length; k++) {
      departures[k] = Math.abs(levels[k] - trend);
      close += departures[k] <= mostTolerance ? 1 : 0;
    }
    double tolerance =
        Math.max(leastTolerance, Math.min(mostTolerance, SCATTERS * median(departures)));
    return departures[0] <= tolerance && close >= QUORUM && 2 * close > levels.length;
  }

  /** The Theil-Sen estimate. */
  private static double medianSlope(List<Reading> readings) {
    double[] slopes = new double[readings.size() * (readings.size() - 1) / 2];
    int pair = 0;
    for (int k = 0; k < readings.size(); k++) {
      Reading a = readings.get(k);
      for (Reading b : readings.subList(0, k)) {
        slopes[pair++] = (a.value - b.value) / (a.time - b.time);
      }
    }
    return median(slopes);
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }
}
