package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.avoj.api.internal.InvalidSamples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerOfJTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.45, 1.5, 1.6, 1.7, 1.9, 2, 3, 10})
  void staysWithinItsBoundOverTheWholeRange(double vpvs) {
    double exponent = 1 / (1 - 2 / (vpvs * vpvs));
    float[] r = new float[1_000_001];
    for (int i = 0; i < r.length; i++) {
      r[i] = (float) Math.sin(Math.PI * (i - 500_000) / 1_000_400);
    }
    float[] power = new float[r.length];
    new PowerOfJ(exponent).apply(r, 0, r.length, power);
    assertWithinBound(r, exponent, power);

    float[] exponents = new float[r.length];
    Arrays.fill(exponents, (float) exponent);
    PowerOfJ.apply(r, exponents, 0, r.length, new InvalidSamples(), power);
    assertWithinBound(r, exponents[0], power);
  }

  private static void assertWithinBound(float[] r, double exponent, float[] power) {
    double worstOrdinary = 0;
    double worst = 0;
    for (int i = 0; i < r.length; i++) {
      double exact = Math.pow((1.0 - r[i]) / (1.0 + r[i]), exponent);
      if (exact > Float.MAX_VALUE) {
        assertThat(power[i]).isNaN();
      } else if (exact >= Float.MIN_NORMAL) {
        double error = Math.abs(power[i] / exact - 1);
        worst = Math.max(worst, error);
        worstOrdinary = Math.max(worstOrdinary, Math.abs(r[i]) <= 0.5 ? error : 0);
      }
    }
    assertThat(worstOrdinary).isLessThan(5e-6);
    assertThat(worst).isLessThan(5e-5);
  }
}
