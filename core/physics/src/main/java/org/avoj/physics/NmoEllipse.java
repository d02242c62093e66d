package org.avoj.physics;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The NMO velocity of a reflection against azimuth φ (Grechka and Tsvankin): 1/V² = W₁₁cos²φ + 2W₁₂
 * sinφ cosφ + W₂₂ sin²φ. Azimuths are in degrees from x (north) toward y (east).
 *
 * @param w11 1/V² along x
 * @param w12 the term that turns the axes from x and y
 * @param w22 1/V² along y
 */
public record NmoEllipse(double w11, double w12, double w22) {
  /** Below this, the azimuths of a fit are as good as two. */
  private static final double SINGULAR = 1e-6;

  /** The sine of a ray whose moveout is hyperbolic to ten digits. */
  private static final double NEAR_VERTICAL = 1e-5;

  /** Checks that time grows with offset in every azimuth. */
  public NmoEllipse {
    if (!positiveDefinite(w11, w12, w22)) {
      throw new IllegalArgumentException(
          "An NMO ellipse needs a positive 1/V² in every azimuth; got W "
              + List.of(w11, w12, w22)
              + ".");
    }
  }

  /** The ellipse with one velocity in every azimuth. */
  public static NmoEllipse circle(double velocity) {
    return ofAxes(velocity, velocity, 0);
  }

  /** The ellipse of a PP reflection from the base of one flat layer of a medium. */
  public static NmoEllipse of(Medium medium) {
    // W⁻¹ is the rate at which a ray's drift grows with its slowness, over its vertical time.
    double q = Math.sqrt(medium.rho() / medium.c(3, 3));
    double p = NEAR_VERTICAL * q;
    Vector3 north = drift(medium, new HorizontalSlowness(p, 0)).times(1 / (p * q));
    Vector3 east = drift(medium, new HorizontalSlowness(p, 90)).times(1 / (p * q));
    return ofInverse(north.x(), (north.y() + east.x()) / 2, east.y());
  }

  private static Vector3 drift(Medium medium, HorizontalSlowness slowness) {
    return Leg.of(medium.downgoing(BodyWave.P, slowness).orElseThrow()).drift();
  }

  /** The ellipse with one velocity along an azimuth, and another across it. */
  public static NmoEllipse ofAxes(double along, double across, double azimuth) {
    double mean = (1 / (along * along) + 1 / (across * across)) / 2;
    double swing = (1 / (along * along) - 1 / (across * across)) / 2;
    double twice = Math.toRadians(2 * azimuth);
    return new NmoEllipse(
        mean + swing * Math.cos(twice), swing * Math.sin(twice), mean - swing * Math.cos(twice));
  }

  /**
   * The least-squares fit of 1/V² to a velocity at each azimuth. It is empty with fewer than three
   * azimuths that differ modulo 180°, or if the best fit is no ellipse.
   */
  public static Optional<NmoEllipse> fit(double[] azimuths, double[] velocities) {
    if (azimuths.length != velocities.length) {
      throw new IllegalArgumentException("Each azimuth needs one velocity.");
    }
    if (azimuths.length < 3) {
      return Optional.empty();
    }
    double[][] design = new double[azimuths.length][];
    RealVector slowness = new ArrayRealVector(azimuths.length);
    for (int k = 0; k < azimuths.length; k++) {
      double cos = Math.cos(Math.toRadians(azimuths[k]));
      double sin = Math.sin(Math.toRadians(azimuths[k]));
      design[k] = new double[] {cos * cos, 2 * sin * cos, sin * sin};
      slowness.setEntry(k, 1 / (velocities[k] * velocities[k]));
    }
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(design), SINGULAR).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] w = solver.solve(slowness).toArray();
    return positiveDefinite(w[0], w[1], w[2])
        ? Optional.of(new NmoEllipse(w[0], w[1], w[2]))
        : Optional.empty();
  }

  /**
   * The generalised Dix average, which is the ellipse of a reflection from under flat intervals:
   * W⁻¹ averages by vertical time.
   *
   * @param times the vertical time spent in each interval. A negative one strips an overburden
   * @throws IllegalArgumentException if what is left is no ellipse
   */
  public static NmoEllipse average(List<NmoEllipse> intervals, double... times) {
    if (intervals.size() != times.length) {
      throw new IllegalArgumentException("Each interval needs one time.");
    }
    double u11 = 0;
    double u12 = 0;
    double u22 = 0;
    double total = 0;
    for (int k = 0; k < times.length; k++) {
      NmoEllipse w = intervals.get(k);
      double weight = times[k] / (w.w11 * w.w22 - w.w12 * w.w12);
      u11 += weight * w.w22;
      u12 -= weight * w.w12;
      u22 += weight * w.w11;
      total += times[k];
    }
    return ofInverse(u11 / total, u12 / total, u22 / total);
  }

  /** The ellipse of W⁻¹, whose elements are squares of velocity. */
  private static NmoEllipse ofInverse(double u11, double u12, double u22) {
    double determinant = u11 * u22 - u12 * u12;
    return new NmoEllipse(u22 / determinant, -u12 / determinant, u11 / determinant);
  }

  /** The NMO velocity along an azimuth. */
  public double velocity(double azimuth) {
    double twice = Math.toRadians(2 * azimuth);
    return 1 / Math.sqrt(mean() + (w11 - w22) / 2 * Math.cos(twice) + w12 * Math.sin(twice));
  }

  /** The greatest NMO velocity. */
  public double fast() {
    return 1 / Math.sqrt(mean() - swing());
  }

  /** The least NMO velocity. */
  public double slow() {
    return 1 / Math.sqrt(mean() + swing());
  }

  /** The velocity of the mean 1/V², which best flattens a gather of all azimuths. */
  public double meanVelocity() {
    return 1 / Math.sqrt(mean());
  }

  /** The azimuth of the fast axis, from 0 to under 180; 0 for a circle. */
  public double fastAzimuth() {
    if (swing() <= 1e-8 * mean()) {
      return 0;
    }
    return (Math.toDegrees(Math.atan2(-2 * w12, w22 - w11)) / 2 + 180) % 180;
  }

  private double mean() {
    return (w11 + w22) / 2;
  }

  private double swing() {
    return Math.hypot((w11 - w22) / 2, w12);
  }

  private static boolean positiveDefinite(double w11, double w12, double w22) {
    return w11 > 0 && w11 * w22 > w12 * w12 && Double.isFinite(w11 + w22);
  }
}
