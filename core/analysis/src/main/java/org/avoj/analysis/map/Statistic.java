package org.avoj.analysis.map;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What stands for the values in a window. It is undefined unless all of them are defined. */
public enum Statistic {
  MIN,
  MAX,
  MEAN,
  RMS;

  /** Whether it is one of the values, and so has a time. */
  public boolean isExtreme() {
    return this == MIN || this == MAX;
  }

  /**
   * The statistic of two or more evenly spaced values, from one end of a window to the other.
   *
   * @param guide an extreme is sought in this, and the value is taken where it lies
   */
  float of(float[] values, float[] guide) {
    if (definedIn(guide) < guide.length) {
      return Float.NaN;
    }
    return switch (this) {
      case MIN -> values[highest(guide, -1)];
      case MAX -> values[highest(guide, 1)];
      case MEAN -> (float) average(values, value -> value);
      case RMS -> (float) Math.sqrt(average(values, value -> value * value));
    };
  }

  /** The mean of orientations in degrees, by their doubled angles: 179 and 1 give 0. */
  static float meanOrientation(float[] degrees) {
    double sine = average(degrees, angle -> Math.sin(2 * Math.toRadians(angle)));
    double cosine = average(degrees, angle -> Math.cos(2 * Math.toRadians(angle)));
    return (float) (Math.toDegrees(Math.atan2(sine, cosine)) / 2 + 180) % 180;
  }

  static long definedIn(float[] values) {
    return IntStream.range(0, values.length).filter(k -> Float.isFinite(values[k])).count();
  }

  private static int highest(float[] values, int sign) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
        .orElseThrow();
  }

  /** By the trapezoidal rule, so that the result belongs to the window and not to the spacing. */
  private static double average(float[] values, DoubleUnaryOperator term) {
    return IntStream.range(1, values.length)
        .mapToDouble(k -> (term.applyAsDouble(values[k - 1]) + term.applyAsDouble(values[k])) / 2)
        .average()
        .orElseThrow();
  }
}
