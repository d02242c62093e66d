package org.avoj.signal.gather;

/**
 * A flat VTI layer as PP velocities show it. They cannot tell Thomsen's δ, which is taken as 0, so
 * that the NMO velocity is the vertical one and ε is η.
 *
 * @param time its two-way PP time, in seconds
 * @param velocity its interval NMO velocity, in m/s
 */
record Stratum(double time, double velocity, double eta, double vpvs) {
  /** What a layer adds to a ray, in metres and seconds. */
  record Crossing(double offset, double time) {}

  /** The velocity of a horizontal P wave. */
  double horizontal() {
    return velocity * Math.sqrt(1 + 2 * eta);
  }

  /**
   * A converted ray's passage, for a ray parameter in s/m, short of the horizontal. The squared
   * vertical slownesses of P and SV are the roots of Christoffel's quadratic, whose sum and product
   * give the sum of both.
   */
  Crossing downAsPUpAsS(double slowness) {
    double s = slowness * slowness * velocity * velocity;
    double a = 1 + 2 * eta;
    double g = vpvs * vpvs;
    double sumRate = -2 - 2 * eta * g;
    double rootOfProduct = Math.sqrt((1 - a * s) * (g - s));
    double vertical = Math.sqrt(1 + g + sumRate * s + 2 * rootOfProduct);
    double rate = (sumRate + (2 * a * s - a * g - 1) / rootOfProduct) / (2 * vertical);
    double offset = -time * rate * slowness * velocity * velocity;
    return new Crossing(offset, time / 2 * vertical + slowness * offset);
  }

  /** The sine of the P wave's phase angle, by Alkhalifah's acoustic approximation. */
  double sine(double slowness) {
    double s = slowness * slowness * velocity * velocity;
    return Math.sqrt(s / (s + 1 - s / (1 - 2 * eta * s)));
  }
}
