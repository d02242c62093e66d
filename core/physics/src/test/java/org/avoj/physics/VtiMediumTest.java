package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class VtiMediumTest {
  private static final Rock SHALE = new Rock(3000, 1500, 2.4);
  private static final Thomsen FABRIC = new Thomsen(0.2, 0.05, 0.1);

  @Test
  void layersOfOneRigidityAreIsotropic() {
    // A theorem of Backus (1962).
    Thomsen thomsen = VtiMedium.backus(List.of(SHALE, new Rock(4500, 1500, 2.4))).thomsen();
    assertThat(new double[] {thomsen.epsilon(), thomsen.delta(), thomsen.gamma()})
        .containsOnly(new double[3], within(1e-12));
  }

  @Test
  void layersOfOneVpVsHaveNoDelta() {
    // Moduli of 1 and 4 have an arithmetic mean 25/16 times the harmonic one.
    Thomsen thomsen = VtiMedium.backus(List.of(SHALE, new Rock(6000, 3000, 2.4))).thomsen();
    assertThat(thomsen.delta()).isCloseTo(0, within(1e-12));
    assertThat(thomsen.gamma()).isCloseTo(9 / 32.0, within(1e-12));
    assertThat(thomsen.epsilon()).isCloseTo(0.75 * 9 / 32, within(1e-12));
  }

  @Test
  void phaseVelocitiesFollowThomsensParameters() {
    VtiMedium medium = VtiMedium.of(SHALE, FABRIC);
    assertThat(medium.planeWaves(0).p()).isCloseTo(3000, within(1e-9));
    assertThat(medium.planeWaves(90).p()).isCloseTo(3000 * Math.sqrt(1.4), within(1e-9));
    assertThat(medium.planeWaves(90).sv()).isCloseTo(1500, within(1e-9));
    assertThat(medium.planeWaves(90).sh()).isCloseTo(1500 * Math.sqrt(1.2), within(1e-9));
    assertThat((medium.planeWaves(1).p() / 3000 - 1) / Math.pow(Math.sin(Math.toRadians(1)), 2))
        .isCloseTo(0.05, within(1e-4));
    assertThat(VtiMedium.of(SHALE, Thomsen.ISOTROPIC).planeWaves(37).polarisation())
        .isCloseTo(37, within(1e-9));
  }

  @Test
  void at45DegreesAnisotropyAddsAQuarterOfItsContrasts() {
    assertThat(Thomsen.ppTerm(FABRIC, Thomsen.ISOTROPIC, 45)).isCloseTo(-0.0625, within(1e-12));
  }
}
