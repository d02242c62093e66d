package org.avoj.signal.gather;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Position;
import org.jspecify.annotations.Nullable;

/**
 * Weights that interpolate between scattered places, from the nearest in each quadrant. They are
 * linear along a line, close to bilinear on a grid, and exact for a plane. Inverse distance alone
 * is not, and would print the grid of the picks on the far stack.
 */
public final class Interpolation {
  /** Keeps a weight finite on a grid line, as a share of the distance. */
  private static final double SOFTENING = 0.01;

  /** Weights whose sizes add up to more than this extrapolate too far. */
  private static final double MAX_GAIN = 3;

  /** The order in which places are kept. */
  public static final Comparator<Position> ORDER =
      Comparator.comparingInt(Position::inline).thenComparingInt(Position::crossline);

  private final List<Position> places;
  private @Nullable Quadrants quadrants;

  /** Takes one place or more, in {@link #ORDER}. It may be shared between threads. */
  public Interpolation(List<Position> places) {
    this.places = places;
  }

  /** The weight of each place that counts, by its index. They add up to 1. */
  public Map<Integer, Double> weights(Position at) {
    int own = places.size() == 1 ? 0 : Collections.binarySearch(places, at, ORDER);
    int[] nearest = own >= 0 ? new int[] {own} : quadrants().nearest(at);
    if (nearest.length == 1) {
      return Map.of(nearest[0], 1.0);
    }
    double[][] offsets =
        IntStream.of(nearest)
            .mapToObj(places::get)
            .map(
                p ->
                    new double[] {
                      (double) p.inline() - at.inline(), (double) p.crossline() - at.crossline()
                    })
            .toArray(double[][]::new);
    double[] byArea =
        MathArrays.normalizeArray(
            IntStream.range(0, nearest.length).mapToDouble(k -> 1 / area(offsets[k])).toArray(), 1);
    double[] planar = tilted(byArea, offsets);
    double[] chosen = DoubleStream.of(planar).map(Math::abs).sum() <= MAX_GAIN ? planar : byArea;
    Map<Integer, Double> weights = new TreeMap<>();
    IntStream.range(0, nearest.length).forEach(k -> weights.put(nearest[k], chosen[k]));
    return weights;
  }

  /** Built when first needed, since a cube with a trace at each gather never needs it. */
  private synchronized Quadrants quadrants() {
    if (quadrants == null) {
      quadrants = new Quadrants(places);
    }
    return quadrants;
  }

  private static double area(double[] offset) {
    double least = SOFTENING * Math.hypot(offset[0], offset[1]);
    return (Math.abs(offset[0]) + least) * (Math.abs(offset[1]) + least);
  }

  /** The weights of a plane fitted with the given ones. Places in a row give it one slope only. */
  private static double[] tilted(double[] weights, double[][] offsets) {
    double[] centre = MatrixUtils.createRealMatrix(offsets).preMultiply(weights);
    double[][] rows =
        IntStream.range(0, weights.length)
            .mapToObj(
                k ->
                    MathArrays.scale(
                        Math.sqrt(weights[k]), MathArrays.ebeSubtract(offsets[k], centre)))
            .toArray(double[][]::new);
    SingularValueDecomposition spread =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
    double[] planar = weights.clone();
    double[] sizes = spread.getSingularValues();
    for (int axis = 0; axis < sizes.length && sizes[axis] > 1e-9 * sizes[0]; axis++) {
      double lean =
          MathArrays.linearCombination(centre, spread.getV().getColumn(axis)) / sizes[axis];
      for (int k = 0; k < planar.length; k++) {
        planar[k] -= Math.sqrt(weights[k]) * spread.getU().getEntry(k, axis) * lean;
      }
    }
    return planar;
  }
}
