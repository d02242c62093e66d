package org.avoj.report.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The visible part of a curve against time, with no more points than its pixels can show. */
final class TimedValues {
  private record Point(double value, double time) {}

  private static final Point BREAK = new Point(Double.NaN, Double.NaN);

  private final TimeScale scale;
  private final List<Point> points = new ArrayList<>();

  /** The latest points, which all lie in one row of pixels. */
  private final List<Point> row = new ArrayList<>();

  TimedValues(TimeScale scale) {
    this.scale = scale;
  }

  /** Adds the next point. One that is NaN or out of sight breaks the curve. */
  void add(double value, double time) {
    if (Double.isNaN(value) || !scale.shown().contains(time)) {
      lift();
      return;
    }
    if (!row.isEmpty() && Math.abs(time - row.get(0).time()) > scale.msPerPixel()) {
      endRow();
    }
    row.add(new Point(value, time));
  }

  /** Breaks the curve. */
  void lift() {
    if (!row.isEmpty()) {
      endRow();
      points.add(BREAK);
    }
  }

  double[] values() {
    return all().mapToDouble(Point::value).toArray();
  }

  double[] times() {
    return all().mapToDouble(Point::time).toArray();
  }

  boolean isEmpty() {
    return DoubleStream.of(values()).allMatch(Double::isNaN);
  }

  private Stream<Point> all() {
    return Stream.concat(points.stream(), row.stream());
  }

  /** Keeps the extremes, so that no spike is lost. */
  private void endRow() {
    Comparator<Point> byValue = Comparator.comparingDouble(Point::value);
    Point least = row.stream().min(byValue).orElseThrow();
    Point most = row.stream().max(byValue).orElseThrow();
    row.stream().filter(point -> point.equals(least) || point.equals(most)).forEach(points::add);
    row.clear();
  }
}
