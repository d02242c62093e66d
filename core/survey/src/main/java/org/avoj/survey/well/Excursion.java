package org.avoj.survey.well;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A few samples inside a log, and how a curve there stands against the rock on either side. A curve
 * has a value for each depth, NaN where it is missing; so is a figure that lacks what it needs.
 *
 * @param depths those of the whole log, in metres
 */
@SuppressWarnings("ArrayRecordComponent") // Excursions are never compared.
record Excursion(double[] depths, int first, int last) {
  /** A side is this many metres of the log, and at least so many samples. */
  private static final double SIDE = 2;

  private static final int SIDE_SAMPLES = 7;

  /** The standard deviation of normal noise, over its median absolute deviation. */
  private static final double SIGMA_PER_MAD = 1.4826;

  /** By how much all its samples lie beyond both their neighbours. Not positive at a step. */
  double jump(double[] curve) {
    return beyond(curve, curve[first - 1], curve[last + 1]);
  }

  /** By how much all its samples lie beyond their neighbours and the medians of both sides. */
  double height(double[] curve) {
    return beyond(
        curve, curve[first - 1], curve[last + 1], median(above(curve)), median(below(curve)));
  }

  /**
   * The mean distance of its samples from the nearer side's median. A sample that only repeats a
   * neighbour, as within a bed of a blocky log, adds nothing.
   */
  double departure(double[] curve) {
    double above = median(above(curve));
    double below = median(below(curve));
    return inside(curve)
        .filter(Double::isFinite)
        .map(
            value ->
                value == curve[first - 1] || value == curve[last + 1]
                    ? 0
                    : Math.min(Math.abs(value - above), Math.abs(value - below)))
        .average()
        .orElse(Double.NaN);
  }

  /** A robust standard deviation of the two sides, each about its own median. */
  double scatter(double[] curve) {
    return SIGMA_PER_MAD
        * median(DoubleStream.concat(deviations(above(curve)), deviations(below(curve))).toArray());
  }

  private double beyond(double[] curve, double... levels) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = first; i <= last; i++) {
      for (double level : levels) {
        least = Math.min(least, curve[i] - level);
        greatest = Math.max(greatest, curve[i] - level);
      }
    }
    return Math.max(least, -greatest);
  }

  private DoubleStream inside(double[] curve) {
    return IntStream.rangeClosed(first, last).mapToDouble(i -> curve[i]);
  }

  private double[] above(double[] curve) {
    return side(curve, first, -1);
  }

  private double[] below(double[] curve) {
    return side(curve, last, 1);
  }

  private double[] side(double[] curve, int edge, int direction) {
    return IntStream.iterate(
            edge + direction,
            i ->
                i >= 0
                    && i < curve.length
                    && (Math.abs(i - edge) <= SIDE_SAMPLES
                        || Math.abs(depths[i] - depths[edge]) <= SIDE),
            i -> i + direction)
        .mapToDouble(i -> curve[i])
        .filter(Double::isFinite)
        .toArray();
  }

  private static DoubleStream deviations(double[] values) {
    double median = median(values);
    return DoubleStream.of(values).map(value -> Math.abs(value - median));
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }
}
