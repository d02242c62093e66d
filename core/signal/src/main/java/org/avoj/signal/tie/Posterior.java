package org.avoj.signal.tie;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** The unknowns given some equations, where beforehand each had a mean of 0 and a variance of 1. */
final class Posterior {
  private final double[] mean;
  private final double[][] covariance;

  /**
   * Takes equations with unit errors, each a row of sensitivities followed by its right-hand side.
   */
  Posterior(int unknowns, List<double[]> equations) {
    double[][] normal = MatrixUtils.createRealIdentityMatrix(unknowns).getData();
    double[] projected = new double[unknowns];
    for (double[] equation : equations) {
      for (int i = 0; i < unknowns; i++) {
        projected[i] += equation[i] * equation[unknowns];
        for (int j = 0; j < unknowns && equation[i] != 0; j++) {
          normal[i][j] += equation[i] * equation[j];
        }
      }
    }
    RealMatrix inverse =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal)).getSolver().getInverse();
    mean = inverse.operate(projected);
    covariance = inverse.add(inverse.transpose()).scalarMultiply(0.5).getData();
  }

  double[] mean() {
    return mean.clone();
  }

  /** Unknowns drawn from the posterior, the same on every call. */
  List<double[]> draws(int count) {
    Random random = new Random(1);
    RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getL();
    return Stream.generate(
            () -> DoubleStream.generate(random::nextGaussian).limit(mean.length).toArray())
        .limit(count)
        .map(white -> MathArrays.ebeAdd(mean, root.operate(white)))
        .toList();
  }

  double residualOf(double[] equation) {
    return equation[mean.length] - dot(mean, equation);
  }

  /** The covariance of two weighted sums of the unknowns. */
  double covariance(double[] weights, double[] others) {
    double sum = 0;
    for (int i = 0; i < mean.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * dot(covariance[i], others);
    }
    return sum;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < mean.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
