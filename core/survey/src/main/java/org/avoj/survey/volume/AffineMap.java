package org.avoj.survey.volume;

import java.util.Collection;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * An affine map of the plane, such as that from a grid's indexes (u, v) to X and Y.
 *
 * @param origin the image of (0, 0)
 * @param perU the move of the image when u grows by 1
 * @param perV the move of the image when v grows by 1
 */
public record AffineMap(MapPoint origin, MapPoint perU, MapPoint perV) {
  /** A fitted map, and whether its arguments span an area. If not, it holds only on their line. */
  public record Fit(AffineMap map, boolean spansArea) {}

  /** Fits by least squares. For precision, the arguments should be counted from one of them. */
  public static Fit fit(Collection<MapPoint> arguments, Collection<MapPoint> images) {
    double[][] terms =
        arguments.stream().map(p -> new double[] {1, p.x(), p.y()}).toArray(double[][]::new);
    double[][] values =
        images.stream().map(p -> new double[] {p.x(), p.y()}).toArray(double[][]::new);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(terms));
    RealMatrix rows = svd.getSolver().solve(MatrixUtils.createRealMatrix(values));
    return new Fit(new AffineMap(row(rows, 0), row(rows, 1), row(rows, 2)), svd.getRank() == 3);
  }

  public MapPoint at(double u, double v) {
    return new MapPoint(
        origin.x() + u * perU.x() + v * perV.x(), origin.y() + u * perU.y() + v * perV.y());
  }

  /** The area of the unit square's image, which is negative if the map mirrors it. */
  public double determinant() {
    return perU.x() * perV.y() - perU.y() * perV.x();
  }

  /** The u that maps to a point. It is not finite if the determinant is zero. */
  public double uOf(MapPoint point) {
    return ((point.x() - origin.x()) * perV.y() - (point.y() - origin.y()) * perV.x())
        / determinant();
  }

  /** The v that maps to a point. It is not finite if the determinant is zero. */
  public double vOf(MapPoint point) {
    return ((point.y() - origin.y()) * perU.x() - (point.x() - origin.x()) * perU.y())
        / determinant();
  }

  private static MapPoint row(RealMatrix matrix, int row) {
    return new MapPoint(matrix.getEntry(row, 0), matrix.getEntry(row, 1));
  }
}
