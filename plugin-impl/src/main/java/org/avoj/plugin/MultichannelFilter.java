package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Sums several filtered traces. A sample's sum is taken in one order however the traces are cut.
 *
 * <p>The JIT vectorises only loops whose arrays share an index. So each trace is copied at four
 * lags, a pass adds four taps, and the sum slides past the copies between passes.
 */
final class MultichannelFilter {
  private static final int LAGS = 4;

  private final int half;
  private final int passes;

  /** The sum of each component, then the copies of each trace: together, so that they align. */
  private final Scratch scratch;

  private int channels;
  private int from;
  private int count;

  /** Makes room for up to so many traces, and filters that reach {@code half} samples each way. */
  MultichannelFilter(int channels, int half) {
    this.half = half;
    passes = 2 * half / LAGS + 1;
    scratch = new Scratch(firstCopy(channels));
  }

  /** Takes in what a stretch needs of the chosen traces. All are silent at the gaps. */
  void load(float[][] traces, BitSet chosen, BitSet gaps, int from, int to) {
    this.from = from;
    count = to - from;
    int origin = from - half;
    channels = 0;
    float[][] work = scratch.upTo(span());
    for (int s = chosen.nextSetBit(0); s >= 0; s = chosen.nextSetBit(s + 1)) {
      int place = firstCopy(channels++);
      float[] copy = work[place];
      int first = Math.max(0, origin);
      int end = Math.min(traces[s].length, to + half);
      Arrays.fill(copy, 0, span(), 0);
      System.arraycopy(traces[s], first, copy, first - origin, end - first);
      for (int i = gaps.nextSetBit(first); i >= 0 && i < end; i = gaps.nextSetBit(i + 1)) {
        copy[i - origin] = 0;
      }
      for (int lag = 1; lag < LAGS; lag++) {
        System.arraycopy(copy, lag, work[place + lag], 0, span() - lag);
      }
    }
  }

  /**
   * Fills that stretch of some components' sums. They are taken together, so that each trace's
   * copies serve them all while in the fastest cache.
   */
  void apply(LayerFilters filters, int[] components, float[][] sums) {
    float[][] work = scratch.upTo(span());
    int top = LAGS * (passes - 1);
    for (int c : components) {
      Arrays.fill(work[c], top, top + count, 0);
    }
    for (int at = top; at >= 0; at -= LAGS) {
      for (int channel = 0; channel < channels; channel++) {
        for (int c : components) {
          accumulate(filters.taps(c)[channel], work, firstCopy(channel), at, work[c]);
        }
      }
      for (int c : components) {
        System.arraycopy(work[c], at, at > 0 ? work[c] : sums[c], at > 0 ? at - LAGS : from, count);
      }
    }
  }

  private int span() {
    return count + LAGS * passes;
  }

  private static int firstCopy(int channel) {
    return RockPrior.COMPONENTS + LAGS * channel;
  }

  private void accumulate(float[] taps, float[][] work, int firstCopy, int at, float[] sum) {
    float t0 = taps[at];
    float t1 = at + 1 < taps.length ? taps[at + 1] : 0;
    float t2 = at + 2 < taps.length ? taps[at + 2] : 0;
    float t3 = at + 3 < taps.length ? taps[at + 3] : 0;
    float[] x0 = work[firstCopy];
    float[] x1 = work[firstCopy + 1];
    float[] x2 = work[firstCopy + 2];
    float[] x3 = work[firstCopy + 3];
    int end = at + count;
    for (int i = at; i < end; i++) {
      sum[i] += t0 * x0[i] + t1 * x1[i] + t2 * x2[i] + t3 * x3[i];
    }
  }
}
