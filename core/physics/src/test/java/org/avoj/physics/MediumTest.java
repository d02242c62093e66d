package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class MediumTest {
  private static final Thomsen FABRIC = new Thomsen(0.2, 0.05, 0.1);

  @Test
  void oneSetOfFracturesGivesTheStiffnessOfLinearSlip() {
    Medium facingNorth = Media.ONE_SET.rotated(-120);
    assertThat(
            new double[] {
              facingNorth.c(1, 1),
              facingNorth.c(3, 3),
              facingNorth.c(1, 3),
              facingNorth.c(2, 3),
              facingNorth.c(4, 4),
              facingNorth.c(5, 5)
            })
        .containsExactly(
            new double[] {13.2617, 18.2696, 4.5725, 5.8565, 6.2066, 5.5859}, within(5e-5));
  }

  @Test
  void theFastShearWaveMovesAlongTheStrike() {
    PlaneWave fast = Media.ONE_SET.planeWave(BodyWave.FAST_S, 0, 0);
    assertThat(fast.phaseVelocity()).isCloseTo(1.74, within(1e-12));
    assertThat(fast.polarisation().dot(Vector3.direction(90, 30))).isCloseTo(1, within(1e-12));
  }

  @Test
  void anHtiMediumIsAVtiMediumOnItsSide() {
    Medium hti = Medium.hti(Media.SAND, FABRIC, 70);
    VtiMedium.PlaneWaves upright = VtiMedium.of(Media.SAND, FABRIC).planeWaves(25);
    assertThat(hti.planeWave(BodyWave.P, 65, 70).phaseVelocity())
        .isCloseTo(upright.p(), within(1e-12));
    assertThat(hti.planeWave(BodyWave.P, 90, 95).phaseVelocity())
        .isCloseTo(upright.p(), within(1e-12));
    // Rüger's ε⁽ⱽ⁾ = −ε/(1 + 2ε), and likewise γ⁽ⱽ⁾.
    Tsvankin parameters = hti.rotated(-70).tsvankin();
    assertThat(parameters.epsilon2()).isCloseTo(-0.2 / 1.4, within(1e-12));
    assertThat(parameters.gamma2()).isCloseTo(-0.1 / 1.2, within(1e-12));
    assertThat(parameters.delta1()).isCloseTo(0, within(1e-12));
  }

  @Test
  void aVtiMediumAgreesWithItsClosedForm() {
    VtiMedium vti = VtiMedium.of(Media.SAND, FABRIC);
    for (double angle = 0; angle <= 90; angle += 7.5) {
      VtiMedium.PlaneWaves expected = vti.planeWaves(angle);
      PlaneWave p = vti.medium().planeWave(BodyWave.P, angle, 40);
      assertThat(p.polarisation().dot(Vector3.direction(expected.polarisation(), 40)))
          .isCloseTo(1, within(1e-12));
      assertThat(vti.medium().planeWave(BodyWave.SV, angle, 40).phaseVelocity())
          .isCloseTo(expected.sv(), within(1e-12));
      assertThat(vti.medium().planeWave(BodyWave.SH, angle, 40).phaseVelocity())
          .isCloseTo(expected.sh(), within(1e-12));
    }
    assertThat(vti.medium().thomsen().delta()).isCloseTo(0.05, within(1e-12));
  }

  @Test
  void eachVerticalPlaneOfAnOrthorhombicMediumActsAsVti() {
    Tsvankin given = new Tsvankin(0.25, 0.15, 0.1, -0.05, 0.08, 0.12, 0.04);
    Medium medium = Medium.orthorhombic(Media.SAND, given);
    assertThat(medium.tsvankin())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(given);
    assertThat(medium.planeWave(BodyWave.P, 40, 0).phaseVelocity())
        .isCloseTo(
            VtiMedium.of(Media.SAND, new Thomsen(0.15, -0.05, 0)).planeWaves(40).p(),
            within(1e-12));
    assertThat(medium.planeWave(BodyWave.P, 90, 90).phaseVelocity())
        .isCloseTo(3.04 * Math.sqrt(1.5), within(1e-12));
  }

  @Test
  void theGroupVelocityIsNormalToTheSlownessSurface() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      Medium medium = Media.any(random);
      BodyWave mode = BodyWave.values()[trial % 3];
      double angle = random.nextDouble(10, 80);
      double azimuth = random.nextDouble(360);
      PlaneWave wave = medium.planeWave(mode, angle, azimuth);
      Vector3 step =
          medium
              .planeWave(mode, angle + 1e-5, azimuth + 2e-5)
              .slowness()
              .plus(wave.slowness().times(-1));
      assertThat(wave.groupVelocity().dot(wave.slowness())).isCloseTo(1, within(1e-10));
      assertThat(wave.groupVelocity().unit().dot(step.unit())).isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void aHorizontalSlownessLeadsBackToItsWave() {
    for (BodyWave mode : BodyWave.values()) {
      PlaneWave wave = Media.TWO_SETS.planeWave(mode, 20, 250);
      PlaneWave found =
          Media.TWO_SETS
              .downgoing(mode, HorizontalSlowness.of(wave.slowness().x(), wave.slowness().y()))
              .orElseThrow();
      assertThat(found.slowness().z()).isCloseTo(wave.slowness().z(), within(1e-12));
      assertThat(found.polarisation().dot(wave.polarisation())).isCloseTo(1, within(1e-10));
    }
    assertThat(Media.TWO_SETS.downgoing(BodyWave.P, new HorizontalSlowness(0.45, 0))).isEmpty();
  }

  @Test
  void whatCannotExistIsRefused() {
    assertThatThrownBy(() -> Medium.vti(Media.SAND, new Thomsen(-0.4, 0.3, 0)))
        .hasMessageContaining("No solid");
    assertThatThrownBy(() -> Medium.isotropic(new Rock(1.5, 0, 1)))
        .hasMessageContaining("No solid");
    assertThatThrownBy(() -> new Fractures(0, 1, 0)).hasMessageContaining("under 1");
    double[][] tilted = MatrixUtils.createRealIdentityMatrix(6).getData();
    tilted[0][4] = 0.1;
    assertThatThrownBy(() -> Medium.of(tilted, 1)).hasMessageContaining("symmetric");
    tilted[4][0] = 0.1;
    assertThatThrownBy(() -> Medium.of(tilted, 1)).hasMessageContaining("horizontal plane");
  }
}
