package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.avoj.api.AngleStack;

/** A sum of terms whose coefficients are fitted to the stacks by least squares. */
interface LeastSquares {
  /** Singular values below this fraction of the largest mean that stacks repeat. */
  double RANK_TOLERANCE = 1e-9;

  /** The stacks that it describes. */
  BitSet candidates(List<AngleStack> stacks);

  int termCount();

  /** The terms as a stack records them. */
  double[] at(AngleStack stack);

  /** How many different stacks a fit needs. */
  default int rank() {
    return termCount();
  }

  /** How much a stack's residual counts in measuring the noise, given its leverage from 0 to 1. */
  default double influence(AngleStack stack, double leverage) {
    return 1;
  }

  /** The form to fit where only some stacks are live. */
  default LeastSquares on(List<AngleStack> stacks, BitSet live) {
    return this;
  }

  /** The combination that picks one coefficient. */
  default double[] only(int term) {
    return IntStream.range(0, termCount()).mapToDouble(k -> k == term ? 1 : 0).toArray();
  }

  /**
   * The weights, one for each of the host's stacks, that give a combination of the coefficients
   * fitted by least squares to the stacks {@code used}. Empty if those cannot fix all terms.
   */
  default Optional<double[]> weights(List<AngleStack> stacks, BitSet used, double[] combination) {
    int rank = rank();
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

  /** Decomposes the matrix with a row for each stack used, and a column for each term. */
  default SingularValueDecomposition decompose(List<AngleStack> stacks, BitSet used) {
    return new SingularValueDecomposition(
        MatrixUtils.createRealMatrix(
            used.stream().mapToObj(s -> at(stacks.get(s))).toArray(double[][]::new)));
  }
}
