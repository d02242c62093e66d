package org.avoj.signal.gather;

import java.util.stream.DoubleStream;
import org.avoj.signal.Range;

/**
 * What a velocity scan covers.
 *
 * @param velocities in m/s
 * @param eta whether to scan η too
 * @param maxAngle the widest straight-ray angle to use, in degrees
 * @param azimuth whether to fit an NMO ellipse to each pick
 */
public record ScanLimits(Range velocities, boolean eta, double maxAngle, boolean azimuth) {
  /** The relative step between trial velocities. */
  static final double VELOCITY_STEP = 0.01;

  static final double ETA_STEP = 0.05;
  static final Range ETAS = new Range(-0.05, 0.4);

  /** A scan that fits no NMO ellipses. */
  public ScanLimits(Range velocities, boolean eta, double maxAngle) {
    this(velocities, eta, maxAngle, false);
  }

  /** Whether a pick lies so near an end of the scan that its best velocity may be beyond. */
  public boolean isAtEdge(Pick pick) {
    return !new Range(
            velocities.from() * (1 + VELOCITY_STEP), velocities.to() * (1 - 3 * VELOCITY_STEP))
        .contains(pick.velocity());
  }

  double[] trialVelocities() {
    return DoubleStream.iterate(
            velocities.from(), v -> v <= velocities.to(), v -> v * (1 + VELOCITY_STEP))
        .toArray();
  }

  double[] trialEtas() {
    return eta
        ? DoubleStream.iterate(0, e -> e < ETAS.to(), e -> e + ETA_STEP).toArray()
        : new double[1];
  }

  /** The longest offset that takes part for a pick. */
  public double maxOffset(Pick pick) {
    return pick.velocity() * pick.time() / 1000 * Math.tan(Math.toRadians(maxAngle));
  }
}
