package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.avoj.api.AngleStack;

/**
 * The slopes of a result against each scaled stack along a stretch, by the chain rule through the
 * weighted sums that it is made of. It serves one thread.
 */
final class Slopes {
  private final WeightedSum[] sums;
  private final MuteRuns runs;
  private final Scratch scratch;
  private float[][] byStack = {};

  /** The stacks that have a weight anywhere in the stretch. */
  private final BitSet used = new BitSet();

  /** The sums are of one wave mode. */
  Slopes(List<AngleStack> stacks, WeightedSum... sums) {
    this.sums = sums.clone();
    runs = new MuteRuns(sums[0].estimator().candidates(stacks));
    scratch = new Scratch(stacks.size());
  }

  /** Moves to a stretch, given the result's slope against each sum there. */
  void compute(float[][] traces, float[][] bySum, int from, int to) {
    byStack = scratch.upTo(to);
    used.clear();
    runs.examine(traces, from, to);
    for (int start = from, end; start < to; start = end) {
      end = runs.end(start);
      for (int k = 0; k < sums.length; k++) {
        double[] weights = sums[k].weightsAt(traces, start);
        for (int s = 0; s < weights.length; s++) {
          if (weights[s] != 0) {
            VectorMath.add((float) weights[s], bySum[k], start, end, use(s, from, to));
          }
        }
      }
    }
  }

  /** The first stack from this one on that has slopes, or -1. */
  int nextStack(int stack) {
    return used.nextSetBit(stack);
  }

  /** The slopes against one stack: 0 where it has no weight. Not a copy. */
  float[] against(int stack) {
    return byStack[stack];
  }

  /** The variance that noise of unit RMS in each scaled stack gives the result. */
  void sumSquares(int from, int to, float[] squares) {
    Arrays.fill(squares, from, to, 0);
    for (int s = nextStack(0); s >= 0; s = nextStack(s + 1)) {
      VectorMath.addSquares(1, byStack[s], from, to, squares);
    }
  }

  private float[] use(int stack, int from, int to) {
    if (!used.get(stack)) {
      used.set(stack);
      Arrays.fill(byStack[stack], from, to, 0);
    }
    return byStack[stack];
  }
}
