package org.avoj.api.internal;

import java.util.Arrays;
import java.util.Objects;

/**
 * Convolves stretches of traces in place, keeping their mutes. A sample's sum is taken in one order
 * however the trace is cut, so its bits are the same. It serves one thread.
 *
 * <p>The JIT vectorises only a small loop with one index for all its arrays. So the trace is copied
 * at three lags, the taps are taken three at a time, and the sums move on after each three.
 */
public final class FiniteFilter {
  private static final int GROUP = 3;

  private final int samples;
  private final int half;
  private final int lastGroup;
  private final InvalidSamples invalid = new InvalidSamples();
  private final float[] padded;
  private final float[][] lagged;
  private final float[] sums;

  /** The weight that the result at a sample gives to the value {@code lag} samples earlier. */
  public interface Weight {
    float at(int sample, int lag);
  }

  /** Taps that change along the trace. They may be shared between threads. */
  public static final class VaryingTaps {
    /** By tap, from the greatest lag, and by where a sample's sum is when that tap is added. */
    private final float[][] weights;

    /** For a filter of the same size. Takes four bytes for each tap of each sample. */
    public VaryingTaps(int samples, int half, Weight weight) {
      weights = new float[groupOf(2 * half) + GROUP][samples + 2 * half];
      for (int tap = 0; tap <= 2 * half; tap++) {
        for (int i = 0; i < samples; i++) {
          weights[tap][groupOf(tap) + i] = weight.at(i, half - tap);
        }
      }
    }
  }

  /** For traces of some length, and filters that reach {@code half} samples each way. */
  public FiniteFilter(int samples, int half) {
    this.samples = samples;
    this.half = half;
    lastGroup = groupOf(2 * half);
    padded = new float[samples + 2 * half + GROUP];
    lagged = new float[GROUP][padded.length];
    sums = new float[padded.length];
  }

  /** Filters samples {@code from} to {@code to - 1}. The taps have time zero in their middle. */
  public void apply(double[] taps, float[] trace, int from, int to) {
    load(trace, from, to);
    for (int group = lastGroup; group >= 0; group -= GROUP) {
      moveSums(from + group, to + group);
      add(tap(taps, group), tap(taps, group + 1), tap(taps, group + 2), from + group, to + group);
    }
    store(trace, from, to);
  }

  /** Filters a stretch of a trace in place, with taps that vary along it. */
  public void apply(VaryingTaps taps, float[] trace, int from, int to) {
    float[][] weights = taps.weights;
    load(trace, from, to);
    for (int group = lastGroup; group >= 0; group -= GROUP) {
      moveSums(from + group, to + group);
      add(weights[group], weights[group + 1], weights[group + 2], from + group, to + group);
    }
    store(trace, from, to);
  }

  /** The first tap of the group that holds one. */
  private static int groupOf(int tap) {
    return tap - tap % GROUP;
  }

  private float tap(double[] taps, int tap) {
    return tap <= 2 * half ? (float) taps[2 * half - tap] : 0;
  }

  private void load(float[] trace, int from, int to) {
    Objects.checkFromToIndex(from, to, samples);
    int first = Math.max(0, from - half);
    invalid.copySilenced(trace, first, Math.min(samples, to + half), padded, half + first);
    for (int lag = 0; lag < GROUP; lag++) {
      System.arraycopy(padded, from + lag, lagged[lag], from, to - from + lastGroup);
    }
    Arrays.fill(sums, from + lastGroup + GROUP, to + lastGroup + GROUP, 0);
  }

  private void moveSums(int from, int to) {
    System.arraycopy(sums, from + GROUP, sums, from, to - from);
  }

  private void add(float a, float b, float c, int from, int to) {
    float[] first = lagged[0];
    float[] second = lagged[1];
    float[] third = lagged[2];
    for (int i = from; i < to; i++) {
      sums[i] = sums[i] + c * third[i] + b * second[i] + a * first[i];
    }
  }

  private void add(float[] a, float[] b, float[] c, int from, int to) {
    float[] first = lagged[0];
    float[] second = lagged[1];
    float[] third = lagged[2];
    for (int i = from; i < to; i++) {
      sums[i] = sums[i] + c[i] * third[i] + b[i] * second[i] + a[i] * first[i];
    }
  }

  private void store(float[] trace, int from, int to) {
    for (int i = from; i < to; i++) {
      // The zero times the old sample keeps a mute.
      trace[i] = sums[i] + 0 * trace[i];
    }
  }
}
