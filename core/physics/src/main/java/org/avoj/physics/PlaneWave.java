package org.avoj.physics;

/**
 * A plane wave that travels without decay.
 *
 * @param slowness the normal to the wavefront, over the phase velocity
 * @param polarisation the unit vector of the motion; that of a P wave points the way it travels
 * @param groupVelocity the velocity of the energy, along the ray
 */
public record PlaneWave(Vector3 slowness, Vector3 polarisation, Vector3 groupVelocity) {
  /** The speed of the wavefront along its normal. */
  public double phaseVelocity() {
    return 1 / slowness.length();
  }
}
