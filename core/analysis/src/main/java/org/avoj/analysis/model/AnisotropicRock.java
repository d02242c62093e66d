package org.avoj.analysis.model;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Cracks;
import org.avoj.physics.Fractures;
import org.avoj.physics.Medium;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.physics.Tsvankin;

/**
 * A rock as a user describes it, which may be layered, fractured, or both.
 *
 * @param intact its vertical velocities and density, before any fracture
 * @param theory what turns its cracks into fractures
 */
public record AnisotropicRock(
    Rock intact,
    Thomsen thomsen,
    List<Fractures> fractures,
    List<Cracks> cracks,
    Cracks.Theory theory) {
  /** A rock with no fractures. */
  public static AnisotropicRock layered(Rock vertical, Thomsen thomsen) {
    return new AnisotropicRock(vertical, thomsen, List.of(), List.of(), Cracks.Theory.LIU);
  }

  /** The fractures, then those that stand for the cracks. */
  public List<Fractures> sets() {
    return Stream.concat(fractures.stream(), cracks.stream().map(set -> set.in(intact, theory)))
        .toList();
  }

  /**
   * The rock's stiffness.
   *
   * @throws IllegalArgumentException if it is a fluid, or cannot exist
   */
  public Medium medium() {
    return Medium.vti(intact, thomsen).fractured(sets());
  }

  public boolean isFluid() {
    return intact.vs() == 0;
  }

  public boolean isFractured() {
    return !fractures.isEmpty() || !cracks.isEmpty();
  }

  public boolean isIsotropic() {
    return !isFractured() && thomsen.equals(Thomsen.ISOTROPIC);
  }

  /** The strikes of its sets, from 0 to under 180 degrees, each once. */
  public List<Double> strikes() {
    return sets().stream().map(set -> axial(set.strike())).distinct().toList();
  }

  /** The azimuth along which a vertical shear wave is fastest; 0 if nothing is fractured. */
  public double fastAzimuth() {
    Medium medium = medium();
    double doubled = Math.atan2(2 * medium.c(4, 5), medium.c(5, 5) - medium.c(4, 4));
    return splitting() > 1e-9
        ? axial(Math.toDegrees(doubled) / 2)
        : strikes().stream().findFirst().orElse(0.0);
  }

  /** The share by which the slow vertical shear wave is slower than the fast one. */
  public double splitting() {
    Medium medium = medium();
    return 1
        - medium.planeWave(BodyWave.SLOW_S, 0, 0).phaseVelocity()
            / medium.planeWave(BodyWave.FAST_S, 0, 0).phaseVelocity();
  }

  /**
   * The parameters with x across the fast azimuth, which for one set is the normal to the
   * fractures.
   */
  public Tsvankin tsvankin() {
    return medium().rotated(-(fastAzimuth() + 90)).tsvankin();
  }

  /** From 0 to under 180 degrees, and free of rounding's last digits. */
  static double axial(double azimuth) {
    return Math.floorMod(Math.round(azimuth % 180 * 1e6), 180_000_000L) / 1e6;
  }
}
