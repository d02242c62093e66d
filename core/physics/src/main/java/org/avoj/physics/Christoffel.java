package org.avoj.physics;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The plane waves of a medium in a given direction. */
final class Christoffel {
  /** Squared velocities that differ by less than this share are one. */
  private static final double SAME_SPEED = 1e-10;

  private Christoffel() {}

  static PlaneWave solve(Medium medium, BodyWave mode, double angle, double azimuth) {
    Vector3 normal = Vector3.direction(angle, azimuth);
    Vector3 across = Vector3.heading(azimuth + 90);
    // The eigenvalues of a symmetric matrix come largest first.
    EigenDecomposition eigen = new EigenDecomposition(matrix(medium, normal));
    double[] squares = eigen.getRealEigenvalues();
    Vector3[] motions = new Vector3[3];
    Arrays.setAll(motions, i -> Vector3.of(eigen.getEigenvector(i).toArray()));
    if (squares[1] - squares[2] < SAME_SPEED * squares[0]) {
      motions[1] = across.cross(motions[0]).unit();
      motions[2] = motions[0].cross(motions[1]);
    }
    int index = mode.index(Math.abs(motions[1].dot(across)), Math.abs(motions[2].dot(across)));
    Vector3 motion = motions[index];
    double forward =
        index == 0
            ? motion.dot(normal)
            : shearSense(motion.dot(across.cross(normal)), motion.dot(across));
    return wave(
        medium, normal.times(1 / Math.sqrt(squares[index])), motion.times(forward < 0 ? -1 : 1));
  }

  /** A shear wave's motion is positive along the larger of its SV and SH parts. */
  static double shearSense(double sv, double sh) {
    return Math.abs(sv) >= Math.abs(sh) ? sv : sh;
  }

  /** Adds the group velocity, c_ijkl·u_j·s_k·u_l/ρ, to a slowness s and a polarisation u. */
  static PlaneWave wave(Medium medium, Vector3 slowness, Vector3 polarisation) {
    double[] group = matrix(medium, polarisation).operate(slowness.toArray());
    return new PlaneWave(slowness, polarisation, Vector3.of(group));
  }

  /** The symmetric matrix c_ijkl·n_j·n_l/ρ. */
  static RealMatrix matrix(Medium medium, Vector3 vector) {
    double[] n = vector.toArray();
    double[][] sum = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int k = 0; k <= i; k++) {
        for (int j = 0; j < 3; j++) {
          for (int l = 0; l < 3; l++) {
            sum[i][k] += medium.tensor(i, j, k, l) * n[j] * n[l] / medium.rho();
          }
        }
        sum[k][i] = sum[i][k];
      }
    }
    return MatrixUtils.createRealMatrix(sum);
  }
}
