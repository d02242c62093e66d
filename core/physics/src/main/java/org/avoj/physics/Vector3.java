package org.avoj.physics;

/**
 * A vector in space.
 *
 * @param x its part toward grid north
 * @param y its part toward the east
 * @param z its part downward
 */
public record Vector3(double x, double y, double z) {
  /** The unit vector at an angle from the downward vertical and an azimuth, both in degrees. */
  public static Vector3 direction(double angle, double azimuth) {
    double sin = Math.sin(Math.toRadians(angle));
    return new Vector3(
        sin * Math.cos(Math.toRadians(azimuth)),
        sin * Math.sin(Math.toRadians(azimuth)),
        Math.cos(Math.toRadians(angle)));
  }

  /** The scalar product. */
  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** This vector, scaled. */
  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  static Vector3 heading(double azimuth) {
    return new Vector3(Math.cos(Math.toRadians(azimuth)), Math.sin(Math.toRadians(azimuth)), 0);
  }

  Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  Vector3 unit() {
    return times(1 / length());
  }

  double[] toArray() {
    return new double[] {x, y, z};
  }

  static Vector3 of(double[] parts) {
    return new Vector3(parts[0], parts[1], parts[2]);
  }
}
