package org.avoj.analysis.trend;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.signal.Range;

/** Values of one property at two-way times in ms, from any number of wells. */
final class Readings {
  /** In ms. What a Gaussian of this width leaves of a series has half its power at 6 Hz. */
  static final double TREND_WIDTH = 40;

  /** Predicted values count for this much beside measured ones. */
  private static final double PREDICTED_WEIGHT = 0.25;

  private static final double REACH = 4;

  /** One value, of a tool or predicted from other curves. */
  record Reading(double time, double value, boolean isPredicted) {}

  private final NavigableMap<Double, List<Reading>> byTime;

  /** Leaves out the undefined ones. */
  Readings(Stream<Reading> readings) {
    byTime =
        readings
            .filter(reading -> Double.isFinite(reading.value()))
            .collect(Collectors.groupingBy(Reading::time, TreeMap::new, Collectors.toList()));
  }

  boolean isEmpty() {
    return byTime.isEmpty();
  }

  Range span() {
    return new Range(byTime.firstKey(), byTime.lastKey());
  }

  Stream<Reading> stream() {
    return byTime.values().stream().flatMap(List::stream);
  }

  /** The time of the reading that is nearest to a time. */
  double nearest(double time) {
    return Stream.of(byTime.floorKey(time), byTime.ceilingKey(time))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(near -> Math.abs(near - time)))
        .orElseThrow();
  }

  /** The values under 6 Hz: straight across gaps, and level beyond the ends. */
  double trendAt(double time) {
    return bridged(time, Reading::value);
  }

  /** How much of the trend at a time rests on predicted values, from 0 to 1. */
  double predictedShareAt(double time) {
    return bridged(time, reading -> reading.isPredicted() ? 1 : 0);
  }

  /** The Gaussian mean of the values, at a time that has some near it. */
  double meanAround(double time, double width) {
    return meanAround(time, width, Reading::value);
  }

  private double bridged(double time, ToDoubleFunction<Reading> of) {
    double above = requireNonNullElse(byTime.floorKey(time), byTime.firstKey());
    double below = requireNonNullElse(byTime.ceilingKey(time), byTime.lastKey());
    double upper = meanAround(above, TREND_WIDTH, of);
    return above == below
        ? upper
        : upper + (meanAround(below, TREND_WIDTH, of) - upper) * (time - above) / (below - above);
  }

  private double meanAround(double time, double width, ToDoubleFunction<Reading> of) {
    double sum = 0;
    double weights = 0;
    for (List<Reading> level : byTime.subMap(time - REACH * width, time + REACH * width).values()) {
      for (Reading reading : level) {
        double away = (reading.time() - time) / width;
        double weight = Math.exp(-away * away / 2) * (reading.isPredicted() ? PREDICTED_WEIGHT : 1);
        sum += weight * of.applyAsDouble(reading);
        weights += weight;
      }
    }
    return sum / weights;
  }
}
