package org.avoj.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Picks a few items to stand for many. */
public final class Subsample {
  private static final double GOLDEN = 0.6180339887498949;

  private Subsample() {}

  /** Ascending indexes over the whole range, jittered so as not to fall in step with the lines. */
  public static int[] over(int size, int count) {
    if (size <= count) {
      return IntStream.range(0, size).toArray();
    }
    int[] indexes = new int[count];
    int found = 0;
    for (int k = 0; k < count; k++) {
      double turns = k * GOLDEN;
      int index = (int) ((k + (turns - Math.floor(turns))) * size / count);
      if (found == 0 || index != indexes[found - 1]) {
        indexes[found++] = index;
      }
    }
    return Arrays.copyOf(indexes, found);
  }

  /** At most so many items, at least 2, evenly spaced from the first to the last. */
  public static <T> List<T> evenly(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(k -> all.get(k * (all.size() - 1) / (most - 1)))
            .toList();
  }
}
