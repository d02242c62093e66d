package org.avoj.opendtect;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells true zeros from those that OpendTect sends for undefined samples, by their run. */
final class Zeros {
  /** Whole-number data cross zero in runs up to this long. A longer run is a mute or a gap. */
  static final int LONGEST_IN_DATA = 8;

  private Zeros() {}

  /** Sets each long run to NaN. */
  static void markGaps(float[] trace) {
    int from = 0;
    while (from < trace.length) {
      int run = run(trace, from, 1);
      if (run > LONGEST_IN_DATA) {
        Arrays.fill(trace, from, from + run, Float.NaN);
      }
      from += run + 1;
    }
  }

  /** How many of the first samples are zeros that could be data as well as the end of a mute. */
  static int doubtfulAtTop(float[][] traces) {
    return longestShort(Stream.of(traces).mapToInt(trace -> run(trace, 0, 1)));
  }

  /** How many of the last samples are zeros that could be data as well as the start of a mute. */
  static int doubtfulAtBottom(float[][] traces) {
    return longestShort(Stream.of(traces).mapToInt(trace -> run(trace, trace.length - 1, -1)));
  }

  private static int longestShort(IntStream runs) {
    return runs.filter(run -> run <= LONGEST_IN_DATA).max().orElse(0);
  }

  private static int run(float[] trace, int start, int direction) {
    int length = 0;
    for (int i = start; i >= 0 && i < trace.length && trace[i] == 0; i += direction) {
      length++;
    }
    return length;
  }
}
