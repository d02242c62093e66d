package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CracksTest {
  /** λ = μ = 1. */
  private static final Rock POISSON_SOLID = new Rock(Math.sqrt(3), 1, 1);

  @Test
  void liusDryCracksHaveTheComplianceOfAPennyShapedCrack() {
    // Sneddon's and Segedin's solutions, in Young's modulus and Poisson's ratio.
    double poisson = Media.SAND.poisson();
    double young = 2 * Media.SAND.mu() * (1 + poisson);
    double normal = 0.08 * 16 * (1 - poisson * poisson) / (3 * young);
    Medium cracked = cracked(Media.SAND, Cracks.dry(90, 0.08), Cracks.Theory.LIU);
    assertThat(1 / cracked.c(1, 1) - 1 / Medium.isotropic(Media.SAND).c(1, 1))
        .isCloseTo(normal, within(1e-12));
    assertThat(1 / cracked.c(5, 5) - 1 / Media.SAND.mu())
        .isCloseTo(normal / (1 - poisson / 2), within(1e-12));
  }

  @Test
  void hudsonsCorrectionsInAPoissonSolid() {
    // Here U₃₃ = 2 and U₁₁ = 16/7, and the second order has the factors 71/15 and 22/45.
    Medium first = cracked(POISSON_SOLID, Cracks.dry(90, 0.05), Cracks.Theory.HUDSON_FIRST_ORDER);
    assertThat(first.c(1, 1)).isCloseTo(3 - 9 * 0.1, within(1e-12));
    assertThat(first.c(1, 3)).isCloseTo(1 - 3 * 0.1, within(1e-12));
    assertThat(first.c(3, 3)).isCloseTo(3 - 0.1, within(1e-12));
    assertThat(first.c(5, 5)).isCloseTo(1 - 0.8 / 7, within(1e-12));
    Medium second = cracked(POISSON_SOLID, Cracks.dry(90, 0.05), Cracks.Theory.HUDSON_SECOND_ORDER);
    assertThat(second.c(1, 1) - first.c(1, 1)).isCloseTo(3 * 0.01 * 71 / 15, within(1e-12));
    assertThat(second.c(5, 5) - first.c(5, 5))
        .isCloseTo(Math.pow(0.8 / 7, 2) * 22 / 45, within(1e-12));
  }

  @Test
  void liquidHoldsThinCracksOpenButLetsThemSlip() {
    Fractures dry = Cracks.dry(0, 0.05).in(Media.SAND, Cracks.Theory.LIU);
    Fractures wet = new Cracks(0, 0.05, 1e-4, 2.25).in(Media.SAND, Cracks.Theory.LIU);
    assertThat(wet.normalWeakness()).isLessThan(dry.normalWeakness() / 1000);
    assertThat(wet.tangentialWeakness()).isEqualTo(dry.tangentialWeakness());
  }

  @Test
  void theDensitiesOfAllSetsCountTowardATheorysLimit() {
    List<Cracks> sets = List.of(Cracks.dry(0, 0.07), Cracks.dry(60, 0.1));
    assertThat(Cracks.Theory.LIU.holdsFor(sets)).isTrue();
    assertThat(Cracks.Theory.HUDSON_SECOND_ORDER.holdsFor(sets)).isFalse();
    assertThatThrownBy(() -> Cracks.dry(0, 0.2).in(POISSON_SOLID, Cracks.Theory.HUDSON_FIRST_ORDER))
        .hasMessageContaining("no possible medium");
  }

  private static Medium cracked(Rock host, Cracks cracks, Cracks.Theory theory) {
    return Medium.isotropic(host).fractured(List.of(cracks.in(host, theory)));
  }
}
