package org.avoj.plugin;

import java.util.Arrays;
import org.avoj.api.internal.InvalidSamples;

/** Arithmetic on stretches of traces, in loops that are simple enough for Java 17 to vectorise. */
final class VectorMath {
  private VectorMath() {}

  static void scale(float factor, float[] values, int from, int to, float[] scaled) {
    for (int i = from; i < to; i++) {
      scaled[i] = factor * values[i];
    }
  }

  static void multiply(float[] a, float[] b, int from, int to, float[] product) {
    for (int i = from; i < to; i++) {
      product[i] = a[i] * b[i];
    }
  }

  static void add(float weight, float[] values, int from, int to, float[] sum) {
    for (int i = from; i < to; i++) {
      sum[i] += weight * values[i];
    }
  }

  static void addSquares(float weight, float[] values, int from, int to, float[] sum) {
    for (int i = from; i < to; i++) {
      sum[i] += weight * (values[i] * values[i]);
    }
  }

  static void divide(float[] over, float[] under, int from, int to, float[] ratio) {
    for (int i = from; i < to; i++) {
      ratio[i] = over[i] / under[i];
    }
  }

  static void timesRoot(float[] factor, float[] square, int from, int to, float[] product) {
    for (int i = from; i < to; i++) {
      product[i] = factor[i] * (float) Math.sqrt(square[i]);
    }
  }

  /** Puts a value in place of each that is infinite or NaN. */
  static void replaceUndefined(float[] values, int from, int to, InvalidSamples search, float by) {
    int start = search.first(values, from, to, Float.MAX_VALUE);
    while (start < to) {
      int end = endOfEqual(values, start, to);
      Arrays.fill(values, start, end, by);
      start = search.after(end - 1);
    }
  }

  /** The next sample that differs from one, or the end of the stretch. All NaNs are equal. */
  static int endOfEqual(float[] values, int start, int to) {
    int offset = Arrays.mismatch(values, start, to - 1, values, start + 1, to);
    return offset < 0 ? to : start + 1 + offset;
  }
}
