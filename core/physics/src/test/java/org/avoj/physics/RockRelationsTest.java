package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RockRelationsTest {
  @Test
  void theMudrockLineIsThatOfItsInverseForm() {
    // Mavko, Mukerji and Dvorkin give Vs = 0.862 Vp − 1.172, in km/s.
    assertThat(RockRelations.mudrockVs(2000)).isCloseTo(552, within(1.0));
    assertThat(RockRelations.mudrockVs(4000)).isCloseTo(2276, within(1.0));
    assertThat(RockRelations.mudrockVs(1000)).isZero();
  }

  @Test
  void gardnersDensityIsThatOfHisFormInFeet() {
    // ρ = 0.23 V^¼, so 2.3 g/cm³ at 10,000 ft/s.
    assertThat(RockRelations.gardnerDensity(3048)).isCloseTo(2.3, within(0.005));
  }
}
