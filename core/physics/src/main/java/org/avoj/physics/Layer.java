package org.avoj.physics;

/**
 * A flat, uniform layer.
 *
 * @param medium what it is made of
 * @param thickness positive, in the length unit of the medium's velocities
 */
public record Layer(Medium medium, double thickness) {
  /** Checks the thickness. */
  public Layer {
    if (!(thickness > 0 && Double.isFinite(thickness))) {
      throw new IllegalArgumentException(
          "A layer needs a positive thickness, not " + thickness + ".");
    }
  }
}
