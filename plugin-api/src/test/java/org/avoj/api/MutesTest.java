package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MutesTest {
  private static final float NAN = Float.NaN;

  @Test
  void zerosAtTheEndsAreMutesAndZerosInsideAreData() {
    float[] trace = {0, NAN, 0, 3, 0, 0, -1, 0};
    assertThat(Mutes.mark(trace)).isZero();
    assertThat(trace).isEqualTo(new float[] {NAN, NAN, NAN, 3, 0, 0, -1, NAN});
  }

  @Test
  void aZoneThatFadesToTinyValuesIsMuted() {
    float[] trace = new float[400];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) (Math.cos(i) * (i < 300 ? 1e4 : 1));
    }
    assertThat(Mutes.mark(trace)).isBetween(100, 101);
    assertThat(trace[298]).isFinite();
    assertThat(trace[300]).isNaN();
  }

  @Test
  void theTailOfANoiseFreeWaveletIsNoFade() {
    float[] trace = new float[400];
    for (int i = 0; i < trace.length; i++) {
      double x = Math.pow(Math.PI * 0.02 * (i - 200), 2);
      trace[i] = (float) ((1 - 2 * x) * Math.exp(-x));
    }
    assertThat(Mutes.mark(trace)).isZero();
  }
}
