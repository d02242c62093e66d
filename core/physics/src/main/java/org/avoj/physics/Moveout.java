package org.avoj.physics;

/**
 * Laws for the two-way time of a reflection against offset. Units are any consistent ones, such as
 * seconds, metres and m/s. With η = 0 all are the hyperbola.
 */
public enum Moveout {
  /** The hyperbola, which ignores η. */
  HYPERBOLA,
  /** The shifted hyperbola of de Bazelaire and Castle, with S = 1 + 8η. */
  SHIFTED,
  /** Byun's skewed hyperbola, with the NMO velocity standing in for the vertical one. */
  BYUN,
  /** The law of Alkhalifah and Tsvankin. */
  ETA;

  /**
   * The time at an offset.
   *
   * @param t0 the two-way vertical time, positive
   * @param offset the distance from source to receiver
   * @param velocity the NMO velocity
   * @param eta the anellipticity, above −1/8
   */
  public double time(double t0, double offset, double velocity, double eta) {
    double lateral = offset / velocity;
    double h = lateral * lateral;
    double v = t0 * t0;
    if (this == SHIFTED) {
      double s = 1 + 8 * eta;
      return t0 + (Math.sqrt(v + s * h) - t0) / s;
    }
    if (this == BYUN) {
      return Math.sqrt(v + (v + h / (1 + 2 * eta)) * h / (h + v));
    }
    return Math.sqrt(this == ETA ? v + h - 2 * eta * h * h / (v + (1 + 2 * eta) * h) : v + h);
  }

  /**
   * The ray parameter dt/dx. Times the interval velocity, it is the sine of the incidence angle.
   *
   * @param t0 the two-way vertical time, positive
   * @param offset the distance from source to receiver, not negative
   * @param velocity the NMO velocity
   * @param eta the anellipticity, above −1/8
   */
  public double slope(double t0, double offset, double velocity, double eta) {
    double lateral = offset / velocity;
    double h = lateral * lateral;
    double v = t0 * t0;
    if (this == SHIFTED) {
      return lateral / (velocity * Math.sqrt(v + (1 + 8 * eta) * h));
    }
    return squareRate(h, v, eta) * lateral / (velocity * time(t0, offset, velocity, eta));
  }

  /** The derivative of t² by h. Each law takes a multiple of h²/(v + k·h) from the hyperbola's. */
  private double squareRate(double h, double v, double eta) {
    if (this == HYPERBOLA) {
      return 1;
    }
    double k = this == ETA ? 1 + 2 * eta : 1;
    double multiple = this == ETA ? 2 * eta : 2 * eta / (1 + 2 * eta);
    return 1 - multiple * h * (2 * v + k * h) / ((v + k * h) * (v + k * h));
  }
}
