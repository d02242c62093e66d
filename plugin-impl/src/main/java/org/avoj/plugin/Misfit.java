package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.AngleStack;

/** How far the live stacks lie from a linear model fitted to them. It serves one thread. */
final class Misfit {
  private final float[] scales;
  private final MutePatterns<Fit> fits;
  private final MuteRuns runs;

  /** A trace for each coefficient and the last for a residual: a fit has more stacks than terms. */
  private final Scratch scratch;

  Misfit(List<AngleStack> stacks, LeastSquares model) {
    scales = new float[stacks.size()];
    for (int s = 0; s < scales.length; s++) {
      scales[s] = (float) stacks.get(s).scale();
    }
    BitSet candidates = model.candidates(stacks);
    fits = new MutePatterns<>(candidates, live -> fit(stacks, model.on(stacks, live), live));
    runs = new MuteRuns(candidates);
    scratch = new Scratch(candidates.cardinality());
  }

  /**
   * Fills two stretches, whose ratio estimates the variance of the noise of the scaled stacks.
   *
   * @param squares the sum of their squared residuals, weighted by their influence
   * @param freedom how many are live beyond those that the model needs; both are 0 if none is
   */
  void compute(float[][] traces, int from, int to, float[] squares, float[] freedom) {
    float[][] work = scratch.upTo(to);
    Arrays.fill(squares, from, to, 0);
    runs.examine(traces, from, to);
    for (int start = from, end; start < to; start = end) {
      end = runs.end(start);
      Fit fit = fits.at(traces, start);
      Arrays.fill(freedom, start, end, fit.live.length - fit.basis.length);
      project(fit, traces, start, end, work);
      addResiduals(fit, traces, work, start, end, squares);
    }
  }

  private void project(Fit fit, float[][] traces, int from, int to, float[][] coefficients) {
    for (int term = 0; term < fit.basis.length; term++) {
      Arrays.fill(coefficients[term], from, to, 0);
      for (int k = 0; k < fit.live.length; k++) {
        int s = fit.live[k];
        VectorMath.add(fit.basis[term][k] * scales[s], traces[s], from, to, coefficients[term]);
      }
    }
  }

  private void addResiduals(
      Fit fit, float[][] traces, float[][] work, int from, int to, float[] squares) {
    float[] residual = work[work.length - 1];
    for (int k = 0; k < fit.live.length; k++) {
      int s = fit.live[k];
      VectorMath.scale(scales[s], traces[s], from, to, residual);
      for (int term = 0; term < fit.basis.length; term++) {
        VectorMath.add(-fit.basis[term][k], work[term], from, to, residual);
      }
      VectorMath.addSquares(fit.shares[k], residual, from, to, squares);
    }
  }

  private static Fit fit(List<AngleStack> stacks, LeastSquares model, BitSet live) {
    int[] used = live.stream().toArray();
    int terms = model.termCount();
    if (used.length <= terms || model.weights(stacks, live, model.only(0)).isEmpty()) {
      return new Fit(0, 0);
    }
    double[][] orthonormal = model.decompose(stacks, live).getU().getData();
    double[] influences = new double[used.length];
    // A residual keeps 1 − leverage of its stack's variance.
    double expected = 0;
    for (int k = 0; k < used.length; k++) {
      double leverage = MathArrays.linearCombination(orthonormal[k], orthonormal[k]);
      influences[k] = model.influence(stacks.get(used[k]), leverage);
      expected += influences[k] * (1 - leverage);
    }
    Fit fit = new Fit(used.length, terms);
    for (int k = 0; k < used.length; k++) {
      fit.live[k] = used[k];
      fit.shares[k] = (float) (influences[k] * (used.length - terms) / expected);
      for (int term = 0; term < terms; term++) {
        fit.basis[term][k] = (float) orthonormal[k][term];
      }
    }
    return fit;
  }

  /** The residual for one pattern of mutes. It holds no stacks where they leave no residual. */
  private static final class Fit {
    final int[] live;
    final float[] shares;

    /** The model's terms made orthonormal, so that floats suffice however close the angles are. */
    final float[][] basis;

    Fit(int stacks, int terms) {
      live = new int[stacks];
      shares = new float[stacks];
      basis = new float[terms][stacks];
    }
  }
}
