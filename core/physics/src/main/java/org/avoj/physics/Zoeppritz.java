package org.avoj.physics;

import org.apache.commons.math3.complex.Complex;

/**
 * The exact plane-wave reflection coefficients, in the closed form of Grosfeld (2007), equations
 * 2.2 to 2.6, whose symbols the code keeps.
 */
public final class Zoeppritz {
  private Zoeppritz() {}

  /** The P-to-P coefficient at an incidence angle from 0 to under 90 degrees. */
  public static Coefficient pp(Reflector reflector, double angle) {
    return coefficient(solve(reflector, angle).pp());
  }

  /**
   * The P-to-S coefficient at an incidence angle from 0 to under 90 degrees. It is 0 in a fluid.
   */
  public static Coefficient ps(Reflector reflector, double angle) {
    Complex ps = solve(reflector, angle).ps();
    return coefficient(reflector.upper().vs() == 0 ? Complex.ZERO : ps);
  }

  private record Solution(Complex pp, Complex ps) {}

  static void requireIncidence(double angle) {
    if (!(angle >= 0 && angle < 90)) {
      throw new IllegalArgumentException(
          "An incidence angle must be from 0 to under 90 degrees, not " + angle + ".");
    }
  }

  private static Solution solve(Reflector reflector, double angle) {
    requireIncidence(angle);
    Rock one = reflector.upper();
    Rock two = reflector.lower();
    double p = Math.sin(Math.toRadians(angle)) / one.vp();
    Complex p1 = cosine(one.vp() * p);
    Complex p2 = cosine(two.vp() * p);
    if (one.vs() == 0 && two.vs() == 0) {
      // Between fluids the elastic form is 0/0.
      Complex below = p1.multiply(two.impedance());
      Complex above = p2.multiply(one.impedance());
      return new Solution(below.subtract(above).divide(below.add(above)), Complex.ZERO);
    }
    Complex q1 = cosine(one.vs() * p);
    Complex q2 = cosine(two.vs() * p);
    double q = 2 * (two.mu() - one.mu());
    double x = two.rho() - q * p * p;
    double y = one.rho() + q * p * p;
    double z = x - one.rho();

    Complex a = p1.multiply(q1).multiply(p2).multiply(q2).multiply(q * q * p * p);
    Complex b = p1.multiply(q2).multiply(one.rho() * two.rho() * one.vs() * two.vp());
    Complex c = p2.multiply(q1).multiply(one.rho() * two.rho() * one.vp() * two.vs());
    Complex d = p2.multiply(q2).multiply(one.vp() * one.vs() * y * y);
    Complex e = p1.multiply(q1).multiply(two.vp() * two.vs() * x * x);
    double f = one.vp() * two.vp() * one.vs() * two.vs() * p * p * z * z;
    Complex g = p1.multiply(p2).multiply(q2).multiply(2 * one.vp() * p * q * y);
    Complex h = p1.multiply(2 * one.vp() * two.vp() * two.vs() * p * x * z);

    Complex positive = a.add(b).add(e);
    Complex negative = c.add(d).add(f);
    Complex total = positive.add(negative);
    return new Solution(positive.subtract(negative).divide(total), g.add(h).negate().divide(total));
  }

  /** The principal root, which is imaginary for an evanescent wave. */
  static Complex cosine(double sine) {
    double square = 1 - sine * sine;
    return square >= 0 ? new Complex(Math.sqrt(square)) : new Complex(0, Math.sqrt(-square));
  }

  static Coefficient coefficient(Complex value) {
    return new Coefficient(value.getReal(), value.getImaginary());
  }
}
