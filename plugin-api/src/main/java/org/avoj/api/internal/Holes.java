package org.avoj.api.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The undefined samples of a trace that lie between defined ones. A filter takes them for silence,
 * which cuts a wavelet and can look like a change with angle, so all that it makes of them is
 * blanked afterwards. It serves one thread.
 */
public final class Holes {
  private final InvalidSamples search = new InvalidSamples();
  private final BitSet samples = new BitSet();

  /** Finds those of a whole trace. */
  public void find(float[] trace) {
    samples.clear();
    int length = trace.length;
    for (int i = search.first(trace, 0, length, Float.MAX_VALUE); i < length; i = search.after(i)) {
      samples.set(i);
    }
    samples.clear(0, samples.nextClearBit(0));
    samples.clear(samples.previousClearBit(length - 1) + 1, length);
  }

  /** Forgets them, for a trace that is known to have none. */
  public void clear() {
    samples.clear();
  }

  public boolean isEmpty() {
    return samples.isEmpty();
  }

  /** Sets to NaN all that lies within so many samples of one. */
  public void blank(float[] trace, int reach) {
    int from = samples.nextSetBit(0);
    while (from >= 0) {
      int to = samples.nextClearBit(from);
      Arrays.fill(trace, Math.max(0, from - reach), Math.min(trace.length, to + reach), Float.NaN);
      from = samples.nextSetBit(to);
    }
  }
}
