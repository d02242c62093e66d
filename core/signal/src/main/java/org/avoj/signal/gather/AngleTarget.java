package org.avoj.signal.gather;

import org.avoj.signal.Range;

/**
 * The mean sin²θ that a stack stands for, and the means that pass for it. Amplitudes are nearly
 * linear in sin²θ, so that mean says how a partly filled range differs from a full one.
 *
 * @param sin2 the mean over the range's angles, which is what attributes assume
 */
public record AngleTarget(double sin2, Range accepted) {
  /**
   * The target of a range. At 45°, where sin²θ changes fastest, it changes by as much as θ in
   * radians.
   */
  static AngleTarget of(Range angles, double toleranceAt45Degrees) {
    double from = Math.toRadians(angles.from());
    double to = Math.toRadians(angles.to());
    double overAngles = 0.5 - (Math.sin(2 * to) - Math.sin(2 * from)) / (4 * (to - from));
    // Evenly spaced offsets fill a range, though they crowd toward its far end.
    double overOffsets = 1 - (to - from) / (Math.tan(to) - Math.tan(from));
    double tolerance = Math.toRadians(toleranceAt45Degrees);
    return new AngleTarget(overAngles, new Range(overAngles - tolerance, overOffsets + tolerance));
  }

  /** The one angle that a full range amounts to, in degrees. */
  public static double degrees(Range angles) {
    return degrees(of(angles, 0).sin2());
  }

  /** The angle of a sin²θ, in degrees. */
  public static double degrees(double sin2) {
    return Math.toDegrees(Math.asin(Math.sqrt(sin2)));
  }
}
