package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MoveoutTest {
  private static final double T0 = 2 / 3.0;
  private static final double NMO = 3000 * Math.sqrt(1.1);
  private static final double ETA = new Thomsen(0.2, 0.05, 0).eta();

  /** For 1000 m of shale, where the ray-traced time at 2000 m is 0.897462 s. */
  @ParameterizedTest
  @CsvSource({"HYPERBOLA,23.7", "SHIFTED,-6.6", "ETA,-1.9"})
  void eachLawIsOffByItsKnownError(Moveout law, double milliseconds) {
    assertThat(1000 * (law.time(T0, 2000, NMO, ETA) - 0.897462))
        .isCloseTo(milliseconds, within(0.05));
  }

  @Test
  void byunsLawIsWithinAboutAMillisecondWithoutTheVerticalVelocity() {
    assertThat(Moveout.BYUN.time(T0, 2000, NMO, ETA)).isCloseTo(0.897462, within(0.0011));
  }

  @ParameterizedTest
  @EnumSource
  void theSlopeIsTheDerivativeOfTheTime(Moveout law) {
    assertThat(law.slope(T0, 1700, NMO, ETA))
        .isCloseTo(
            (law.time(T0, 1700.01, NMO, ETA) - law.time(T0, 1699.99, NMO, ETA)) / 0.02,
            withinPercentage(1e-5));
  }
}
