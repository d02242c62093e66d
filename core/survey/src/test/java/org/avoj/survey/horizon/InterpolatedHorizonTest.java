package org.avoj.survey.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class InterpolatedHorizonTest {
  @Test
  void aHoleInADippingPlaneIsFilledByThatPlane() {
    float[][] picked = new float[40][40];
    for (int i = 0; i < 40; i++) {
      for (int x = 0; x < 40; x++) {
        picked[i][x] = Math.hypot(i - 17, x - 22) < 9 ? Float.NaN : 2000 + 2 * i - x;
      }
    }
    float[][] filled = InterpolatedHorizon.stretched(picked);
    for (int i = 0; i < 40; i++) {
      for (int x = 0; x < 40; x++) {
        assertThat(filled[i][x]).isCloseTo(2000 + 2 * i - x, within(0.5f));
      }
    }
  }

  @Test
  void beyondItsLastPickALineStaysNearThatTime() {
    float[] line = new float[64];
    Arrays.fill(line, Float.NaN);
    for (int x = 0; x < 20; x++) {
      line[x] = 1000 + x;
    }
    float[] filled = InterpolatedHorizon.stretched(new float[][] {line})[0];
    for (int x = 20; x < 64; x++) {
      assertThat(filled[x]).isCloseTo(1019, within(4f));
    }
  }
}
