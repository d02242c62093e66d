package org.avoj.formats.well;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.formats.text.Column;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.well.WellPath.Point;

/**
 * Where a survey's stations are on the map. Coordinates win over offsets, and those over angles;
 * each is compared with the others.
 */
final class MapCourse {
  static final String EAST_OFFSET = "dx|xoff(set)?|(local)?ew(offset)?|e(ast)?offset|east(west)?";
  static final String NORTH_OFFSET =
      "dy|yoff(set)?|(local)?ns(offset)?|n(orth)?offset|north(south)?";
  static final String EASTING =
      "x(coord(inate)?)?|(map|grid|utm)?easting|(utm|map|grid)(e|x|ew)|xutm";
  static final String NORTHING =
      "y(coord(inate)?)?|(map|grid|utm)?northing|(utm|map|grid)(n|y|ns?)|yutm";

  /** A hole that stays within a usual bin of its head, in metres, needs no direction. */
  static final double NOTABLE_REACH = 25;

  /** Eastings below this are offsets from the wellhead. */
  private static final double LEAST_COORDINATE = 10_000;

  private final WellTable well;
  private final int[] rows;
  private final Unit depthUnit;
  private final Findings findings;
  private final Optional<Pair> coordinates;
  private final Optional<Pair> offsets;

  /** The columns of east and north. */
  private record Pair(Column east, Column north) {}

  /** The stations, and where on the map their offsets are zero. */
  record Plan(List<Point> points, Optional<MapPoint> wellhead) {}

  /** Takes the rows of the stations, from the top down. */
  MapCourse(WellTable well, int[] rows, Unit depthUnit, Findings findings) {
    this.well = well;
    this.rows = rows.clone();
    this.depthUnit = depthUnit;
    this.findings = findings;
    Optional<Pair> xy = pair(EASTING, NORTHING);
    Optional<Pair> relative = pair(EAST_OFFSET, NORTH_OFFSET);
    coordinates = xy.filter(this::isOnMap).or(() -> relative.filter(this::isOnMap));
    offsets = relative.filter(pair -> !isOnMap(pair)).or(() -> xy.filter(pair -> !isOnMap(pair)));
  }

  /** Whether the file itself says how far its first station is from the wellhead. */
  boolean placesFirstStation(Optional<MapPoint> head) {
    return offsets.isPresent() || (coordinates.isPresent() && head.isPresent());
  }

  /**
   * Places the stations.
   *
   * @param computed with their offsets as the angles give them from grid north, or NaN
   * @param head the wellhead that the file states
   * @param startsAway whether the angles leave the place of the first station open
   */
  Plan plan(List<Point> computed, North north, Optional<MapPoint> head, boolean startsAway) {
    List<Point> points = computed;
    if (offsets.isPresent()) {
      Unit unit = unit(offsets.get(), well.header().offsetUnit(), computed);
      points = onGrid(read(offsets.get(), unit, new MapPoint(0, 0), computed), north, computed);
      compare(points, computed, "offsets", "angles");
    }
    if (coordinates.isEmpty()) {
      if (offsets.isEmpty() || !well.header().hasGridOffsets()) {
        north.tell(reach(points), findings);
      }
      return new Plan(points, Optional.empty());
    }
    Pair xy = coordinates.get();
    Unit unit = unit(xy, well.header().mapUnit(), points);
    Point first = points.get(0);
    boolean known = !Double.isNaN(first.east());
    MapPoint implied =
        new MapPoint(
            xy.east().values()[rows[0]] - (known ? first.east() / unit.convert(1) : 0),
            xy.north().values()[rows[0]] - (known ? first.north() / unit.convert(1) : 0));
    MapPoint origin = offsets.isEmpty() && startsAway ? head.orElse(implied) : implied;
    double apart = unit.convert(head.orElse(origin).distanceTo(origin));
    if (apart > PathReader.TOLERANCE) {
      findings.add(
          WellFileCode.DEVIATION_WELLHEAD_CONFLICT
              .warning(
                  "Its X and Y, which are taken, start %.0f m from the wellhead that its header"
                      + " states (line %d).",
                  apart, well.table().lines()[rows[0]])
              .advising("Check that both are in one projection."));
    }
    List<Point> mapped = read(xy, unit, origin, computed);
    compare(mapped, points, "X and Y", offsets.isPresent() ? "offsets" : "angles");
    return new Plan(mapped, Optional.of(origin));
  }

  /** The greatest distance from the wellhead on the map, in metres; NaN without offsets. */
  static double reach(List<Point> points) {
    return points.stream().mapToDouble(at -> Math.hypot(at.east(), at.north())).max().orElse(0);
  }

  /** Offsets count from the north of the azimuths, unless they are seen to be on the grid. */
  private List<Point> onGrid(List<Point> stated, North north, List<Point> computed) {
    List<Point> turned = stated.stream().map(point -> point.turned(north.toGrid())).toList();
    int last = rows.length - 1;
    return well.header().hasGridOffsets()
            || gap(stated, computed, last) < gap(turned, computed, last)
        ? stated
        : turned;
  }

  /** Lengths without a unit are in that of the depths, unless only the other fits the hole. */
  private Unit unit(Pair pair, Optional<Unit> ofHeader, List<Point> guide) {
    Optional<Unit> stated = pair.east().statedUnit(Unit.LENGTHS).or(() -> ofHeader);
    if (stated.isPresent()) {
      return stated.get();
    }
    Optional<Unit> better =
        MapUnit.betterThan(depthUnit, read(pair, depthUnit, new MapPoint(0, 0), guide), guide);
    better.ifPresent(
        unit ->
            findings.add(
                WellFileCode.DEVIATION_MAP_UNIT_INFERRED.note(
                    "%s and %s are in %s, unlike the depths: only that fits the hole.",
                    pair.east().name(), pair.north().name(), unit)));
    return better.orElse(depthUnit);
  }

  private List<Point> read(Pair pair, Unit unit, MapPoint origin, List<Point> depths) {
    Unit northward = pair.north().statedUnit(Unit.LENGTHS).orElse(unit);
    return IntStream.range(0, rows.length)
        .mapToObj(
            k ->
                new Point(
                    depths.get(k).md(),
                    depths.get(k).tvd(),
                    unit.convert(pair.east().values()[rows[k]] - origin.x()),
                    northward.convert(pair.north().values()[rows[k]] - origin.y())))
        .toList();
  }

  private void compare(List<Point> taken, List<Point> other, String winner, String loser) {
    double tolerance = PathReader.TOLERANCE + kink(other);
    IntStream.range(0, rows.length)
        .filter(k -> gap(taken, other, k) > tolerance)
        .boxed()
        .max(Comparator.comparingDouble(k -> gap(taken, other, k)))
        .ifPresent(
            k ->
                findings.add(
                    WellFileCode.DEVIATION_COURSE_CONFLICT
                        .warning(
                            "Its %s, which are taken, put the hole %.0f m from where its %s do"
                                + " (line %d).",
                            winner, gap(taken, other, k), loser, well.table().lines()[rows[k]])
                        .advising("Check their units, and from which north each counts.")));
  }

  /** How far the sharpest bend can move a course, in metres, by where between stations it lies. */
  private static double kink(List<Point> points) {
    return IntStream.range(2, points.size())
            .mapToDouble(
                k -> {
                  Point above = points.get(k - 2);
                  Point at = points.get(k - 1);
                  Point below = points.get(k);
                  double onward = (below.md() - at.md()) / (at.md() - above.md());
                  return Math.hypot(
                          below.east() - at.east() - onward * (at.east() - above.east()),
                          below.north() - at.north() - onward * (at.north() - above.north()))
                      / Math.max(1, onward);
                })
            .filter(Double::isFinite)
            .max()
            .orElse(0)
        / 2;
  }

  /** How far two courses from one first station have parted at another, in metres. */
  private static double gap(List<Point> one, List<Point> other, int k) {
    return Math.hypot(
        one.get(k).east() - one.get(0).east() - other.get(k).east() + other.get(0).east(),
        one.get(k).north() - one.get(0).north() - other.get(k).north() + other.get(0).north());
  }

  private boolean isOnMap(Pair pair) {
    return Math.hypot(pair.east().values()[rows[0]], pair.north().values()[rows[0]])
        >= LEAST_COORDINATE;
  }

  private Optional<Pair> pair(String east, String north) {
    Optional<Column> x = well.column(east);
    Optional<Column> y = well.column(north);
    if (x.isEmpty() && y.isEmpty()) {
      return Optional.empty();
    }
    Optional<Pair> pair = x.flatMap(one -> y.map(other -> new Pair(one, other)));
    for (int row : rows) {
      if (pair.isEmpty() || Double.isNaN(x.get().values()[row] + y.get().values()[row])) {
        findings.add(
            WellFileCode.DEVIATION_PLACES_INCOMPLETE
                .warning(
                    "%s is not used, as line %d does not give both east and north.",
                    x.or(() -> y).orElseThrow().name(), well.table().lines()[row])
                .advising("Complete both columns, or remove them."));
        return Optional.empty();
      }
    }
    return pair;
  }
}
