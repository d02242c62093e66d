package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VelocityFunctionTest {
  @Test
  void theRmsVelocityWithinALayerIsThatOfItsParts() {
    // 1000 ms at 2000 m/s over 1000 ms at 4000 m/s.
    VelocityFunction function =
        VelocityFunction.of(List.of(new Pick(2000, Math.sqrt(1e7), 0), new Pick(1000, 2000, 0)));
    assertThat(function.velocity(1500)).isCloseTo(Math.sqrt((2 * 4e6 + 16e6) / 3), within(1e-6));
    assertThat(function.velocity(10)).isCloseTo(2000, within(1e-6));
    assertThat(function.impossibleDix()).isEmpty();
  }

  /** Dix's formula is negative for the first, and gives 984 m/s for the second. */
  @ParameterizedTest
  @CsvSource({"800,2500,900,2000", "1548,4173,1693.7,4000"})
  void aVelocityThatFallsTooFastIsFound(double top, double above, double base, double below) {
    assertThat(
            VelocityFunction.of(List.of(new Pick(top, above, 0), new Pick(base, below, 0)))
                .impossibleDix())
        .contains(new Range(top, base));
  }
}
