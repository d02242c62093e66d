package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;

/**
 * A well, as a tie needs it.
 *
 * @param depths those to use, in the log's own unit
 * @param timeOfDepth two-way time in ms, against measured depth in metres
 * @param drift each checkshot's time less the integrated sonic's, in two-way ms, against measured
 *     depth in metres; it has no points if the well has no checkshots along its sonic
 * @param position the trace at the middle of the logs
 * @param path the traces that the hole passes through, on the well's own times; never empty
 */
public record Well(
    String name,
    WellLog log,
    Range depths,
    Polyline timeOfDepth,
    Polyline drift,
    Position position,
    List<WellInTime.Waypoint> path,
    List<Top> tops,
    Blocking blocking) {
  /** A vertical well without tops, named after its log. */
  public Well(WellLog log, Range depths, Polyline timeOfDepth, Position position) {
    this(
        String.valueOf(log.path().getFileName()),
        log,
        depths,
        timeOfDepth,
        Polyline.of(new double[0], new double[0]),
        position,
        List.of(new WellInTime.Waypoint(0, position, Optional.empty())),
        List.of(),
        Blocking.DEFAULT);
  }

  public Well withLog(WellLog other) {
    return new Well(name, other, depths, timeOfDepth, drift, position, path, tops, blocking);
  }

  public Well blocked(Blocking other) {
    return new Well(name, log, depths, timeOfDepth, drift, position, path, tops, other);
  }

  public RockColumn rocks() {
    return RockColumn.of(log, depths, 0);
  }

  /** The background Vp/Vs. */
  double vpvs() {
    return Layers.of(log, depths).vpvs();
  }

  ForwardModel model() {
    return ForwardModel.of(this);
  }
}
