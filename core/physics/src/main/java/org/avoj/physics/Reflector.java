package org.avoj.physics;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A plane, welded interface between two rocks.
 *
 * @param upper the rock that the wave comes from
 * @param lower the rock beneath
 */
public record Reflector(Rock upper, Rock lower) {
  /** The angle in degrees past which no P wave is transmitted, if the lower rock is the faster. */
  public OptionalDouble criticalAngle() {
    return lower.vp() > upper.vp()
        ? OptionalDouble.of(Math.toDegrees(Math.asin(upper.vp() / lower.vp())))
        : OptionalDouble.empty();
  }

  /** The change of a property downward, over its mean: Δx/x. It is 0 if both values are. */
  public double contrast(ToDoubleFunction<Rock> property) {
    double above = property.applyAsDouble(upper);
    double below = property.applyAsDouble(lower);
    return above == below ? 0 : 2 * (below - above) / (below + above);
  }

  /** A property of the upper rock over that of the lower. */
  public double ratio(ToDoubleFunction<Rock> property) {
    return property.applyAsDouble(upper) / property.applyAsDouble(lower);
  }

  /** Mean Vs over mean Vp, the K of the weak-contrast approximations. */
  public double vsOverVp() {
    return (upper.vs() + lower.vs()) / (upper.vp() + lower.vp());
  }
}
