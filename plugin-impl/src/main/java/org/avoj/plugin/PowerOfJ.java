package org.avoj.plugin;

import org.avoj.api.internal.InvalidSamples;

/**
 * J(R) to a power, as exp(−2·exponent·atanh R), several times faster than {@link Math#pow}.
 *
 * <p>Ordinary reflections take two Padé approximants, within 5e-6 of the exact value. They use only
 * float arithmetic, in loops short enough for Java 17 to vectorise, and so give the same bits
 * wherever a sample falls in a loop. Stronger reflections take {@code Math.pow}.
 */
final class PowerOfJ {
  private static final float MAX_FAST_REFLECTIVITY = 0.5f;
  private static final double MAX_FAST_LOGARITHM = 5.1;

  /** The exponential is taken of an eighth of the logarithm, and squared three times. */
  private static final int REDUCTION = 8;

  private final double exponent;
  private final float reducedFactor;
  private final float fastLimit;
  private final InvalidSamples strong = new InvalidSamples();

  PowerOfJ(double exponent) {
    this.exponent = exponent;
    reducedFactor = (float) (-2 * exponent / REDUCTION);
    fastLimit =
        (float) Math.min(MAX_FAST_REFLECTIVITY, Math.tanh(MAX_FAST_LOGARITHM / (2 * exponent)));
  }

  /** Takes |R| under 1, or NaN. A result too large for a float is undefined. */
  void apply(float[] r, int from, int to, float[] power) {
    atanhOverR(r, from, to, power);
    multiply(r, reducedFactor, from, to, power);
    expMinusOne(from, to, power);
    toEighthPower(from, to, power);
    for (int i = strong.first(r, from, to, fastLimit); i < to; i = strong.after(i)) {
      if (!Float.isNaN(r[i])) {
        power[i] = exact(r[i], exponent);
      }
    }
  }

  /**
   * Raises J to an exponent for each sample, which is NaN where there is none.
   *
   * @param strong searches for the samples that need {@code Math.pow}
   */
  static void apply(
      float[] r, float[] exponents, int from, int to, InvalidSamples strong, float[] power) {
    logarithm(r, from, to, strong, power);
    multiply(exponents, 1f / REDUCTION, from, to, power);
    int first = strong.first(power, from, to, (float) (MAX_FAST_LOGARITHM / REDUCTION));
    expMinusOne(from, to, power);
    toEighthPower(from, to, power);
    for (int i = first; i < to; i = strong.after(i)) {
      power[i] = Float.isNaN(r[i] + exponents[i]) ? Float.NaN : exact(r[i], exponents[i]);
    }
  }

  /** Fills a stretch with ln J, which is −2·atanh R. */
  static void logarithm(float[] r, int from, int to, InvalidSamples strong, float[] logarithm) {
    atanhOverR(r, from, to, logarithm);
    multiply(r, -2, from, to, logarithm);
    for (int i = strong.first(r, from, to, MAX_FAST_REFLECTIVITY); i < to; i = strong.after(i)) {
      if (!Float.isNaN(r[i])) {
        logarithm[i] = (float) Math.log((1.0 - r[i]) / (1.0 + r[i]));
      }
    }
  }

  private static float exact(float r, double exponent) {
    float power = (float) Math.pow((1.0 - r) / (1.0 + r), exponent);
    return Float.isFinite(power) ? power : Float.NaN;
  }

  private static void atanhOverR(float[] r, int from, int to, float[] out) {
    for (int i = from; i < to; i++) {
      float s = r[i] * r[i];
      out[i] =
          (15015 + s * (-19250 + s * (5943 - 256 * s)))
              / (15015 + s * (-24255 + s * (11025 - 1225 * s)));
    }
  }

  private static void multiply(float[] r, float factor, int from, int to, float[] out) {
    for (int i = from; i < to; i++) {
      out[i] *= factor * r[i];
    }
  }

  private static void expMinusOne(int from, int to, float[] values) {
    for (int i = from; i < to; i++) {
      float x = values[i];
      float s = x * x;
      float odd = x * (840 + 20 * s);
      values[i] = 2 * odd / (1680 + s * (180 + s) - odd);
    }
  }

  private static void toEighthPower(int from, int to, float[] values) {
    for (int i = from; i < to; i++) {
      float square = 1 + values[i] * (2 + values[i]);
      float fourth = square * square;
      values[i] = fourth * fourth;
    }
  }
}
