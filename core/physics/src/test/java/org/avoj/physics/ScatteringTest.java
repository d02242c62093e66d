package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.physics.BodyWave.FAST_S;
import static org.avoj.physics.BodyWave.P;
import static org.avoj.physics.BodyWave.SH;
import static org.avoj.physics.BodyWave.SLOW_S;
import static org.avoj.physics.BodyWave.SV;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScatteringTest {
  @Test
  void isotropicMediaGiveZoeppritzAtAnyAngleAzimuthAndUnit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      double unit = trial % 2 == 0 ? 1 : 1000;
      Reflector rocks =
          new Reflector(scaled(Media.rock(random), unit), scaled(Media.rock(random), unit));
      double angle = trial < 10 ? 0 : random.nextDouble(89);
      assertZoeppritz(rocks, angle, random.nextDouble(360), 1e-9);
    }
  }

  @Test
  void theVeryCriticalAnglesGiveZoeppritz() {
    Rock slow = new Rock(2, 1, 2);
    assertZoeppritz(new Reflector(slow, new Rock(4, 2.2, 2.5)), 30, 0, 1e-6);
    assertZoeppritz(new Reflector(slow, new Rock(7, 4, 2.5)), 30, 0, 1e-6);
    assertZoeppritz(new Reflector(slow, new Rock(7, 4, 2.5)), 30, 40, 1e-6);
  }

  @Test
  void energyIsConservedForEveryIncidentWave() {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      Medium upper = Media.any(random);
      BodyWave mode = BodyWave.values()[trial % 5];
      double azimuth = random.nextDouble(360);
      Vector3 slowness = upper.planeWave(mode, random.nextDouble(85), azimuth).slowness();
      HorizontalSlowness p = HorizontalSlowness.of(slowness.x(), slowness.y());
      if (upper.downgoing(mode, p).isPresent()) {
        assertThat(energy(Scattering.of(upper, Media.any(random), mode, p)))
            .as("trial %d", trial)
            .isCloseTo(1, within(1e-8));
      }
    }
  }

  @Test
  void shearSingularitiesConserveEnergyAndLeaveNoMark() {
    // The shear sheets touch along the vertical of a VTI medium, and part as fractures open.
    Medium sand = Medium.isotropic(Media.SAND);
    for (double small = 1e-3; small > 1e-15; small /= 3) {
      Medium cracked = sand.fractured(List.of(new Fractures(20, small, small)));
      Scattering nearly = Scattering.ofP(cracked, Media.SHALE, 25, 70);
      assertThat(energy(nearly)).isCloseTo(1, within(1e-7));
      assertClose(
          nearly.radialShear(),
          Scattering.ofP(sand, Media.SHALE, 25, 70).reflected(SV),
          small + 1e-7);
      assertThat(
              energy(
                  Scattering.of(
                      Media.SHALE, Media.TWO_SETS, SV, new HorizontalSlowness(small, 70))))
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void shWavesInVtiMediaFollowTheirClosedForm() {
    Medium lower = Medium.vti(Media.SAND, new Thomsen(0.1, 0, 0.05));
    double p = 0.3;
    ToDoubleFunction<Medium> impedance = m -> Math.sqrt(m.c(4, 4) * (m.rho() - m.c(6, 6) * p * p));
    double above = impedance.applyAsDouble(Media.SHALE);
    double below = impedance.applyAsDouble(lower);
    Scattering scattering = Scattering.of(Media.SHALE, lower, SH, new HorizontalSlowness(p, 50));
    assertThat(scattering.reflected(SH).real())
        .isCloseTo((above - below) / (above + below), within(1e-12));
    assertThat(scattering.transmitted(SH).real())
        .isCloseTo(2 * above / (above + below), within(1e-12));
  }

  @Test
  void weakFracturesChangeTheGradientAlongTheirNormalAsRugerFound() {
    Medium sand = Medium.isotropic(Media.SAND);
    Medium cut = sand.fractured(List.of(new Fractures(30, 0.001, 0.002)));
    double k2 = Math.pow(1.74 / 3.04, 2);
    double difference =
        Scattering.ofP(sand, cut, 3, 120).reflected(P).real()
            - Scattering.ofP(sand, cut, 3, 30).reflected(P).real();
    assertThat(difference / Math.pow(Math.sin(Math.toRadians(3)), 2))
        .isCloseTo(k2 * (0.002 - (1 - 2 * k2) * 0.001), withinPercentage(1));
  }

  @Test
  void fracturedSandsMatchAnIndependentProgram() {
    Map<String, Medium> sands =
        Map.of(
            "isotropic",
            Medium.isotropic(Media.SAND),
            "one-set",
            Media.ONE_SET,
            "two-sets",
            Media.TWO_SETS);
    assertThat(Reference.table("anisotropy-expected.csv"))
        .hasSize(60)
        .allSatisfy(
            row ->
                assertThat(
                        Scattering.ofP(
                                Media.SHALE,
                                sands.get(row.get("lower")),
                                Reference.number(row, "angle"),
                                Reference.number(row, "azimuth"))
                            .reflected(P)
                            .real())
                    .isCloseTo(Reference.number(row, "rpp"), within(1e-8)));
  }

  @Test
  void anEvanescentWaveCannotBeIncident() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Scattering.of(Media.SHALE, Media.ONE_SET, P, new HorizontalSlowness(0.4, 0)))
        .withMessageContaining("No P wave travels");
  }

  private static void assertZoeppritz(
      Reflector rocks, double angle, double azimuth, double tolerance) {
    Scattering scattering =
        Scattering.ofP(
            Medium.isotropic(rocks.upper()), Medium.isotropic(rocks.lower()), angle, azimuth);
    assertClose(scattering.reflected(P), Zoeppritz.pp(rocks, angle), tolerance);
    assertClose(scattering.reflected(SV), Zoeppritz.ps(rocks, angle), tolerance);
    assertClose(scattering.radialShear(), Zoeppritz.ps(rocks, angle), tolerance);
    assertClose(scattering.reflected(SH), new Coefficient(0, 0), tolerance);
    assertThat(energy(scattering)).isCloseTo(1, within(tolerance));
  }

  private static void assertClose(Coefficient actual, Coefficient expected, double tolerance) {
    assertThat(actual.real()).isCloseTo(expected.real(), within(tolerance));
    assertThat(actual.imaginary()).isCloseTo(expected.imaginary(), within(tolerance));
  }

  private static double energy(Scattering scattering) {
    return Stream.of(P, FAST_S, SLOW_S)
        .mapToDouble(mode -> scattering.reflectedEnergy(mode) + scattering.transmittedEnergy(mode))
        .sum();
  }

  private static Rock scaled(Rock rock, double unit) {
    return new Rock(rock.vp() * unit, rock.vs() * unit, rock.rho() * unit);
  }
}
