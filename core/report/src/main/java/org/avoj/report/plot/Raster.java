package org.avoj.report.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;

/** Values on a regular grid, a column after another, with NaN for undefined. */
public final class Raster {
  private static final int MAX_SORTED = 20_000;

  private final Sampling across;
  private final Sampling down;
  private final float[][] columns;

  /** A raster that is undefined throughout. */
  public Raster(Sampling across, Sampling down) {
    this.across = across;
    this.down = down;
    columns = new float[across.count()][down.count()];
    for (float[] column : columns) {
      Arrays.fill(column, Float.NaN);
    }
  }

  public Sampling across() {
    return across;
  }

  public Sampling down() {
    return down;
  }

  /** The live array of one column. */
  public float[] column(int x) {
    return columns[x];
  }

  /** Fills a column from a trace whose axis includes this raster's. */
  public void setColumn(int x, float[] trace, Sampling axis, double factor) {
    int first = (int) Math.round(axis.indexOf(down.start()));
    int stride = (int) Math.round(down.step() / axis.step());
    float[] column = columns[x];
    for (int y = 0; y < column.length; y++) {
      column[y] = (float) factor * trace[first + y * stride];
    }
  }

  /** The value of the cell that holds a point; NaN outside. */
  public float at(double x, double y) {
    long column = Math.round(across.indexOf(x));
    long row = Math.round(down.indexOf(y));
    return column < 0 || column >= across.count() || row < 0 || row >= down.count()
        ? Float.NaN
        : columns[(int) column][(int) row];
  }

  boolean hasAny(RasterMask cells) {
    for (int x = 0; x < columns.length; x++) {
      if (hasAny(cells, x)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasAny(RasterMask cells, int x) {
    for (int y = 0; y < columns[x].length; y++) {
      if (cells.contains(x, y)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A sample of the values, as one column, in which those of some cells do not set the colours of
   * the rest. If they are most of the defined cells, they are the picture, and stay.
   */
  public Raster apartFrom(RasterMask doubtful) {
    int[] cells = sampledCells();
    Raster rest = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, cells.length));
    int majority = 0;
    for (int k = 0; k < cells.length; k++) {
      boolean isDoubtful = doubtful.contains(cells[k] / down.count(), cells[k] % down.count());
      float value = valueOf(cells[k]);
      rest.columns[0][k] = isDoubtful ? Float.NaN : value;
      majority += !Float.isFinite(value) ? 0 : isDoubtful ? -1 : 1;
    }
    return majority > 0 ? rest : this;
  }

  /**
   * A quantile of a function of the defined values, from a sample of them; NaN if there are none.
   */
  public double quantile(double share, DoubleUnaryOperator function) {
    int[] cells = sampledCells();
    double[] sample = new double[cells.length];
    int count = 0;
    for (int cell : cells) {
      float value = valueOf(cell);
      sample[count] = Float.isFinite(value) ? function.applyAsDouble(value) : Double.NaN;
      count += Double.isNaN(sample[count]) ? 0 : 1;
    }
    return StatUtils.percentile(sample, 0, count, Math.max(1e-9, 100 * share));
  }

  /** Cells are numbered down one column after another. */
  private int[] sampledCells() {
    return Subsample.over(across.count() * down.count(), MAX_SORTED);
  }

  private float valueOf(int cell) {
    return columns[cell / down.count()][cell % down.count()];
  }
}
