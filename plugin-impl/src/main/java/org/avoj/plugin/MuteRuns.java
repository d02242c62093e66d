package org.avoj.plugin;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Divides a stretch into runs, along which no stack turns from live to muted or back. One set of
 * weights serves a whole run, so its loops can be vectorised. It serves one thread.
 */
final class MuteRuns {
  private final int[] candidates;
  private final Scratch scratch;

  /** For each candidate, 0 where it is live and NaN where it is not. */
  private float[][] marks = {};

  /** For each candidate, where its present run ends. */
  private final int[] ends;

  private int to;

  MuteRuns(BitSet candidates) {
    this.candidates = candidates.stream().toArray();
    scratch = new Scratch(this.candidates.length);
    ends = new int[this.candidates.length];
  }

  /** Takes the stretch that is divided next. */
  void examine(float[][] traces, int from, int to) {
    this.to = to;
    marks = scratch.upTo(to);
    for (int k = 0; k < candidates.length; k++) {
      mark(traces[candidates[k]], from, to, marks[k]);
    }
    Arrays.fill(ends, from);
  }

  /** The end of the run that holds a sample. Samples are asked for from the top down. */
  int end(int start) {
    int end = to;
    for (int k = 0; k < ends.length; k++) {
      if (ends[k] <= start) {
        ends[k] = VectorMath.endOfEqual(marks[k], start, to);
      }
      end = Math.min(end, ends[k]);
    }
    return end;
  }

  /** Adding zero turns −0 into 0, or each change of sign would end a run. */
  private static void mark(float[] trace, int from, int to, float[] marks) {
    for (int i = from; i < to; i++) {
      marks[i] = 0 + 0 * trace[i];
    }
  }
}
