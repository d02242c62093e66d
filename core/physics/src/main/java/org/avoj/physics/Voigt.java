package org.avoj.physics;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Fourth-rank tensors as 6 × 6 matrices, with indices from 0. */
final class Voigt {
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}};

  private Voigt() {}

  /** The row or column of a pair of tensor indices. */
  static int index(int i, int j) {
    return i == j ? i : 6 - i - j;
  }

  /** Bond's matrix M, which turns a stiffness clockwise about the vertical to M·c·Mᵀ. */
  static RealMatrix bond(double azimuth) {
    double cos = Math.cos(Math.toRadians(azimuth));
    double sin = Math.sin(Math.toRadians(azimuth));
    double[][] turn = {{cos, -sin, 0}, {sin, cos, 0}, {0, 0, 1}};
    RealMatrix bond = MatrixUtils.createRealMatrix(6, 6);
    for (int row = 0; row < 6; row++) {
      for (int k = 0; k < 3; k++) {
        for (int l = 0; l < 3; l++) {
          bond.addToEntry(row, index(k, l), turn[PAIRS[row][0]][k] * turn[PAIRS[row][1]][l]);
        }
      }
    }
    return bond;
  }

  static RealMatrix turned(RealMatrix stiffness, double azimuth) {
    RealMatrix bond = bond(azimuth);
    return bond.multiply(stiffness).multiply(bond.transpose());
  }

  /** A compliance turns as M⁻ᵀ·s·M⁻¹, since its shear terms hold factors of two. */
  static RealMatrix turnedCompliance(RealMatrix compliance, double azimuth) {
    RealMatrix back = bond(-azimuth);
    return back.transpose().multiply(compliance).multiply(back);
  }

  /** The compliance of a stiffness or the reverse, in any units. */
  static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }
}
