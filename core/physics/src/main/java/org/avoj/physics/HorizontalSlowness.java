package org.avoj.physics;

/**
 * What a ray keeps through flat layers, by Snell's law.
 *
 * @param magnitude the ray parameter: sin θ over the phase velocity
 * @param azimuth in degrees; at normal incidence it still tells SV from SH
 */
public record HorizontalSlowness(double magnitude, double azimuth) {
  /** Checks that the slowness is finite and not negative. */
  public HorizontalSlowness {
    if (!(magnitude >= 0 && Double.isFinite(magnitude + azimuth))) {
      throw new IllegalArgumentException(
          "A horizontal slowness needs a magnitude of 0 or more and an azimuth; got "
              + magnitude
              + " at "
              + azimuth
              + " degrees.");
    }
  }

  /** The slowness with these parts toward north and east. */
  public static HorizontalSlowness of(double x, double y) {
    return new HorizontalSlowness(Math.hypot(x, y), Math.toDegrees(Math.atan2(y, x)));
  }

  /** The part toward north. */
  public double x() {
    return magnitude * Math.cos(Math.toRadians(azimuth));
  }

  /** The part toward the east. */
  public double y() {
    return magnitude * Math.sin(Math.toRadians(azimuth));
  }
}
