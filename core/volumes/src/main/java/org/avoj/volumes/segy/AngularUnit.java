package org.avoj.volumes.segy;

import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.volume.MapPoint;

/** The units in which a trace header may give longitude and latitude. */
enum AngularUnit {
  SECONDS(2, "seconds of arc"),
  DEGREES(3, "degrees"),
  DMS(4, "degrees, minutes and seconds");

  private final int code;
  private final String words;

  AngularUnit(int code, String words) {
    this.code = code;
    this.words = words;
  }

  static Optional<AngularUnit> of(int code) {
    return Stream.of(values()).filter(unit -> unit.code == code).findFirst();
  }

  /** Whether the point is then on the globe. If not, the code is wrong and these are lengths. */
  boolean canHold(MapPoint point) {
    return Math.abs(degrees(point.x())) <= 360 && Math.abs(degrees(point.y())) <= 90;
  }

  MapPoint degrees(MapPoint point) {
    return new MapPoint(degrees(point.x()), degrees(point.y()));
  }

  private double degrees(double value) {
    return switch (this) {
      case SECONDS -> value / 3600;
      case DEGREES -> value;
      case DMS -> (int) (value / 10_000) + (int) (value % 10_000 / 100) / 60.0 + value % 100 / 3600;
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
