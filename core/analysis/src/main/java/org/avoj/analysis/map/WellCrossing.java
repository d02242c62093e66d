package org.avoj.analysis.map;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.avoj.api.Position;
import org.avoj.survey.well.WellInTime;

/**
 * Where a well's path meets a horizon.
 *
 * @param reached whether the logs go as deep; below them the hole is taken to go straight down
 */
public record WellCrossing(Position position, boolean reached) {
  /** The first crossing from above. Empty if the horizon has no pick there. */
  public static Optional<WellCrossing> of(
      List<WellInTime.Waypoint> path, double logEnd, ToDoubleFunction<Position> horizon) {
    boolean wasAbove = true;
    for (int k = 0; k < path.size(); k++) {
      Position position = path.get(k).position();
      double time = horizon.applyAsDouble(position);
      if (time < (k + 1 < path.size() ? path.get(k + 1).time() : Double.POSITIVE_INFINITY)) {
        // A hole that comes out of a gap below the horizon crossed it at an unknown place.
        return wasAbove || time >= path.get(k).time()
            ? Optional.of(new WellCrossing(position, time <= logEnd))
            : Optional.empty();
      }
      wasAbove = !Double.isNaN(time);
    }
    return Optional.empty();
  }
}
