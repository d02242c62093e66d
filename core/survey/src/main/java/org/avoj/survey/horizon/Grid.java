package org.avoj.survey.horizon;

import java.util.stream.DoubleStream;
import org.avoj.survey.volume.MapPoint;

/**
 * A gridded surface.
 *
 * @param values one for each node, in the lattice's order; NaN for a null
 */
@SuppressWarnings("ArrayRecordComponent") // Grids are never compared.
public record Grid(Lattice lattice, double[] values) implements Horizon.Shape {
  /** Trace headers often round coordinates to this, in map units. */
  private static final double ROUNDING = 1;

  @Override
  public DoubleStream z() {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value));
  }

  @Override
  public Grid scaled(double factor) {
    return new Grid(lattice.scaled(factor), values);
  }

  /** Bilinear. It is NaN outside the grid and in a cell with a null corner, bar the cell's rim. */
  public double at(MapPoint point) {
    double i = lattice.fastIndex(point);
    double j = lattice.slowIndex(point);
    double inCell = between(i, j);
    return Double.isNaN(inCell)
        ? between(ontoRim(i, lattice.fast()), ontoRim(j, lattice.slow()))
        : inCell;
  }

  private static double ontoRim(double index, Lattice.Axis axis) {
    double tolerance = Math.min(0.1, ROUNDING / axis.step());
    return Math.abs(index - Math.rint(index)) <= tolerance ? Math.rint(index) : index;
  }

  private double between(double i, double j) {
    if (!(i >= 0 && j >= 0 && i <= lattice.fast().nodes() - 1 && j <= lattice.slow().nodes() - 1)) {
      return Double.NaN;
    }
    double before = alongRun(i, (int) j);
    return before + (j % 1) * (alongRun(i, (int) Math.ceil(j)) - before);
  }

  private double alongRun(double i, int run) {
    int start = run * lattice.fast().nodes();
    double before = values[start + (int) i];
    return before + (i % 1) * (values[start + (int) Math.ceil(i)] - before);
  }
}
