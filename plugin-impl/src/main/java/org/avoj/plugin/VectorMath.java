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

  /**
   * Multiplies by the exponential of exponents within ±3, which it overwrites. A series for the
   * sixteenth root is good to 1 in 100,000.
   */
  static void multiplyByExp(float[] exponents, int from, int to, float[] values) {
    for (int i = from; i < to; i++) {
      float x = exponents[i] * (1f / 16);
      exponents[i] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
    }
    for (int i = from; i < to; i++) {
      float square = exponents[i] * exponents[i];
      float fourth = square * square;
      float eighth = fourth * fourth;
      values[i] *= eighth * eighth;
    }
  }

  /** Multiplies by the exponential of any exponents, which it overwrites. An overflow is NaN. */
  static void multiplyByWideExp(
      float[] exponents, int from, int to, InvalidSamples search, float[] values) {
    for (int i = search.first(exponents, from, to, 3); i < to; i = search.after(i)) {
      values[i] *= (float) Math.exp(exponents[i]);
      exponents[i] = 0;
    }
    multiplyByExp(exponents, from, to, values);
    replaceUndefined(values, from, to, search, Float.NaN);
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
