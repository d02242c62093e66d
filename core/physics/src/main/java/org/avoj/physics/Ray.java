package org.avoj.physics;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * A ray that is reflected once under flat layers.
 *
 * @param slowness the same in every layer, and the slope of time against offset
 * @param time from the source to the receiver
 * @param offset the horizontal vector from the source to the receiver
 * @param reflectionPoint the horizontal vector from the source to where the ray turns back
 */
public record Ray(
    HorizontalSlowness slowness, double time, Vector3 offset, Vector3 reflectionPoint) {
  /** The step over which slopes are measured, as a share of the offset. */
  private static final double STEP = 1e-3;

  /**
   * PP + PS = SS (Grechka and Tsvankin): an SS ray from the times of the PP and PS reflections
   * alone, with no velocities. Rays with one slope share their legs, so t_SS = t_PS + t_SP − t_PP.
   *
   * @param pp the PP time at an offset's parts toward north and east; smooth
   * @param ps the PS time, likewise
   * @param offset that of the PP ray to start from, positive
   * @return empty if the PS times nowhere have that ray's slope
   */
  public static Optional<Ray> ssFrom(
      DoubleBinaryOperator pp, DoubleBinaryOperator ps, double offset, double azimuth) {
    if (!(offset > 0)) {
      throw new IllegalArgumentException("The PP ray needs a positive offset, not " + offset + ".");
    }
    Vector3 atPp = Vector3.heading(azimuth).times(offset);
    double step = STEP * offset;
    Vector3 p = slope(pp, atPp, step);
    Newton newton =
        new Newton(
            at -> Optional.of(slope(ps, at, step).plus(p.times(-1))), step, 1e-7 * p.length());
    return newton
        .rootNear(atPp.times(0.7))
        .map(
            atPs -> {
              Vector3 atSs = atPs.times(2).plus(atPp.times(-1));
              double time =
                  2 * ps.applyAsDouble(atPs.x(), atPs.y()) - pp.applyAsDouble(atPp.x(), atPp.y());
              return new Ray(HorizontalSlowness.of(p.x(), p.y()), time, atSs, atSs.times(0.5));
            });
  }

  private static Vector3 slope(DoubleBinaryOperator time, Vector3 at, double step) {
    return new Vector3(
            time.applyAsDouble(at.x() + step, at.y()) - time.applyAsDouble(at.x() - step, at.y()),
            time.applyAsDouble(at.x(), at.y() + step) - time.applyAsDouble(at.x(), at.y() - step),
            0)
        .times(0.5 / step);
  }
}
