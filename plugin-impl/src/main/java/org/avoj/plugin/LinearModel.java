package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/** Reflectivity as a linear combination of functions of the angle, fitted to stacks of one mode. */
final class LinearModel {
  /** Singular values below this fraction of the largest mean that angles repeat. */
  private static final double RANK_TOLERANCE = 1e-9;

  private final WaveMode mode;
  private final List<DoubleUnaryOperator> terms;

  private final int rank;

  /** Each term takes the angle in radians. */
  private LinearModel(WaveMode mode, List<DoubleUnaryOperator> terms, int rank) {
    this.mode = mode;
    this.terms = terms;
    this.rank = rank;
  }

  static LinearModel pp(DoubleUnaryOperator... terms) {
    return new LinearModel(WaveMode.PP, List.of(terms), terms.length);
  }

  /** Intercept, gradient and, as a third term, curvature. */
  static LinearModel shuey(int terms) {
    return pp(theta -> 1, LinearModel::sin2, theta -> tan2(theta) - sin2(theta)).first(terms);
  }

  static LinearModel twoTermPp() {
    return shuey(2);
  }

  /** The density and rigidity terms of Aki and Richards. */
  static LinearModel twoTermPs(double vpvs) {
    DoubleUnaryOperator phi = theta -> Math.asin(Math.sin(theta) / vpvs);
    DoubleUnaryOperator density = theta -> Math.sin(theta) / Math.cos(phi.applyAsDouble(theta));
    return new LinearModel(
        WaveMode.PS,
        List.of(
            density,
            theta -> density.applyAsDouble(theta) * Math.cos(theta + phi.applyAsDouble(theta))),
        2);
  }

  static double sin2(double theta) {
    return Math.pow(Math.sin(theta), 2);
  }

  static double tan2(double theta) {
    return Math.pow(Math.tan(theta), 2);
  }

  /** This model with only its leading terms. */
  LinearModel first(int count) {
    return new LinearModel(mode, terms.subList(0, count), count);
  }

  /** This model, fitted with only its largest singular values. */
  LinearModel truncated(int kept) {
    return new LinearModel(mode, terms, kept);
  }

  /** How many different stacks a fit needs. */
  int rank() {
    return rank;
  }

  WaveMode mode() {
    return mode;
  }

  int termCount() {
    return terms.size();
  }

  /** The combination that picks one coefficient. */
  double[] only(int term) {
    return IntStream.range(0, termCount()).mapToDouble(k -> k == term ? 1 : 0).toArray();
  }

  /** The terms at an angle in degrees. */
  double[] at(double angle) {
    return terms.stream().mapToDouble(term -> term.applyAsDouble(Math.toRadians(angle))).toArray();
  }

  /** The terms as a stack records them. */
  double[] at(AngleStack stack) {
    return terms.stream()
        .mapToDouble(term -> stack.mean(a -> term.applyAsDouble(Math.toRadians(a))))
        .toArray();
  }

  /**
   * The weights, one for each of the host's stacks, that give a combination of the coefficients
   * fitted by least squares to the stacks {@code used}. Empty if those cannot fix all terms.
   */
  Optional<double[]> weights(List<AngleStack> stacks, BitSet used, double[] combination) {
    if (used.cardinality() < rank) {
      return Optional.empty();
    }
    SingularValueDecomposition svd = decompose(stacks, used);
    double[] singular = svd.getSingularValues();
    if (!(singular[rank - 1] > RANK_TOLERANCE * singular[0])) {
      return Optional.empty();
    }
    double[] projected = svd.getV().preMultiply(combination);
    Arrays.setAll(projected, k -> k < rank ? projected[k] / singular[k] : 0);
    double[] packed = svd.getU().operate(projected);
    double[] weights = new double[stacks.size()];
    int next = 0;
    for (int s : used.stream().toArray()) {
      weights[s] = packed[next++];
    }
    return Optional.of(weights);
  }

  /** Of the matrix with a row for each stack used, and a column for each term. */
  SingularValueDecomposition decompose(List<AngleStack> stacks, BitSet used) {
    return new SingularValueDecomposition(
        MatrixUtils.createRealMatrix(
            used.stream().mapToObj(s -> at(stacks.get(s))).toArray(double[][]::new)));
  }
}
