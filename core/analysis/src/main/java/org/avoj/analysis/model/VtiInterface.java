package org.avoj.analysis.model;

import java.util.Optional;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.physics.VtiMedium;

/** The anisotropy of the two rocks at an interface, each with a vertical axis of symmetry. */
public record VtiInterface(Side upper, Side lower) {
  /** One rock's anisotropy, as parameters and as stiffnesses. */
  public record Side(Thomsen thomsen, VtiMedium medium) {
    static Side of(Rock vertical, Thomsen thomsen) {
      return new Side(thomsen, VtiMedium.of(vertical, thomsen));
    }
  }

  /**
   * Nothing, if both rocks are isotropic. The reflector's velocities are the vertical ones.
   *
   * @throws IllegalArgumentException if such a rock cannot exist
   */
  public static Optional<VtiInterface> of(Reflector reflector, Thomsen upper, Thomsen lower) {
    return upper.equals(Thomsen.ISOTROPIC) && lower.equals(Thomsen.ISOTROPIC)
        ? Optional.empty()
        : Optional.of(
            new VtiInterface(Side.of(reflector.upper(), upper), Side.of(reflector.lower(), lower)));
  }

  /** What weak anisotropy adds to the isotropic PP coefficient, at an angle in degrees. */
  public double ppTerm(double angle) {
    return Thomsen.ppTerm(upper.thomsen(), lower.thomsen(), angle);
  }
}
