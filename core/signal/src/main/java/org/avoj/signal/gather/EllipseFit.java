package org.avoj.signal.gather;

/**
 * What the azimuths of a gather say of one reflection's NMO ellipse.
 *
 * @param pick with the ellipse if one was found, and otherwise as it was picked
 * @param error the standard error of the ellipticity, in its worst direction; NaN if none was
 *     fitted
 */
public record EllipseFit(Pick pick, Verdict verdict, double error) {
  /** Whether there is an ellipse, and why not. */
  public enum Verdict {
    ELLIPSE,
    /** The velocity is the same in every azimuth, within its error. */
    CIRCLE,
    /** The long offsets lie in fewer than three directions, or in too narrow a fan. */
    NARROW,
    /** The traces are too few or too noisy. */
    WEAK
  }

  /** The standard error of the fast axis's azimuth, in degrees. */
  public double azimuthError() {
    return Math.toDegrees(error / pick.ellipticity().strength()) / 2;
  }
}
