package org.avoj.signal.tie;

import org.apache.commons.math3.util.MathArrays;

/** Makes correlated noise white, by the Cholesky factor of its banded covariance. */
final class Whitener {
  /** The covariance of two rows, the second no later than the first. */
  interface Covariance {
    double of(int row, int earlier);
  }

  /** By row, and by how many rows earlier the other is. Commons Math has no banded factor. */
  private final double[][] factor;

  Whitener(int rows, int band, Covariance covariance) {
    factor = new double[rows][];
    for (int i = 0; i < rows; i++) {
      int first = Math.max(0, i - band);
      factor[i] = new double[i - first + 1];
      for (int j = first; j <= i; j++) {
        double rest = covariance.of(i, j);
        for (int k = first; k < j; k++) {
          rest -= factor[i][i - k] * factor[j][j - k];
        }
        factor[i][i - j] = j < i ? rest / factor[j][0] : Math.sqrt(rest);
      }
    }
  }

  /** Whitens each column of a matrix that is given by rows. */
  double[][] apply(double[][] rows) {
    double[][] white = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i].clone();
      for (int back = 1; back < factor[i].length; back++) {
        for (int column = 0; column < row.length; column++) {
          row[column] -= factor[i][back] * white[i - back][column];
        }
      }
      MathArrays.scaleInPlace(1 / factor[i][0], row);
      white[i] = row;
    }
    return white;
  }
}
