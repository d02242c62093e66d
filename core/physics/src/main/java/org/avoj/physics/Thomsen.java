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

  /** ε or γ, from the moduli across and along the axis. */
  static double excess(double across, double along) {
    return (across - along) / (2 * along);
  }

  /** δ, from the P and S moduli along the axis and the coupling: c₃₃, c₄₄ and c₁₃ if it is z. */
  static double delta(double p, double s, double coupling) {
    return (Math.pow(coupling + s, 2) - Math.pow(p - s, 2)) / (2 * p * (p - s));
  }

  /** The coupling that gives a δ. */
  static double coupling(double p, double s, double delta) {
    double square = (p - s) * (p - s + 2 * p * delta);
    if (!(square >= 0)) {
      throw new IllegalArgumentException(
          "No medium with these velocities has a δ as low as " + delta + ".");
    }
    return Math.sqrt(square) - s;
  }
}
