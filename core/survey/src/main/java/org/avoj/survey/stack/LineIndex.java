package org.avoj.survey.stack;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nearest trace among some that lie on no grid, as those of a crooked 2D line. */
public final class LineIndex {
  private final STRtree tree = new STRtree();
  private final double reach;

  private record Trace(Position position, MapPoint point) {}

  /** A point counts within {@code reach} of a trace, in map units. */
  public LineIndex(Map<Position, MapPoint> traces, double reach) {
    this.reach = reach;
    traces.forEach((position, point) -> tree.insert(around(point, 0), new Trace(position, point)));
    tree.build();
  }

  public Optional<Position> nearest(MapPoint point) {
    List<?> near = tree.query(around(point, reach));
    return near.stream()
        .map(Trace.class::cast)
        .filter(trace -> trace.point().distanceTo(point) <= reach)
        .min(
            Comparator.comparingDouble((Trace trace) -> trace.point().distanceTo(point))
                .thenComparingInt(trace -> trace.position().crossline()))
        .map(Trace::position);
  }

  private static Envelope around(MapPoint point, double radius) {
    return new Envelope(
        point.x() - radius, point.x() + radius, point.y() - radius, point.y() + radius);
  }
}
