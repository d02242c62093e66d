package org.avoj.physics;

import java.util.List;
import java.util.Optional;

/**
 * A ray's passage one way through layers. Up and down are alike, as every medium has a horizontal
 * plane of symmetry.
 *
 * @param delay τ, the sum of thickness times vertical slowness
 * @param drift how far it moves horizontally, which is −∂τ/∂p
 */
record Leg(double delay, Vector3 drift) {
  static final Leg NONE = new Leg(0, new Vector3(0, 0, 0));

  /** How a wave crosses a unit thickness of any medium. */
  interface Wave {
    /** The wave's leg across a medium; empty if the wave is evanescent. */
    Optional<Leg> across(Medium medium, HorizontalSlowness slowness);

    static Wave of(BodyWave mode) {
      return (medium, slowness) -> medium.downgoing(mode, slowness).map(Leg::of);
    }
  }

  /** Through a unit thickness. */
  static Leg of(PlaneWave wave) {
    Vector3 group = wave.groupVelocity();
    return new Leg(wave.slowness().z(), new Vector3(group.x(), group.y(), 0).times(1 / group.z()));
  }

  static Optional<Leg> through(List<Layer> layers, Wave wave, HorizontalSlowness slowness) {
    Leg sum = NONE;
    for (Layer layer : layers) {
      Optional<Leg> leg = wave.across(layer.medium(), slowness);
      if (leg.isEmpty()) {
        return leg;
      }
      sum = sum.plus(layer.thickness(), leg.get());
    }
    return Optional.of(sum);
  }

  /** This plus a multiple of another. */
  Leg plus(double weight, Leg other) {
    return new Leg(delay + weight * other.delay, drift.plus(other.drift.times(weight)));
  }
}
