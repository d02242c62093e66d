package org.avoj.plugin;

import java.util.Arrays;

/**
 * The sum over a window about each sample. It serves one thread.
 *
 * <p>A running sum would round differently for each starting point, and never recover from a spike.
 * Here windows of one sample are joined into windows of two, those into four, and so on. Every
 * window is thus added up in the same order, in some 2·log₂(width) vectorised passes.
 */
final class WindowSum {
  private final int margin;
  private final int width;
  private final Scratch scratch = new Scratch(3);

  /** The window reaches so many samples to either side. */
  WindowSum(int margin) {
    this.margin = margin;
    width = 2 * margin + 1;
  }

  /** Replaces a stretch by its sums. Values from {@code length} on, or before 0, count as zero. */
  void apply(float[] values, int length, int from, int to) {
    int first = from - margin;
    int count = to - from + 2 * margin;
    float[][] work = scratch.upTo(count);
    float[] padded = work[0];
    float[] sums = work[1];
    int above = Math.max(0, -first);
    int within = Math.min(count, length - first);
    Arrays.fill(padded, 0, above, 0);
    System.arraycopy(values, first + above, padded, above, within - above);
    Arrays.fill(padded, within, count, 0);

    // Each sum covers so many samples from its own on. The binary digits of the width lead there.
    System.arraycopy(padded, 0, sums, 0, count);
    int covered = 1;
    for (int digit = Integer.highestOneBit(width) / 2; digit > 0; digit /= 2) {
      addShifted(sums, covered, count - 2 * covered + 1, work[2], sums);
      covered *= 2;
      if ((width & digit) != 0) {
        addShifted(padded, covered, count - covered, work[2], sums);
        covered++;
      }
    }
    System.arraycopy(sums, 0, values, from, to - from);
  }

  /** Java 17 vectorises a loop only if its arrays share one index, hence the copy. */
  private static void addShifted(
      float[] values, int shift, int count, float[] shifted, float[] sums) {
    System.arraycopy(values, shift, shifted, 0, count);
    VectorMath.add(1, shifted, 0, count, sums);
  }
}
