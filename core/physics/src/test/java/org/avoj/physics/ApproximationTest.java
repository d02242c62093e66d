package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApproximationTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = "SHUEY|EXTENDED.*|.*_EXPONENTIAL|.*_AFFINE")
  void matchesTheReference(Approximation approximation) {
    for (Map<String, String> row : Reference.table("interfaces-expected.csv")) {
      String expected = row.get(approximation.id().replace('-', '_'));
      if (!expected.isEmpty()) {
        assertThat(
                approximation.coefficient(Reference.reflector(row), Reference.number(row, "angle")))
            .as("%s", row)
            .isCloseTo(Double.parseDouble(expected), within(2e-9));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void approachesTheExactCoefficientOfAWeakContrastEvenWithEqualVs(Approximation approximation) {
    for (double vs : new double[] {1500, 1502}) {
      Reflector weak = new Reflector(new Rock(3000, 1500, 2.3), new Rock(3003, vs, 2.303));
      assertThat(approximation.coefficient(weak, 15))
          .isCloseTo(approximation.exact(weak, 15), withinPercentage(0.5));
    }
  }
}
