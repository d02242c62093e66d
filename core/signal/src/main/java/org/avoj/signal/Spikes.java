package org.avoj.signal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Tells the spikes of a stack from its reflections. A spike is far stronger than nearly all the
 * stack, and too narrow for a wavelet; or it is beyond any reflection, whatever its shape.
 *
 * @param least the size that a narrow one exceeds
 * @param sure the size above which a sample of any shape is one
 */
public record Spikes(float least, float sure) {
  /** How many samples on either side show whether one is narrow. */
  public static final int REACH = 2;

  /** Within two samples of its peak, a wavelet has more than this share of it. */
  private static final float NARROW = 0.2f;

  /** Multiples of the 99th and the 99.9th percentile of the sizes. */
  private static final float LEAST = 4;

  private static final float SURE = 20;

  /** With fewer samples, those percentiles may miss the reflections. */
  private static final int LEAST_SAMPLES = 2000;

  /** Sizes are counted by the leading bits of their floats, in steps of at most an eighth. */
  private static final int DROPPED_BITS = 20;

  /** Learns from traces of a stack, if they have enough samples that are neither zero nor NaN. */
  public static Optional<Spikes> among(List<float[]> traces) {
    int[] counts = new int[(Integer.MAX_VALUE >> DROPPED_BITS) + 1];
    int total = 0;
    for (float[] trace : traces) {
      for (float sample : trace) {
        if (Math.abs(sample) > 0) {
          counts[Float.floatToRawIntBits(Math.abs(sample)) >> DROPPED_BITS]++;
          total++;
        }
      }
    }
    return total < LEAST_SAMPLES
        ? Optional.empty()
        : Optional.of(
            new Spikes(
                LEAST * exceededBy(counts, total / 100), SURE * exceededBy(counts, total / 1000)));
  }

  /** A size that at most so many samples exceed. */
  private static float exceededBy(int[] counts, int most) {
    int bin = counts.length - 1;
    for (int above = counts[bin]; above <= most; above += counts[bin]) {
      bin--;
    }
    return Float.intBitsToFloat((bin + 1) << DROPPED_BITS);
  }

  /** Whether a sample of a trace is one. */
  public boolean isAt(float[] trace, int sample) {
    float size = Math.abs(trace[sample]);
    return size > least && (size > sure || isNarrow(trace, sample));
  }

  /** Sets those of a trace to NaN, and says whether it had any. */
  public boolean blank(float[] trace) {
    BitSet found = new BitSet(0);
    for (int i = 0; i < trace.length; i++) {
      if (isAt(trace, i)) {
        found.set(i);
      }
    }
    found.stream().forEach(i -> trace[i] = Float.NaN);
    return !found.isEmpty();
  }

  private static boolean isNarrow(float[] trace, int sample) {
    int last = Math.min(trace.length - 1, sample + REACH);
    for (int i = Math.max(0, sample - REACH); i <= last; i++) {
      if (i != sample && Math.abs(trace[i]) > NARROW * Math.abs(trace[sample])) {
        return false;
      }
    }
    return true;
  }
}
