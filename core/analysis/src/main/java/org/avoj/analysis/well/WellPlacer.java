package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyMap;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.WellPath;

/** Lays a well's path on the traces of a survey. */
public final class WellPlacer {
  /** The path is looked up every so many metres along the hole. */
  private static final double STEP = 5;

  /** Positions within so many traces of each other agree. */
  private static final int SAME_PLACE = 2;

  private final Optional<SurveyMap> map;
  private final Outline outline;
  private final double metresPerMapUnit;
  private final TimedWell well;

  /** The measured depths of the logs that are used, in metres. */
  private final Range logged;

  /** That of the measured logs, so that filling them does not move the well. */
  private final double middle;

  /** Takes the depths to use in the log's own unit. */
  public WellPlacer(Survey survey, Unit mapUnit, TimedWell well, Range depths) {
    map = survey.master().index().size() > 1 ? SurveyMap.of(survey) : Optional.empty();
    outline = Outline.of(survey.master().index(), position -> true);
    metresPerMapUnit = mapUnit.convert(1);
    this.well = well;
    logged = extent(well.log(), depths);
    WellLog measured = well.log().measured();
    Range core = measured.complete().isEmpty() ? logged : extent(measured, depths);
    middle = (core.from() + core.to()) / 2;
  }

  /** The depths of a log that are wanted and have times, or all if none is. */
  private Range extent(WellLog log, Range depths) {
    Polyline times = well.timeOfDepth();
    double top = Math.max(Math.max(log.top(), times.x(0)), log.metres(depths.from()));
    double base =
        Math.min(Math.min(log.base(), times.x(times.size() - 1)), log.metres(depths.to()));
    return top < base ? new Range(top, base) : new Range(log.top(), log.base());
  }

  /** Where the well's own coordinates put the middle of its logs. */
  public Optional<MapPoint> statedPoint() {
    return well.hole().head().location().map(head -> moved(head, 0, middle));
  }

  /** By the well's coordinates. Empty if it or the survey has none, or they are outside it. */
  public Optional<WellPlace> byCoordinates() {
    return statedPoint().flatMap(point -> statedTrace().map(trace -> along(trace, point)));
  }

  /**
   * With the top of the hole at a trace. Empty if the path leads out of the survey, or far from the
   * wellhead in a survey without coordinates.
   */
  public Optional<WellPlace> below(Position wellhead) {
    Optional<MapPoint> logs =
        map.flatMap(known -> known.pointOf(wellhead)).map(head -> moved(head, 0, middle));
    if (logs.isEmpty()) {
      return reach() > WellPlace.NOTABLE_DRIFT ? Optional.empty() : Optional.of(at(wellhead));
    }
    return map.orElseThrow().nearest(logs.get()).map(trace -> along(trace, logs.get()));
  }

  /** How far the middle of the logs is from the wellhead on the map, in metres. */
  public double reach() {
    return distance(0, middle);
  }

  /** With the middle of the logs at a trace. */
  public WellPlace at(Position position) {
    return map.flatMap(known -> known.pointOf(position))
        .map(point -> along(position, point))
        .orElseGet(
            () ->
                new WellPlace(
                    position,
                    List.of(new WellInTime.Waypoint(0, position, Optional.empty())),
                    drift(),
                    0,
                    false,
                    Optional.empty()));
  }

  private WellPlace along(Position position, MapPoint point) {
    List<Stop> stops =
        new ArrayList<>(
            walk(position, point, -STEP, Math.min(logged.from(), well.timeOfDepth().x(0))));
    Collections.reverse(stops);
    stops.addAll(walk(position, point, STEP, logged.to()));
    List<WellInTime.Waypoint> path = new ArrayList<>();
    for (Stop stop : stops) {
      if (path.isEmpty() || !path.get(path.size() - 1).position().equals(stop.position())) {
        path.add(
            new WellInTime.Waypoint(
                well.timeOfDepth().clamped(stop.md()), stop.position(), Optional.of(stop.point())));
      }
    }
    double beyond =
        stops.stream()
            .filter(stop -> logged.contains(stop.md()))
            .mapToDouble(Stop::beyondSurvey)
            .max()
            .orElse(0);
    return new WellPlace(
        position,
        List.copyOf(path),
        drift(),
        beyond * metresPerMapUnit,
        true,
        statedTrace().filter(stated -> !isNear(stated, position)));
  }

  private record Stop(double md, MapPoint point, Position position, double beyondSurvey) {}

  /** From the middle of the logs, up or down to a measured depth. */
  private List<Stop> walk(Position start, MapPoint origin, double step, double end) {
    TraceWalk walk = new TraceWalk(map.orElseThrow(), outline, start);
    List<Stop> stops = new ArrayList<>();
    for (int k = 0; k <= (end - middle) / step; k++) {
      double md = middle + k * step;
      MapPoint point = moved(origin, middle, md);
      stops.add(new Stop(md, point, walk.towards(point), walk.beyondSurvey(point)));
    }
    return stops;
  }

  /** Where the hole is at one measured depth, if it is at a point at another. */
  private MapPoint moved(MapPoint point, double fromMd, double toMd) {
    WellPath path = well.hole().path();
    if (!path.hasOffsets()) {
      return point;
    }
    WellPath.Point from = path.at(fromMd);
    WellPath.Point to = path.at(toMd);
    return new MapPoint(
        point.x() + (to.east() - from.east()) / metresPerMapUnit,
        point.y() + (to.north() - from.north()) / metresPerMapUnit);
  }

  private double drift() {
    return distance(logged.from(), logged.to());
  }

  private double distance(double fromMd, double toMd) {
    MapPoint origin = new MapPoint(0, 0);
    return metresPerMapUnit * moved(origin, fromMd, toMd).distanceTo(origin);
  }

  private Optional<Position> statedTrace() {
    return map.flatMap(known -> statedPoint().flatMap(known::nearest));
  }

  private boolean isNear(Position one, Position other) {
    return one.equals(other)
        || BinStep.within(SAME_PLACE).stream()
            .anyMatch(step -> step.from(one, outline).equals(other));
  }
}
