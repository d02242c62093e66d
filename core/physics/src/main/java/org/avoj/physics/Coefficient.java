package org.avoj.physics;

/**
 * A reflection coefficient, which is complex past a critical angle.
 *
 * @param real the part that a zero-phase wavelet shows at the time of the reflector
 * @param imaginary the part in quadrature
 */
public record Coefficient(double real, double imaginary) {
  /** The amplitude, whatever the phase. */
  public double modulus() {
    return Math.hypot(real, imaginary);
  }
}
