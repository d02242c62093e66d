package org.avoj.api.internal;

import java.util.Arrays;

/**
 * Finds the rare samples of a trace that are NaN or too large. It serves one thread.
 *
 * <p>A loop with a branch for each sample is not vectorised. Flagging in one loop, and searching
 * the flags with {@link Arrays#mismatch}, both are, which is several times faster.
 */
public final class Outliers {
  private float[] excess = new float[0];
  private float[] zeros = new float[0];
  private int end;

  /** Examines a stretch, and returns its first sample beyond ±limit, or {@code to} if none is. */
  public int first(float[] values, int from, int to, float limit) {
    if (excess.length < to) {
      excess = new float[to];
      zeros = new float[to];
    }
    flag(values, from, to, limit, excess);
    end = to;
    return after(from - 1);
  }

  /** The next such sample, or the end of the stretch. */
  public int after(int sample) {
    int from = sample + 1;
    if (from >= end || excess[from] != 0) {
      return from;
    }
    int offset = Arrays.mismatch(excess, from, end, zeros, from, end);
    return offset < 0 ? end : from + offset;
  }

  private static void flag(float[] values, int from, int to, float limit, float[] excess) {
    for (int i = from; i < to; i++) {
      excess[i] = Math.max(Math.abs(values[i]) - limit, 0);
    }
  }
}
