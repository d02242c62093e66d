package org.avoj.survey.horizon;

import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;

/**
 * A horizon's value at a trace.
 *
 * @param point where it was picked, if that need not be at the trace itself
 */
record TracePick(Position position, Optional<MapPoint> point, double z) {
  TracePick times(double factor) {
    return factor == 1 ? this : new TracePick(position, point, factor * z);
  }

  double distanceTo(Optional<MapPoint> other) {
    return point.flatMap(here -> other.map(here::distanceTo)).orElse(0.0);
  }
}
