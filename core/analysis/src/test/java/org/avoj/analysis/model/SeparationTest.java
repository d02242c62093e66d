package org.avoj.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeparationTest {
  @Test
  void theBestThresholdMissesOnlyTheOverlap() {
    assertThat(Separation.of("x", new double[] {1, 2, 6}, new double[] {3, 4, 5}))
        .isEqualTo(new Separation("x", true, 2, 5.0 / 6, 2));
  }

  @Test
  void gasMayLieOnTheHighSide() {
    assertThat(Separation.of("x", new double[] {8, 7}, new double[] {1, 2}))
        .isEqualTo(new Separation("x", false, 2, 1, 7));
  }
}
