package org.avoj.volumes.zgy;

import java.util.function.BiConsumer;

/**
 * Makes a trace of a coarser level, with half the samples, from a square of four finer ones.
 *
 * @param traces how many of the four it needs
 */
record Decimation(int traces, BiConsumer<float[][], float[]> rule) {
  /** The decimation to level 1: the first trace alone, without the frequencies that would alias. */
  static final Decimation LOW_PASS =
      new Decimation(1, (square, coarse) -> lowPass(square[0], coarse));

  /** The decimation to later levels, for traces of some length. It serves one thread. */
  static Decimation favouringRare(SampleStatistics statistics, int samples) {
    return new Decimation(4, new RarityWeightedMean(statistics, samples)::halve);
  }

  /** The square's first trace has the even inline and crossline. */
  void halve(float[][] square, float[] coarse) {
    rule.accept(square, coarse);
  }

  private static void lowPass(float[] fine, float[] coarse) {
    int top = Math.min(2, coarse.length);
    int bottom = Math.max(top, (fine.length - 4) / 2);
    filterMirrored(fine, 0, top, coarse);
    filterWithin(fine, top, bottom, coarse);
    filterMirrored(fine, bottom, coarse.length, coarse);
  }

  /** Where the filter reaches neither end of the trace. */
  private static void filterWithin(float[] fine, int from, int to, float[] coarse) {
    for (int n = from; n < to; n++) {
      int k = 2 * n;
      float value =
          filter(
              fine[k] + fine[k + 1],
              fine[k - 1] + fine[k + 2],
              fine[k - 2] + fine[k + 3],
              fine[k - 3] + fine[k + 4],
              fine[k - 4] + fine[k + 5]);
      coarse[n] = orMean(value, fine[k], fine[k + 1]);
    }
  }

  private static void filterMirrored(float[] fine, int from, int to, float[] coarse) {
    for (int n = from; n < to; n++) {
      int k = 2 * n;
      float value =
          filter(
              pair(fine, k, 0),
              pair(fine, k, 1),
              pair(fine, k, 2),
              pair(fine, k, 3),
              pair(fine, k, 4));
      coarse[n] = orMean(value, fine[k], mirrored(fine, k + 1));
    }
  }

  /** Keeps a gap from growing by the length of the filter. */
  private static float orMean(float filtered, float upper, float lower) {
    return Float.isFinite(filtered) ? filtered : upper / 2 + lower / 2;
  }

  /** OpenZGY's half-band filter, of the sums of samples ever further from the middle. */
  private static float filter(float first, float second, float third, float fourth, float fifth) {
    return 0.46728086f * first
        + 0.13215387f * second
        - 0.11012372f * third
        - 0.07241459f * fourth
        + 0.08310358f * fifth;
  }

  private static float pair(float[] fine, int k, int distance) {
    return mirrored(fine, k - distance) + mirrored(fine, k + 1 + distance);
  }

  /** A trace of odd length repeats its last sample, and is then mirrored about both ends. */
  private static float mirrored(float[] fine, int k) {
    int last = (fine.length - 1) | 1;
    int folded = Math.floorMod(k, 2 * last);
    return fine[Math.min(Math.min(folded, 2 * last - folded), fine.length - 1)];
  }
}
