package org.avoj.plugin;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Estimate;
import org.avoj.api.internal.InvalidSamples;

/**
 * An {@link Estimator} applied along traces, with mutes handled sample by sample.
 *
 * <p>A first pass assumes that all stacks are live, in loops that the JIT vectorises. A muted
 * sample leaves NaN there, and only such runs are done again, with the weights of their own
 * pattern.
 */
final class WeightedSum {
  private final List<AngleStack> stacks;
  private final Estimator estimator;
  private final double maxNoiseGain;
  private final Weights allLive;
  private final MutePatterns<Weights> patterns;
  private final MuteRuns runs;
  private final InvalidSamples outliers = new InvalidSamples();
  private final BitSet redone = new BitSet();

  WeightedSum(List<AngleStack> stacks, Estimator estimator, double maxNoiseGain) {
    this.stacks = List.copyOf(stacks);
    this.estimator = estimator;
    this.maxNoiseGain = maxNoiseGain;
    BitSet candidates = estimator.candidates(stacks);
    allLive = weigh(candidates);
    patterns = new MutePatterns<>(candidates, this::weigh);
    runs = new MuteRuns(candidates);
  }

  /** Whether all these estimators can run when every stack is live, and with what weights. */
  static Availability availability(
      List<AngleStack> stacks, List<? extends Estimator> estimators, double maxNoiseGain) {
    Availability availability =
        Availability.reading(
            estimators.stream().flatMap(e -> e.candidates(stacks).stream().boxed()).toList());
    for (Estimator estimator : estimators) {
      BitSet all = estimator.candidates(stacks);
      Optional<double[]> weights = estimator.weights(stacks, all);
      if (weights.isEmpty()) {
        return Availability.unavailable(
            format(
                "%s needs %s. %s", estimator.label(), estimator.need(), Stacks.inventory(stacks)));
      }
      Estimate estimate =
          new Estimate(
              estimator.label(),
              DoubleStream.of(weights.get()).boxed().toList(),
              estimator.extrapolates(stacks, all));
      if (estimate.noiseGain() > maxNoiseGain) {
        return Availability.unavailable(
            format(
                "%s is out of reach: it would amplify noise %s times, and max-noise-gain is %s. Add"
                    + " a stack that widens the angles, or raise max-noise-gain. %s",
                estimator.label(),
                rounded(estimate.noiseGain(), 3),
                plain(maxNoiseGain),
                Stacks.inventory(stacks)));
      }
      availability = availability.withEstimate(estimate);
    }
    return availability;
  }

  /** Fills a stretch of {@code sum}, with NaN where there is no estimate or it reaches ±limit. */
  void compute(float[][] traces, int from, int to, float limit, float[] sum) {
    allLive.apply(traces, from, to, sum);
    redone.clear();
    int first = outliers.first(sum, from, to, Math.nextDown(limit));
    if (first < to) {
      standIn(traces, first, to, sum);
      undefine(first, to, limit, sum);
    }
  }

  /** Does again the runs that lack a usual stack, from the first of the outliers on. */
  private void standIn(float[][] traces, int first, int to, float[] sum) {
    runs.examine(traces, first, to);
    for (int start = first, end; start < to; start = outliers.after(end - 1)) {
      end = runs.end(start);
      if (!allLive.areLive(traces, start)) {
        patterns.at(traces, start).apply(traces, start, end, sum);
        redone.set(start, end);
      }
    }
  }

  private void undefine(int from, int to, float limit, float[] sum) {
    int start = outliers.first(sum, from, to, Math.nextDown(limit));
    while (start < to) {
      int end = VectorMath.endOfEqual(sum, start, to);
      Arrays.fill(sum, start, end, Float.NaN);
      redone.clear(start, end);
      start = outliers.after(end - 1);
    }
  }

  /** The samples of the last stretch that have an estimate thanks to stand-ins. Not a copy. */
  BitSet onStandIns() {
    return redone;
  }

  /** The stacks that are used when all are live. */
  IntStream usualStacks() {
    return IntStream.of(allLive.used);
  }

  Estimator estimator() {
    return estimator;
  }

  /** The weights on the scaled stacks at one sample; all zero where there is no estimate. */
  double[] weightsAt(float[][] traces, int sample) {
    return patterns.at(traces, sample).onScaled;
  }

  private Weights weigh(BitSet live) {
    return new Weights(
        stacks,
        estimator
            .weights(stacks, live)
            .filter(w -> Math.sqrt(DoubleStream.of(w).map(x -> x * x).sum()) <= maxNoiseGain)
            .orElseGet(() -> new double[stacks.size()]));
  }

  private static final class Weights {
    final double[] onScaled;
    private final int[] used;
    private final float[] onRaw;

    Weights(List<AngleStack> stacks, double[] onScaled) {
      this.onScaled = onScaled;
      used = IntStream.range(0, onScaled.length).filter(s -> onScaled[s] != 0).toArray();
      onRaw = new float[used.length];
      for (int k = 0; k < used.length; k++) {
        onRaw[k] = (float) (onScaled[used[k]] * stacks.get(used[k]).scale());
      }
    }

    boolean areLive(float[][] traces, int sample) {
      for (int s : used) {
        if (!Float.isFinite(traces[s][sample])) {
          return false;
        }
      }
      return true;
    }

    void apply(float[][] traces, int from, int to, float[] sum) {
      if (used.length == 0) {
        Arrays.fill(sum, from, to, Float.NaN);
        return;
      }
      start(onRaw[0], traces[used[0]], from, to, sum);
      for (int k = 1; k < used.length; k++) {
        VectorMath.add(onRaw[k], traces[used[k]], from, to, sum);
      }
    }

    /** Adding zero turns −0 into 0. */
    private static void start(float weight, float[] trace, int from, int to, float[] sum) {
      for (int i = from; i < to; i++) {
        sum[i] = 0 + weight * trace[i];
      }
    }
  }
}
