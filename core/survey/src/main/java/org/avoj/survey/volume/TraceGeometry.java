package org.avoj.survey.volume;

import java.util.stream.DoubleStream;
import org.avoj.survey.unit.Unit;

/**
 * A trace's source and receiver. Either point is (0, 0) if its header leaves it out.
 *
 * @param isGeographic whether the points are degrees of longitude and latitude
 */
public record TraceGeometry(MapPoint source, MapPoint receiver, boolean isGeographic) {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);
  private static final double METRES_PER_DEGREE = 111_195;

  /** The geometry of a trace without coordinates. */
  public static final TraceGeometry UNKNOWN = new TraceGeometry(ORIGIN, ORIGIN, false);

  /** The distance from source to receiver: in map units, or in metres if geographic. */
  public double length() {
    return Math.hypot(east(), north());
  }

  /**
   * The direction from source to receiver, in degrees clockwise from north, from 0 to under 360. It
   * is NaN if the points coincide or one is missing. A point at the origin is real only if the
   * offset bears it out.
   */
  public double azimuth(double offset) {
    boolean lacksPoint = (source.equals(ORIGIN) || receiver.equals(ORIGIN)) && !spans(offset);
    return lacksPoint || source.equals(receiver)
        ? Double.NaN
        : (Math.toDegrees(Math.atan2(east(), north())) + 360) % 360;
  }

  /** Whether the points lie about an offset apart. Either may be in feet, and the offset binned. */
  public boolean spans(double offset) {
    double length = length();
    return DoubleStream.of(1, Unit.FOOT, 1 / Unit.FOOT)
        .anyMatch(unit -> Math.abs(length * unit - offset) <= 0.2 * offset + 2);
  }

  private double east() {
    double step = receiver.x() - source.x();
    return isGeographic
        ? Math.IEEEremainder(step, 360)
            * METRES_PER_DEGREE
            * Math.cos(Math.toRadians((source.y() + receiver.y()) / 2))
        : step;
  }

  private double north() {
    return (receiver.y() - source.y()) * (isGeographic ? METRES_PER_DEGREE : 1);
  }
}
