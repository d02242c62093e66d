package org.avoj.viewer;

import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.avoj.report.plot.Raster;
import org.avoj.signal.Subsample;

/** The points of a crossplot: two outputs at the same places. Either may be undefined. */
public final class CrossplotPoints {
  static final CrossplotPoints EMPTY = new CrossplotPoints(new float[0], new float[0]);

  private final float[] xs;
  private final float[] ys;

  CrossplotPoints(float[] xs, float[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** A point for each cell of two rasters on one grid, a column after another. */
  static CrossplotPoints of(Raster x, Raster y) {
    return new CrossplotPoints(cells(x), cells(y));
  }

  /** The indexes of the points that lie in a lasso. */
  BitSet within(Lasso lasso) {
    BitSet inside = new BitSet();
    if (lasso.isClosed()) {
      BiPredicate<Float, Float> test = lasso.interior();
      for (int point = 0; point < xs.length; point++) {
        inside.set(point, isDefined(point) && test.test(xs[point], ys[point]));
      }
    }
    return inside;
  }

  /** At most so many of the defined points, from all over. */
  CrossplotPoints thinned(int most) {
    int[] defined = IntStream.range(0, xs.length).filter(this::isDefined).toArray();
    int[] kept = Subsample.over(defined.length, most);
    CrossplotPoints fewer = new CrossplotPoints(new float[kept.length], new float[kept.length]);
    for (int k = 0; k < kept.length; k++) {
      fewer.xs[k] = xs[defined[kept[k]]];
      fewer.ys[k] = ys[defined[kept[k]]];
    }
    return fewer;
  }

  double[] xs() {
    return IntStream.range(0, xs.length).mapToDouble(point -> xs[point]).toArray();
  }

  double[] ys() {
    return IntStream.range(0, ys.length).mapToDouble(point -> ys[point]).toArray();
  }

  private boolean isDefined(int point) {
    return Float.isFinite(xs[point]) && Float.isFinite(ys[point]);
  }

  private static float[] cells(Raster raster) {
    int rows = raster.down().count();
    float[] cells = new float[raster.across().count() * rows];
    for (int x = 0; x < raster.across().count(); x++) {
      System.arraycopy(raster.column(x), 0, cells, x * rows, rows);
    }
    return cells;
  }
}
