package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AngleStackTest {
  @Test
  void aRangeHasTheAngleOfItsMeanSineSquared() {
    double from = Math.toRadians(6);
    double to = Math.toRadians(40);
    double mean = 0.5 - (Math.sin(2 * to) - Math.sin(2 * from)) / (4 * (to - from));
    assertThat(AngleStack.of("wide", WaveMode.PP, 6, 40).angle())
        .isCloseTo(Math.toDegrees(Math.asin(Math.sqrt(mean))), within(1e-7));
  }

  @Test
  void impossibleAnglesAndScalesAreRefused() {
    assertThatThrownBy(() -> AngleStack.pp("far", 90)).hasMessageContainingAll("far", "90");
    assertThatThrownBy(() -> AngleStack.of("far", WaveMode.PP, 30, 20))
        .hasMessageContaining("30-20");
    assertThatThrownBy(() -> AngleStack.pp("far", 30).withScale(0)).hasMessageContaining("scale 0");
  }
}
