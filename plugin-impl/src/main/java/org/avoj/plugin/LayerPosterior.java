package org.avoj.plugin;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/**
 * Buland and Omre's (2003) linear Bayesian inversion, one frequency at a time. With prior spectrum
 * Σ, and for each stack weights g, transfer H and noise N, the posterior covariance is P = (I + Σ·∑
 * g gᵀ|H|²/N)⁻¹Σ, and a stack's filter is P·g·conj(H)/N. This form holds for a singular Σ too.
 */
final class LayerPosterior {
  private static final double STEP_HZ = 1;

  private final RockPrior prior;
  private final double step;
  private final double spacing;
  private final double[] frequencies;
  private final Map<Integer, StackResponse> responses = new HashMap<>();

  /**
   * The posterior for the {@code tied} stacks, of which one or more are PP, in traces with a step
   * in ms.
   */
  LayerPosterior(List<AngleStack> stacks, BitSet tied, RockPrior prior, double step) {
    this.prior = prior;
    this.step = step;
    int count = (int) Math.ceil(500 / step / STEP_HZ);
    spacing = 500 / step / count;
    frequencies = IntStream.range(0, count).mapToDouble(k -> (k + 0.5) * spacing).toArray();
    // One delay for both modes keeps them in register, on the time of the nearest PP stack.
    double delay =
        tied.stream()
            .mapToObj(stacks::get)
            .filter(stack -> stack.mode() == WaveMode.PP)
            .min(Comparator.comparingDouble(AngleStack::angle))
            .flatMap(AngleStack::wavelet)
            .orElseThrow()
            .delay();
    tied.stream()
        .forEach(
            s -> responses.put(s, new StackResponse(stacks.get(s), delay, prior, frequencies)));
  }

  /** The sample interval of the traces, in ms. */
  double step() {
    return step;
  }

  int frequencyCount() {
    return frequencies.length;
  }

  double hertz(int frequency) {
    return frequencies[frequency];
  }

  /** Between frequencies, in hertz. */
  double spacing() {
    return spacing;
  }

  List<StackResponse> responses(BitSet stacks) {
    return stacks.stream().mapToObj(s -> Objects.requireNonNull(responses.get(s))).toList();
  }

  /** The prior covariance per hertz. */
  RealMatrix before(int frequency) {
    return prior.covariance().scalarMultiply(prior.shareAt(frequencies[frequency]));
  }

  /** The covariance per hertz once some stacks are seen. */
  RealMatrix after(int frequency, List<StackResponse> seen) {
    RealMatrix before = before(frequency);
    RealMatrix gain = MatrixUtils.createRealIdentityMatrix(RockPrior.COMPONENTS);
    for (StackResponse stack : seen) {
      gain =
          gain.add(
              before
                  .operate(stack.weights())
                  .outerProduct(stack.weights())
                  .scalarMultiply(stack.transfer(frequency).power() / stack.noise(frequency)));
    }
    return new LUDecomposition(gain).getSolver().solve(before);
  }

  /** The covariance of beds too thin for the sample interval. */
  RealMatrix beyondNyquist() {
    return prior.covariance().scalarMultiply(prior.shareAbove(500 / step));
  }
}
