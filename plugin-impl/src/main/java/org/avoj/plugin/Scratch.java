package org.avoj.plugin;

/** Working traces that grow with the longest trace seen, so that they share its index. */
final class Scratch {
  private float[][] traces;

  Scratch(int count) {
    traces = new float[count][0];
  }

  float[][] upTo(int length) {
    if (traces[0].length < length) {
      traces = new float[traces.length][length];
    }
    return traces;
  }
}
