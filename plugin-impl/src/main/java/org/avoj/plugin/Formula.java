package org.avoj.plugin;

/** Turns a stretch of weighted sums, a trace for each, into an output. */
interface Formula {
  void apply(float[][] sums, int from, int to, float[] output);
}
