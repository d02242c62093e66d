package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FluidsTest {
  private static final Fluid BRINE = new Fluid(2.8, 1.09);
  private static final Fluid GAS = new Fluid(0.06, 0.25);

  /** Two independent programs agree on the expected values. */
  @ParameterizedTest
  @CsvFileSource(resources = "/fluids-expected.csv", numLinesToSkip = 1)
  void batzleAndWangsFluidsAreMet(
      String name,
      double celsius,
      double mpa,
      @Nullable Double salinity,
      @Nullable Double gravity,
      @Nullable Double api,
      @Nullable Double gasOilRatio,
      double modulus,
      double density) {
    BatzleWang at = new BatzleWang(celsius, mpa);
    Fluid fluid =
        switch (name) {
          case "brine" -> at.brine(salinity);
          case "gas" -> at.gas(gravity);
          default -> at.oil(api, gasOilRatio, gravity == null ? 0.7 : gravity);
        };
    assertThat(fluid.modulus()).isCloseTo(modulus, withinPercentage(0.01));
    assertThat(fluid.density()).isCloseTo(density, withinPercentage(0.01));
  }

  @Test
  void impossibleConditionsAreRefusedWithTheirLimits() {
    assertThatThrownBy(() -> new BatzleWang(80, 3000)).hasMessageContaining("0.1 to 150 MPa");
    assertThatThrownBy(() -> new BatzleWang(80, 30).gas(0.2)).hasMessageContaining("gas gravity");
    assertThatThrownBy(() -> new BatzleWang(350, 1).oil(70, 600, 0.7))
        .hasMessageContaining("no such oil");
  }

  /** One sample of Heimdal well 2, after Avseth, Mukerji and Mavko. */
  @Test
  void aPublishedSubstitutionIsMet() {
    Gassmann sand = new Gassmann(Gassmann.hill(37, 15, 0.1616 / (1 - 0.3012)), 0.3012);
    Fluid inSitu = BRINE.mixedWith(new Fluid(0.94, 0.78), 1 - 0.2569);
    Rock gas = sand.substitute(new Rock(2827.6, 1480, 2.1288), inSitu, GAS).orElseThrow();
    assertThat(gas.vp()).isCloseTo(2815.0, withinPercentage(0.5));
    assertThat(gas.vs()).isCloseTo(1545.6, withinPercentage(0.5));
    assertThat(gas.rho()).isCloseTo(1.952, withinPercentage(0.5));
  }

  @Test
  void thereAndBackIsTheIdentity() {
    Random random = new Random(1);
    int substituted = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Gassmann sand = new Gassmann(random.nextDouble(20, 70), random.nextDouble(0.02, 0.4));
      double vp = random.nextDouble(1800, 5500);
      Rock rock = new Rock(vp, vp / random.nextDouble(1.5, 3), random.nextDouble(1.9, 2.6));
      Fluid other = BRINE.mixedWith(GAS, random.nextDouble());
      Optional<Rock> there = sand.substitute(rock, BRINE, other);
      if (there.isPresent()) {
        Rock back = sand.substitute(there.get(), other, BRINE).orElseThrow();
        assertThat(new double[] {back.vp() / vp, back.vs() / rock.vs(), back.rho() / rock.rho()})
            .containsOnly(new double[] {1}, within(1e-9));
        substituted++;
      }
    }
    assertThat(substituted).isBetween(1000, 1999);
  }

  @Test
  void aRockSofterThanASuspensionHasNoFrame() {
    assertThat(new Gassmann(37, 0.05).substitute(new Rock(2000, 900, 2.3), BRINE, GAS)).isEmpty();
  }
}
