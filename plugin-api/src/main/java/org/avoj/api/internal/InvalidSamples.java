package org.avoj.api.internal;

import java.util.Arrays;

/**
 * Finds the rare samples of a trace that are NaN or too large. It serves one thread.
 *
 * <p>A loop with a branch for each sample is not vectorised. Flagging in one loop, and searching
 * the flags with {@link Arrays#mismatch}, both are, which is several times faster.
 */
public final class InvalidSamples {
  /** Beyond this lie only marks for "undefined", such as OpendTect's 1e30. */
  static final float LARGEST_DATUM = 1e29f;

  private static final float OVERFLOWING = Float.MAX_VALUE / LARGEST_DATUM;

  private float[] excess = new float[0];

  private int end;

  /** Examines a stretch, and returns its first sample beyond ±limit, or {@code to} if none is. */
  public int first(float[] values, int from, int to, float limit) {
    prepare(to);
    flag(values, from, to, limit, excess);
    return after(from - 1);
  }

  /**
   * Finds the first sample outside a range, or undefined. Near the limits of a float, one within it
   * may be found too.
   */
  public int firstOutside(float[] values, int from, int to, float low, float high) {
    prepare(to);
    flagOutside(values, from, to, low, high, excess);
    return after(from - 1);
  }

  /** Finds the first sample at which any of some traces is not finite, in one search for all. */
  public int firstInAny(float[][] traces, int from, int to) {
    prepare(to);
    Arrays.fill(excess, from, to, 0);
    for (float[] trace : traces) {
      addNotFinite(trace, from, to, excess);
    }
    return after(from - 1);
  }

  /** Finds the first sample that is NaN, huge, or equal to a usual null value such as -999.25. */
  int firstLikeNull(float[] values, int from, int to) {
    prepare(to);
    flagLikeNull(values, from, to, excess);
    return after(from - 1);
  }

  /** The next such sample, or the end of the stretch. */
  public int after(int sample) {
    int from = sample + 1;
    if (from >= end || excess[from] != 0) {
      return from;
    }
    // Each flag is compared with the next: an array of zeros would take room in the cache.
    int offset = Arrays.mismatch(excess, from, end - 1, excess, from + 1, end);
    return offset < 0 ? end : from + 1 + offset;
  }

  /** Copies a stretch to a place in another array, with zero for what is not finite. */
  public void copySilenced(float[] values, int from, int to, float[] copy, int place) {
    System.arraycopy(values, from, copy, place, to - from);
    for (int i = first(values, from, to, Float.MAX_VALUE); i < to; i = after(i)) {
      copy[place + i - from] = 0;
    }
  }

  private void prepare(int to) {
    if (excess.length < to) {
      excess = new float[to];
    }
    end = to;
  }

  private static void addNotFinite(float[] values, int from, int to, float[] excess) {
    for (int i = from; i < to; i++) {
      excess[i] += 0 * values[i];
    }
  }

  private static void flagLikeNull(float[] values, int from, int to, float[] excess) {
    for (int i = from; i < to; i++) {
      // NaN where a factor below is zero or the product above overflows, and otherwise zero.
      float x = values[i];
      float distances = (Math.abs(x) - 999.25f) * (x + 999) * (x + 9999) * (x + 99_999);
      excess[i] = Math.abs(0 * (x * OVERFLOWING) / (distances * (x + 999_999)));
    }
  }

  private static void flagOutside(
      float[] values, int from, int to, float low, float high, float[] excess) {
    for (int i = from; i < to; i++) {
      float below = low - values[i];
      float above = values[i] - high;
      excess[i] = (below + Math.abs(below)) + (above + Math.abs(above));
    }
  }

  private static void flag(float[] values, int from, int to, float limit, float[] excess) {
    for (int i = from; i < to; i++) {
      // Twice Math.max(beyond, 0), in a fraction of its time.
      float beyond = Math.abs(values[i]) - limit;
      excess[i] = beyond + Math.abs(beyond);
    }
  }
}
