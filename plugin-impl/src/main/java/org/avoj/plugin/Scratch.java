package org.avoj.plugin;

/** Working traces that grow with the longest trace seen, so that they share its index. */
final class Scratch {
  // In floats. Traces that fill whole cache lines all start at one place in a line, so a vectorised
  // loop that is aligned to one is aligned to all.
  private static final int CACHE_LINE = 16;
  private static final int ARRAY_HEADER = 4;

  private float[][] traces;

  Scratch(int count) {
    traces = new float[count][0];
  }

  float[][] upTo(int length) {
    if (traces[0].length < length) {
      traces = new float[traces.length][length + Math.floorMod(-length - ARRAY_HEADER, CACHE_LINE)];
    }
    return traces;
  }
}
