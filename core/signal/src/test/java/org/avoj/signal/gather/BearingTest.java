package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BearingTest {
  @Test
  void azimuthsEitherSideOfNorthAverageToNorthWithTheirOwnScatter() {
    Bearing mean = Bearing.meanOf(new float[] {178, Float.NaN, 4});
    assertThat(mean.degrees()).isCloseTo(1, within(1e-9));
    assertThat(mean.scatter()).isCloseTo(3, within(0.01));
  }
}
