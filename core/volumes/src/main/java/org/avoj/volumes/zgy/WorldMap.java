package org.avoj.volumes.zgy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.volume.AffineMap;
import org.avoj.survey.volume.MapPoint;
import org.avoj.volumes.zgy.ZgyHeader.Corner;
import org.avoj.volumes.zgy.ZgyHeader.Measure;

/**
 * The coordinates of a cube's traces, by the control points in its header.
 *
 * @param map from inline and crossline numbers, counted from {@code origin}, to the file's X and Y
 * @param scale from the file's numbers to metres, feet or degrees
 */
record WorldMap(Corner origin, AffineMap map, double scale) {
  private static final double SECONDS_PER_DEGREE = 3600;
  private static final MapPoint STILL = new MapPoint(0, 0);

  private WorldMap(Corner origin, MapPoint perInline, MapPoint perCrossline, double scale) {
    this(origin, new AffineMap(origin.point(), perInline, perCrossline), scale);
  }

  /** The map through the first three control points, if they span an area or the only line. */
  static Optional<WorldMap> of(ZgyHeader header, LineGrid grid, Findings findings) {
    List<Corner> points = numbered(header.corners(), grid);
    Measure unit = header.mapUnit();
    double scale = scale(unit, points);
    if (unit.dimension() == Measure.ARC && !areOnGlobe(points, scale)) {
      findings.add(
          ZgyCode.ZGY_OFF_GLOBE
              .warning(
                  "The corners are said to be angles (unit '%s', factor %s), but lie off the globe,"
                      + " so they are not used.",
                  unit.name(), unit.factor())
              .advising(
                  "Place wells and picks by line numbers, or export the cube with projected"
                      + " coordinates."));
      return Optional.empty();
    }
    Optional<WorldMap> map =
        through(points.get(0), points.get(1), points.get(2), scale)
            .or(() -> alongLine(points, grid, scale))
            .filter(WorldMap::isFinite);
    if (map.isEmpty()) {
      findings.add(ZgyCode.ZGY_NO_COORDINATES.note("Its corners give no coordinates."));
    } else if (unit.dimension() == Measure.ARC) {
      findings.add(
          ZgyCode.ZGY_GEOGRAPHIC
              .warning(
                  "The coordinates are longitude and latitude. They are read as degrees, and not"
                      + " projected.")
              .advising("Place wells and picks by line numbers, or in degrees."));
    }
    return map;
  }

  MapPoint at(Position position) {
    double inlines = position.inline() - (double) origin.inline();
    double crosslines = position.crossline() - (double) origin.crossline();
    MapPoint point = map.at(inlines, crosslines);
    return new MapPoint(scale * point.x(), scale * point.y());
  }

  private static double scale(Measure unit, List<Corner> points) {
    if (!unit.hasFactor()) {
      return 1;
    }
    return switch (unit.dimension()) {
      case Measure.LENGTH -> unit.inLengthUnits();
      case Measure.ARC -> inDegrees(unit, points);
      default -> 1;
    };
  }

  /** Writers state the size of an angular unit in radians or in seconds of arc. */
  private static double inDegrees(Measure unit, List<Corner> points) {
    if (unit.factor() < 1) {
      return Math.toDegrees(unit.factor());
    }
    if (unit.factor() > 1) {
      return unit.factor() / SECONDS_PER_DEGREE;
    }
    // A factor of 1 is also what writers leave when they know none.
    String name = unit.name().toLowerCase(Locale.ROOT);
    if (name.startsWith("rad")) {
      return Math.toDegrees(1);
    }
    return name.contains("sec") || (!name.contains("deg") && !areOnGlobe(points, 1))
        ? 1 / SECONDS_PER_DEGREE
        : 1;
  }

  private static boolean areOnGlobe(List<Corner> points, double degrees) {
    return points.stream()
        .limit(3)
        .map(Corner::point)
        .noneMatch(at -> Math.abs(at.x() * degrees) > 360 || Math.abs(at.y() * degrees) > 90);
  }

  /** Some writers give the corners' coordinates and leave their line numbers alike. */
  private static List<Corner> numbered(List<Corner> points, LineGrid grid) {
    Corner a = points.get(0);
    Corner b = points.get(1);
    if (a.inline() != b.inline() || a.crossline() != b.crossline() || a.point().equals(b.point())) {
      return points;
    }
    return List.of(
        new Corner(grid.inlines().first(), grid.crosslines().first(), a.point()),
        new Corner(grid.inlines().last(), grid.crosslines().first(), b.point()),
        new Corner(grid.inlines().first(), grid.crosslines().last(), points.get(2).point()));
  }

  private static Optional<WorldMap> through(Corner origin, Corner b, Corner c, double scale) {
    Leg u = Leg.between(origin, b);
    Leg v = Leg.between(origin, c);
    double area = u.inlines() * v.crosslines() - v.inlines() * u.crosslines();
    if (area == 0 || u.x() * v.y() == v.x() * u.y()) {
      return Optional.empty();
    }
    return Optional.of(
        new WorldMap(
            origin,
            new MapPoint(
                (u.x() * v.crosslines() - v.x() * u.crosslines()) / area,
                (u.y() * v.crosslines() - v.y() * u.crosslines()) / area),
            new MapPoint(
                (v.x() * u.inlines() - u.x() * v.inlines()) / area,
                (v.y() * u.inlines() - u.y() * v.inlines()) / area),
            scale));
  }

  /** A cube of one line needs only two points on it. */
  private static Optional<WorldMap> alongLine(List<Corner> points, LineGrid grid, double scale) {
    Corner origin = points.get(0);
    boolean isInline = grid.inlines().count() == 1 && origin.inline() == grid.inlines().first();
    boolean isCrossline =
        grid.crosslines().count() == 1 && origin.crossline() == grid.crosslines().first();
    if (isInline && isCrossline && !origin.point().equals(STILL)) {
      return Optional.of(new WorldMap(origin, STILL, STILL, scale));
    }
    for (Corner point : points) {
      Leg leg = Leg.between(origin, point);
      if (isInline && leg.moves() && leg.inlines() == 0) {
        return Optional.of(new WorldMap(origin, STILL, leg.per(leg.crosslines()), scale));
      }
      if (isCrossline && leg.moves() && leg.crosslines() == 0) {
        return Optional.of(new WorldMap(origin, leg.per(leg.inlines()), STILL, scale));
      }
    }
    return Optional.empty();
  }

  private boolean isFinite() {
    MapPoint any = at(new Position(0, 0));
    return Double.isFinite(any.x()) && Double.isFinite(any.y());
  }

  /** The step from one control point to another. */
  private record Leg(double inlines, double crosslines, double x, double y) {
    static Leg between(Corner from, Corner to) {
      return new Leg(
          (double) to.inline() - from.inline(),
          (double) to.crossline() - from.crossline(),
          to.point().x() - from.point().x(),
          to.point().y() - from.point().y());
    }

    boolean moves() {
      return x != 0 || y != 0;
    }

    MapPoint per(double lines) {
      return new MapPoint(x / lines, y / lines);
    }
  }
}
