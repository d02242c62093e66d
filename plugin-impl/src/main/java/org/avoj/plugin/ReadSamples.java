package org.avoj.plugin;

import java.util.Arrays;

/**
 * A copy of the samples that some work read, to tell whether the next attribute needs the same
 * work. Hosts reuse their arrays, so nothing less would do.
 */
final class ReadSamples {
  private int from = -1;
  private int to;
  private int length;
  private float[][] samples = {};

  /** Whether the last call had this stretch of these stacks, with its margins. Keeps it if not. */
  boolean areUnchanged(int[] read, float[][] traces, int from, int to, int margin) {
    int length = traces[read[0]].length;
    int start = Math.max(0, from - margin);
    int end = Math.min(length, to + margin);
    boolean isSame = from == this.from && to == this.to && length == this.length;
    for (int k = 0; k < read.length && isSame; k++) {
      isSame = Arrays.equals(traces[read[k]], start, end, samples[read[k]], start, end);
    }
    if (!isSame) {
      if (samples.length < traces.length || samples[0].length < length) {
        samples = new float[traces.length][length];
      }
      for (int s : read) {
        System.arraycopy(traces[s], start, samples[s], start, end - start);
      }
      this.from = from;
      this.to = to;
      this.length = length;
    }
    return isSame;
  }

  void forget() {
    from = -1;
  }
}
