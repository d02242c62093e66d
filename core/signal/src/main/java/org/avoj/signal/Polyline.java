package org.avoj.signal;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A function given at points, and straight between them. */
public final class Polyline {
  private final double[] x;
  private final double[] y;

  private Polyline(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /**
   * A line through points in any order. Those with NaN are left out, and repeats of an x are
   * averaged.
   */
  public static Polyline of(double[] x, double[] y) {
    if (isAscendingAndWhole(x, y)) {
      return new Polyline(x.clone(), y.clone());
    }
    TreeMap<Double, Double> points =
        IntStream.range(0, x.length)
            .filter(i -> !Double.isNaN(x[i] + y[i]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> x[i] + 0.0, TreeMap::new, Collectors.averagingDouble(i -> y[i])));
    return new Polyline(
        points.keySet().stream().mapToDouble(v -> v).toArray(),
        points.values().stream().mapToDouble(v -> v).toArray());
  }

  private static boolean isAscendingAndWhole(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i] + y[i]) || (i > 0 && x[i] <= x[i - 1])) {
        return false;
      }
    }
    return true;
  }

  public int size() {
    return x.length;
  }

  public double x(int point) {
    return x[point];
  }

  public double y(int point) {
    return y[point];
  }

  /** The value at an x, or NaN outside the points. */
  public double at(double where) {
    return x.length > 0 && where >= x[0] && where <= x[x.length - 1] ? clamped(where) : Double.NaN;
  }

  /** Level beyond the first and last point. */
  public double clamped(double where) {
    int found = Arrays.binarySearch(x, where);
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == x.length) {
      return y[found >= 0 ? found : Math.min(after, x.length - 1)];
    }
    return y[after - 1]
        + (y[after] - y[after - 1]) * (where - x[after - 1]) / (x[after] - x[after - 1]);
  }
}
