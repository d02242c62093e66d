package org.avoj.survey.well;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One log at the even times of a {@link WellInTime}, with NaN in its gaps. */
public final class TimedCurve {
  private final double[] values;
  private final BitSet predicted;

  /** {@code predicted} tells by index which values came from other curves, not from a tool. */
  public TimedCurve(double[] values, IntPredicate predicted) {
    this.values = values.clone();
    this.predicted = new BitSet();
    IntStream.range(0, values.length)
        .filter(i -> !Double.isNaN(values[i]))
        .filter(predicted)
        .forEach(this.predicted::set);
  }

  /** A curve of which nothing was predicted. */
  public static TimedCurve measured(double... values) {
    return new TimedCurve(values, i -> false);
  }

  public double at(int sample) {
    return values[sample];
  }

  public boolean isPredicted(int sample) {
    return predicted.get(sample);
  }

  /** NaN where the value was predicted. */
  public double measuredAt(int sample) {
    return isPredicted(sample) ? Double.NaN : values[sample];
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Whether it is all gap. */
  public boolean isEmpty() {
    return DoubleStream.of(values).allMatch(Double::isNaN);
  }
}
