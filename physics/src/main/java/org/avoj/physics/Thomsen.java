package org.avoj.physics;

/**
 * Thomsen's parameters of a medium with a vertical axis of symmetry (VTI).
 *
 * @param epsilon the excess of horizontal over vertical P velocity
 * @param delta the curvature of the P wavefront near the vertical
 * @param gamma the excess of horizontal over vertical SH velocity
 */
public record Thomsen(double epsilon, double delta, double gamma) {
  /** No anisotropy. */
  public static final Thomsen ISOTROPIC = new Thomsen(0, 0, 0);

  /** The anellipticity η of Alkhalifah and Tsvankin, which governs long-offset moveout. */
  public double eta() {
    return (epsilon - delta) / (1 + 2 * delta);
  }

  /** What weak anisotropy adds to the PP coefficient at an angle in degrees (Thomsen; Rüger). */
  public static double ppTerm(Thomsen upper, Thomsen lower, double angle) {
    double theta = Math.toRadians(angle);
    return Math.pow(Math.sin(theta), 2)
        * (lower.delta
            - upper.delta
            + (lower.epsilon - upper.epsilon) * Math.pow(Math.tan(theta), 2))
        / 2;
  }
}
