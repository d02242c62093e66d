package org.avoj.report.plot;

import edu.mines.jtk.util.AxisTics;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Sampling;

/**
 * One axis of a plot.
 *
 * @param from the value at the left, or at the bottom
 * @param to the value at the right, or at the top
 */
public record Axis(String label, double from, double to, boolean wholeNumbers) {
  private static final int FEWEST_SURE_TICKS = 6;
  private static final int ROUNDING_TICKS = 12;

  /** Widens an axis that has no extent. */
  public Axis {
    if (!Double.isFinite(from + to)) {
      from = 0;
      to = 1;
    } else if (Math.abs(to - from) <= 1e-9 * Math.abs(from) + 1e-30) {
      double pad = Math.max(1e-3, Math.abs(from) * 0.01);
      to = from + pad;
      from -= pad;
    }
  }

  public Axis(String label, double from, double to) {
    this(label, from, to, false);
  }

  /** Covers the cells of some samples. */
  public static Axis around(String label, Sampling samples) {
    return new Axis(
        label, samples.at(-0.5), samples.at(samples.count() - 0.5), samples.step() >= 1);
  }

  /** Covers the finite values, with a little room. */
  public static Axis covering(String label, double[]... values) {
    DoubleSummaryStatistics range =
        Stream.of(values)
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .summaryStatistics();
    double room = 0.05 * (range.getMax() - range.getMin());
    return new Axis(label, range.getMin() - room, range.getMax() + room);
  }

  /** Covers the finite values, with zero in the middle. */
  public static Axis symmetric(String label, double[]... values) {
    Axis covering = covering(label, values);
    double reach = Math.max(Math.abs(covering.from), Math.abs(covering.to));
    return new Axis(label, -reach, reach);
  }

  /** This axis the other way round, as for time running down. */
  public Axis reversed() {
    return new Axis(label, to, from, wholeNumbers);
  }

  /** This axis so many times as long, about its middle. */
  Axis widened(double factor) {
    return new Axis(label, value(0.5 - factor / 2), value(0.5 + factor / 2), wholeNumbers);
  }

  /** Where a value lies: 0 at {@code from} and 1 at {@code to}. */
  public double fraction(double value) {
    return (value - from) / (to - from);
  }

  /** The inverse of {@link #fraction}. */
  public double value(double fraction) {
    return from + fraction * (to - from);
  }

  /** This axis, which must ascend, widened to round ends. */
  public Axis rounded() {
    double step = new AxisTics(from, to, ROUNDING_TICKS).getDeltaMajor();
    return new Axis(label, step * Math.floor(from / step), step * Math.ceil(to / step));
  }

  /** Up to so many round values. */
  public double[] ticks(int most) {
    AxisTics ticks = new AxisTics(Math.min(from, to), Math.max(from, to), Math.max(2, most));
    // Where no round step gives two ticks, JTK takes the ends. More ticks are better than those.
    if (most < FEWEST_SURE_TICKS && ticks.getDeltaMajor() >= Math.abs(to - from)) {
      return ticks(most + 1);
    }
    return IntStream.range(0, ticks.getCountMajor())
        .mapToDouble(
            k ->
                Math.rint(ticks.getFirstMajor() / ticks.getDeltaMajor() + k)
                    * ticks.getDeltaMajor())
        .filter(tick -> !wholeNumbers || Math.abs(tick - Math.rint(tick)) < 1e-6)
        .toArray();
  }
}
