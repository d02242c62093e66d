package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZoeppritzTest {
  private static final Rock WATER = new Rock(1500, 0, 1);

  @Test
  void matchesTheReferenceOnAHundredInterfacesPastTheCriticalAngleToo() {
    List<Map<String, String>> rows = Reference.table("interfaces-expected.csv");
    assertThat(rows).hasSize(500);
    for (Map<String, String> row : rows) {
      Reflector reflector = Reference.reflector(row);
      Coefficient pp = Zoeppritz.pp(reflector, Reference.number(row, "angle"));
      Coefficient ps = Zoeppritz.ps(reflector, Reference.number(row, "angle"));
      double[] expected =
          Stream.of("pp", "pp_modulus", "ps", "ps_modulus")
              .mapToDouble(c -> Reference.number(row, c))
              .toArray();
      assertThat(new double[] {pp.real(), pp.modulus(), ps.real(), ps.modulus()})
          .as("%s", row)
          .containsExactly(expected, within(1e-9));
    }
  }

  @Test
  void twoFluidsReflectTotallyPastTheCriticalAngle() {
    Reflector fluids = new Reflector(WATER, new Rock(3000, 0, 2));
    assertThat(Zoeppritz.pp(fluids, 0).real()).isCloseTo(0.6, within(1e-12));
    assertThat(fluids.criticalAngle().orElseThrow()).isCloseTo(30, within(1e-9));
    assertThat(Zoeppritz.pp(fluids, 50).modulus()).isCloseTo(1, within(1e-12));
  }

  @Test
  void noShearWaveReturnsThroughWater() {
    assertThat(Zoeppritz.ps(new Reflector(WATER, new Rock(2500, 1200, 2)), 20).modulus()).isZero();
  }

  @Test
  void anImpossibleRockIsRefusedWithItsValues() {
    assertThatThrownBy(() -> new Rock(1500, 3000, 2)).hasMessageContaining("Vs 3000");
  }
}
