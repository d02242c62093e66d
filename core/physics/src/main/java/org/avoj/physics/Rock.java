package org.avoj.physics;

/**
 * An isotropic elastic medium.
 *
 * @param vp the P-wave velocity, positive
 * @param vs the S-wave velocity, from 0 (a fluid) to under {@code vp}
 * @param rho the density, positive
 */
public record Rock(double vp, double vs, double rho) {
  /** Checks the limits above. */
  public Rock {
    if (!(vs >= 0 && vp > vs && rho > 0 && Double.isFinite(vp + rho))) {
      throw new IllegalArgumentException(
          "A rock needs Vp > Vs ≥ 0 and a positive density; got Vp "
              + vp
              + ", Vs "
              + vs
              + ", density "
              + rho
              + ".");
    }
  }

  /** The acoustic impedance. */
  public double impedance() {
    return rho * vp;
  }

  /** Lamé's first parameter, λ. */
  public double lambda() {
    return rho * (vp * vp - 2 * vs * vs);
  }

  /** The shear modulus, μ. */
  public double mu() {
    return rho * vs * vs;
  }

  /** Poisson's ratio, σ. */
  public double poisson() {
    return lambda() / (2 * (lambda() + mu()));
  }
}
