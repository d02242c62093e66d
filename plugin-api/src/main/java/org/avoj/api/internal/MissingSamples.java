package org.avoj.api.internal;

import java.util.Arrays;

/**
 * Finds what a seismic trace holds in place of data: null values, infinities, or one value
 * throughout. It serves one thread.
 */
public final class MissingSamples {
  /** No null value is smaller than this in size. */
  public static final float LEAST_NULL = 999;

  /** A shorter stretch of one value may be a clipped peak. */
  private static final int LEAST_CONSTANT = 64;

  /** Data take the value of a null now and then, but not so many times in a row. */
  private static final int SURE_RUN = 3;

  /** A shorter run is null if the samples beside it are under this share of its size. */
  private static final float DWARFED = 0.01f;

  private final InvalidSamples search = new InvalidSamples();

  /** Whether a trace has one value other than zero, apart from zeros and NaN at its ends. */
  public static boolean isConstant(float[] trace) {
    return constantLength(trace, 0, trace.length) >= LEAST_CONSTANT;
  }

  /** Whether a stretch may hold anything to mark, which only the whole trace can settle. */
  public boolean isInDoubt(float[] trace, int from, int to) {
    return constantLength(trace, from, to) > 0 || search.firstLikeNull(trace, from, to) < to;
  }

  /**
   * Sets null values and infinities to NaN.
   *
   * @return the first sample that was one, or that is NaN between two that are not; or else -1
   */
  public int mark(float[] trace) {
    int first = -1;
    int from = search.firstLikeNull(trace, 0, trace.length);
    while (from < trace.length) {
      int to = from + 1;
      while (to < trace.length && Float.compare(trace[to], trace[from]) == 0) {
        to++;
      }
      if (isMissing(trace, from, to)) {
        Arrays.fill(trace, from, to, Float.NaN);
        first = first < 0 ? from : first;
      }
      from = search.after(to - 1);
    }
    return first;
  }

  /** Judges a run of one value that is like a null. */
  private static boolean isMissing(float[] trace, int from, int to) {
    if (Float.isNaN(trace[from])) {
      return from > 0 && to < trace.length;
    }
    float small = DWARFED * Math.abs(trace[from]);
    return to - from >= SURE_RUN
        || Math.abs(trace[from]) > InvalidSamples.LARGEST_DATUM
        || (isBelow(trace, from - 1, small) && isBelow(trace, to, small));
  }

  private static boolean isBelow(float[] trace, int sample, float level) {
    return sample < 0 || sample >= trace.length || !(Math.abs(trace[sample]) >= level);
  }

  /** Zero if the stretch varies, which two samples in its middle nearly always show. */
  private static int constantLength(float[] trace, int from, int to) {
    int middle = (from + to) / 2;
    if (middle > from
        && Math.abs(trace[middle] * trace[middle - 1]) > 0
        && trace[middle] != trace[middle - 1]) {
      return 0;
    }
    int first = from;
    int last = to - 1;
    while (first <= last && !(Math.abs(trace[first]) > 0)) {
      first++;
    }
    while (first <= last && !(Math.abs(trace[last]) > 0)) {
      last--;
    }
    for (int i = first; i < last; i++) {
      if (trace[i] != trace[last]) {
        return 0;
      }
    }
    return last + 1 - first;
  }
}
