package org.avoj.physics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * An eigenvalue and eigenvector of a real 3 × 3 matrix that need not be symmetric.
 *
 * <p>Two shear waves often share a root. A general solver may then give parallel vectors or a
 * spurious complex pair, so the root that stands apart is taken out first, and the other two are
 * solved in their own plane.
 */
record Eigenpair(Complex value, ComplexVector vector) {
  /** Roots that differ by less than this share of the matrix are one. */
  private static final double SAME_ROOT = 1e-10;

  /**
   * All three pairs, by rising real part.
   *
   * @param across for a double root, the first vector is normal to this one
   * @param metric and the second is normal to the first in this symmetric metric
   */
  static List<Eigenpair> of(RealMatrix matrix, Vector3 across, RealMatrix metric) {
    double root = loneRoot(matrix);
    RealMatrix singular = shifted(matrix, root);
    Vector3 normal = nullVector(singular.transpose());
    Vector3 one = normal.cross(across);
    one = (one.length() > 1e-6 ? one : normal.cross(new Vector3(0, 0, 1))).unit();
    Vector3 two = normal.cross(one);

    double a = one.dot(apply(matrix, one));
    double b = one.dot(apply(matrix, two));
    double c = two.dot(apply(matrix, one));
    double d = two.dot(apply(matrix, two));
    double mean = (a + d) / 2;
    double half = (a - d) / 2;
    List<Eigenpair> pairs = new ArrayList<>(List.of(real(root, nullVector(singular))));
    if (Math.abs(half) + Math.abs(b) + Math.abs(c) < SAME_ROOT * matrix.getNorm()) {
      pairs.add(real(mean, one));
      pairs.add(real(mean, normal.cross(apply(metric, one))));
    } else {
      Complex split = new Complex(half * half + b * c).sqrt();
      for (Complex offset : List.of(split.negate(), split)) {
        // Either row of the 2 × 2 matrix gives the vector; the larger is the more accurate.
        boolean first =
            Math.abs(b) + offset.subtract(half).abs() > Math.abs(c) + offset.add(half).abs();
        ComplexVector vector =
            first
                ? ComplexVector.of(two)
                    .times(offset.subtract(half))
                    .plus(ComplexVector.of(one.times(b)))
                : ComplexVector.of(one)
                    .times(offset.add(half))
                    .plus(ComplexVector.of(two.times(c)));
        pairs.add(new Eigenpair(offset.add(mean), vector));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.value.getReal()));
    return pairs;
  }

  private static Eigenpair real(double value, Vector3 vector) {
    return new Eigenpair(new Complex(value), ComplexVector.of(vector));
  }

  /** The real root farthest from the others, by Newton's method on t³ + pt − q from outside. */
  private static double loneRoot(RealMatrix matrix) {
    double mean = matrix.getTrace() / 3;
    RealMatrix centred = shifted(matrix, mean);
    double p = -centred.multiply(centred).getTrace() / 2;
    double q = row(centred, 0).dot(row(centred, 1).cross(row(centred, 2)));
    double t = Math.sqrt(Math.abs(p)) + Math.cbrt(Math.abs(q));
    while (true) {
      double next = (2 * t * t * t + Math.abs(q)) / (3 * t * t + p);
      if (!(next < t)) {
        return mean + Math.copySign(t, q);
      }
      t = next;
    }
  }

  /** The unit vector normal to every row of a matrix of rank two. */
  private static Vector3 nullVector(RealMatrix matrix) {
    return IntStream.range(0, 3)
        .mapToObj(i -> row(matrix, i).cross(row(matrix, (i + 1) % 3)))
        .max(Comparator.comparingDouble(Vector3::length))
        .orElseThrow()
        .unit();
  }

  private static RealMatrix shifted(RealMatrix matrix, double root) {
    return matrix.subtract(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(root));
  }

  private static Vector3 row(RealMatrix matrix, int index) {
    return Vector3.of(matrix.getRow(index));
  }

  private static Vector3 apply(RealMatrix matrix, Vector3 vector) {
    return Vector3.of(matrix.operate(vector.toArray()));
  }
}
