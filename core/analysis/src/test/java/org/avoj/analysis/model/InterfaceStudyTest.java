package org.avoj.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.WaveMode;
import org.avoj.physics.Approximation;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.junit.jupiter.api.Test;

/** The coefficients are those of the first row of samples/rocks/interfaces-expected.csv. */
class InterfaceStudyTest {
  private static final Reflector GAS_TOP =
      new Reflector(new Rock(3.27, 1.65, 2.20), new Rock(3.04, 1.74, 2.05));
  private static final Curves CURVES = new Curves(GAS_TOP, List.of(15.0, 45.0));

  @Test
  void theCurvesAreThoseOfTheReference() {
    assertThat(CURVES.exact(WaveMode.PP))
        .containsExactly(new double[] {-0.075366491, -0.113128556}, within(1e-9));
    assertThat(CURVES.modulus(WaveMode.PP)[0]).isCloseTo(0.075366491, within(1e-9));
    assertThat(CURVES.exact(WaveMode.PS)[1]).isCloseTo(0.017533935, within(1e-9));
    assertThat(CURVES.of(Approximation.AKI_RICHARDS_PP)[1]).isCloseTo(-0.118471348, within(1e-9));
  }

  @Test
  void aFluidHasExactCurvesOnly() {
    Curves seabed =
        new Curves(new Reflector(new Rock(1500, 0, 1), new Rock(3000, 1500, 2)), List.of(0.0));
    assertThat(seabed.exact(WaveMode.PP)[0]).isCloseTo(4500.0 / 7500, within(1e-12));
    assertThat(seabed.approximations(WaveMode.PP)).isEmpty();
    assertThat(seabed.approximations(WaveMode.PS)).isEmpty();
  }

  @Test
  void anAttributeStandsBesideItsTruth() {
    Catalog catalog = Catalog.load();
    assertThat(RatioEstimate.ideal(TrueRatio.DENSITY, GAS_TOP, catalog).truth())
        .isCloseTo(2.05 / 2.2, within(1e-9));
    RatioEstimate j = RatioEstimate.ideal(TrueRatio.IMPEDANCE, GAS_TOP, catalog);
    assertThat(j.truth()).isCloseTo(1.087544032 / 0.912455968, within(1e-8));
    assertThat(j.estimate()).isCloseTo(1.087544032 / 0.912455968, within(1e-6));
  }

  @Test
  void theAttributesAreGivenTheInterfacesOwnVpVs() {
    assertThat(InterfaceStudy.of(CURVES, Optional.empty(), Catalog.load()).vpvs())
        .isCloseTo((3.27 + 3.04) / (1.65 + 1.74), within(1e-12));
  }

  @Test
  void aMissingAttributeIsNamedByItsQuantity() {
    assertThatThrownBy(() -> InterfaceStudy.of(CURVES, Optional.empty(), Catalog.of(List.of())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("impedance-ratio");
  }

  @Test
  void anisotropyAddsItsWeakTerm() {
    // At 45° the term is (Δδ + Δε) / 4.
    assertThat(
            VtiInterface.of(GAS_TOP, new Thomsen(0.2, 0.05, 0), Thomsen.ISOTROPIC)
                .orElseThrow()
                .ppTerm(45))
        .isCloseTo(-0.0625, within(1e-9));
    assertThat(VtiInterface.of(GAS_TOP, Thomsen.ISOTROPIC, Thomsen.ISOTROPIC)).isEmpty();
  }
}
