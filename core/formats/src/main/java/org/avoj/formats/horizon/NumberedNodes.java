package org.avoj.formats.horizon;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.formats.horizon.HorizonOptions.Role;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.horizon.Grid;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** EarthVision exports a grid as its defined nodes, each with the number of its column and row. */
final class NumberedNodes {
  private static final int MAX_NODES = 50_000_000;

  private final double[] columns;
  private final double[] rows;
  private final PickColumns picks;

  private NumberedNodes(Column column, Column row, PickColumns picks) {
    columns = fromZero(column);
    rows = fromZero(row);
    this.picks = picks;
  }

  /** Empty unless the rows of a table are distinct nodes of one lattice. */
  static Optional<Grid> grid(Table table, PickColumns picks) {
    return table
        .find("column", "col")
        .filter(column -> picks.get(Role.NAME).isEmpty())
        .flatMap(column -> table.find("row").map(row -> new NumberedNodes(column, row, picks)))
        .flatMap(nodes -> nodes.lattice().flatMap(nodes::filled));
  }

  private static double[] fromZero(Column numbers) {
    double least = numbers.defined().min().orElse(0);
    return DoubleStream.of(numbers.values()).map(number -> Math.rint(number - least)).toArray();
  }

  /** Fitted, since the header does not give a rotation. */
  private Optional<Lattice> lattice() {
    RealMatrix terms =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, rows.length)
                .mapToObj(k -> new double[] {1, columns[k], rows[k]})
                .toArray(double[][]::new));
    DecompositionSolver solver = new QRDecomposition(terms, 1e-6).getSolver();
    if (rows.length < 4 || !solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] x = solver.solve(values(Role.X)).toArray();
    double[] y = solver.solve(values(Role.Y)).toArray();
    return Optional.of(
            new Lattice(
                new MapPoint(x[0], y[0]),
                new Lattice.Axis((int) StatUtils.max(columns) + 1, x[1], y[1]),
                new Lattice.Axis((int) StatUtils.max(rows) + 1, x[2], y[2])))
        .filter(lattice -> lattice.size() > 0 && lattice.size() <= MAX_NODES);
  }

  private RealVector values(Role role) {
    return new ArrayRealVector(
        IntStream.range(0, rows.length).mapToDouble(k -> picks.value(role, k)).toArray(), false);
  }

  private Optional<Grid> filled(Lattice lattice) {
    double tolerance = 0.05 * Math.sqrt(Math.abs(lattice.cellArea()));
    double[] z = new double[(int) lattice.size()];
    Arrays.fill(z, Double.NaN);
    for (int k = 0; k < rows.length; k++) {
      int node = (int) (rows[k] * lattice.fast().nodes() + columns[k]);
      MapPoint point = new MapPoint(picks.value(Role.X, k), picks.value(Role.Y, k));
      if (!(lattice.at(columns[k], rows[k]).distanceTo(point) < tolerance)
          || !Double.isNaN(z[node])) {
        return Optional.empty();
      }
      z[node] = picks.value(Role.Z, k);
    }
    return Optional.of(new Grid(lattice, z));
  }
}
