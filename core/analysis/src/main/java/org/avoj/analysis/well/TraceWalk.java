package org.avoj.analysis.well;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.avoj.api.Position;
import org.avoj.survey.stack.SurveyMap;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;

/**
 * Follows a point over the map from trace to trace. Where the survey ends, it stays at the edge.
 */
final class TraceWalk {
  private final SurveyMap map;
  private final Outline outline;
  private Position here;

  TraceWalk(SurveyMap map, Outline outline, Position start) {
    this.map = map;
    this.outline = outline;
    here = start;
  }

  /** Moves to the trace nearest to a point. */
  Position towards(MapPoint point) {
    while (true) {
      Position next =
          Collections.min(
              adjacent(), Comparator.comparingDouble(position -> distance(position, point)));
      if (distance(next, point) >= distance(here, point)) {
        return here;
      }
      here = next;
    }
  }

  /** How far a point is from this trace, if that is over two trace spacings; else 0. */
  double beyondSurvey(MapPoint point) {
    double spacing =
        map.pointOf(here).stream()
            .flatMapToDouble(
                centre -> adjacent().stream().mapToDouble(position -> distance(position, centre)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double distance = distance(here, point);
    return distance > 2 * spacing ? distance : 0;
  }

  private List<Position> adjacent() {
    return BinStep.within(1).stream().map(step -> step.from(here, outline)).toList();
  }

  private double distance(Position position, MapPoint point) {
    return map.pointOf(position).map(point::distanceTo).orElse(Double.POSITIVE_INFINITY);
  }
}
