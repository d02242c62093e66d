package org.avoj.survey.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The course of a hole, in metres from the wellhead at the rig floor. It follows circular arcs
 * between stations that have a direction (minimum curvature), and straight lines between those that
 * have none.
 */
public final class WellPath {
  /** The hole that is assumed where there is no survey. */
  public static final WellPath VERTICAL = through(List.of(new Point(0, 0, 0, 0)));

  /** A station of a directional survey: degrees from straight down, and clockwise from north. */
  public record Station(double md, double inclination, double azimuth) {
    private Vector3D direction() {
      double lean = Math.toRadians(inclination);
      double bearing = Math.toRadians(azimuth);
      return new Vector3D(
          Math.sin(lean) * Math.sin(bearing), Math.sin(lean) * Math.cos(bearing), Math.cos(lean));
    }
  }

  /** A place in the hole. Its offsets are NaN if the survey gives only depths. */
  public record Point(double md, double tvd, double east, double north) {
    private Point(double md, Vector3D place) {
      this(md, place.getZ(), place.getX(), place.getY());
    }

    /** This place, turned clockwise about the wellhead by some degrees. */
    public Point turned(double degrees) {
      return new Point(md, turn(place(), degrees));
    }

    private Vector3D place() {
      return new Vector3D(east, north, tvd);
    }
  }

  private final List<Point> points;

  /** East, north and down at each point; zero where the direction is not known. */
  private final List<Vector3D> directions;

  private final double[] depths;

  private WellPath(List<Point> points, List<Vector3D> directions) {
    this.points = List.copyOf(points);
    this.directions = directions;
    depths = points.stream().mapToDouble(Point::md).toArray();
    if (depths.length == 0
        || IntStream.range(1, depths.length).anyMatch(k -> depths[k] <= depths[k - 1])) {
      throw new IllegalArgumentException("A path needs stations in order of measured depth.");
    }
  }

  /** By minimum curvature, from a hole that leaves the rig floor straight down. */
  public static WellPath surveyed(List<Station> stations) {
    List<Point> points = new ArrayList<>();
    Station above = new Station(0, 0, 0);
    Vector3D place = Vector3D.ZERO;
    for (Station station : stations) {
      place = place.add(station.md() - above.md(), arc(above.direction(), station.direction(), 1));
      points.add(new Point(station.md(), place));
      above = station;
    }
    return new WellPath(points, stations.stream().map(Station::direction).toList());
  }

  /** Straight from each point to the next. */
  public static WellPath through(List<Point> points) {
    return new WellPath(points, Collections.nCopies(points.size(), Vector3D.ZERO));
  }

  /** This path with its stations moved to places that are known, one for each. */
  public WellPath pinnedTo(List<Point> known) {
    return new WellPath(known, directions);
  }

  /** This path, turned clockwise about the wellhead by some degrees. */
  public WellPath turned(double degrees) {
    return new WellPath(
        points.stream().map(point -> point.turned(degrees)).toList(),
        directions.stream().map(direction -> turn(direction, degrees)).toList());
  }

  /**
   * Some stations of this path, moved with it to pass through a place. A NaN there moves nothing.
   */
  public WellPath tiedTo(Point known, List<Station> kept) {
    Vector3D shift =
        new Vector3D(
            Arrays.stream(known.place().subtract(at(known.md()).place()).toArray())
                .map(part -> Double.isNaN(part) ? 0 : part)
                .toArray());
    return new WellPath(
        kept.stream()
            .map(station -> new Point(station.md(), at(station.md()).place().add(shift)))
            .toList(),
        kept.stream().map(Station::direction).toList());
  }

  /** The places of the stations, from the top down. */
  public List<Point> stations() {
    return points;
  }

  /** The deepest station along the hole. */
  public Point end() {
    return points.get(points.size() - 1);
  }

  /** Whether the survey tells where the hole goes on the map. */
  public boolean hasOffsets() {
    return !Double.isNaN(end().east() + end().north());
  }

  /** The place at a measured depth. Beyond the stations the hole goes straight on. */
  public Point at(double md) {
    int found = Arrays.binarySearch(depths, md);
    if (found >= 0) {
      return points.get(found);
    }
    int next = -found - 1;
    if (next == 0) {
      return aboveFirst(md);
    }
    if (next == depths.length) {
      return new Point(md, end().place().add(md - end().md(), lastDirection()));
    }
    Vector3D from = points.get(next - 1).place();
    double length = depths[next] - depths[next - 1];
    double share = (md - depths[next - 1]) / length;
    Vector3D misclosure =
        points.get(next).place().subtract(from).subtract(length, arcBefore(next, 1));
    return new Point(md, from.add(length, arcBefore(next, share)).add(share, misclosure));
  }

  /** The measured depth at which the hole first reaches a vertical depth, if it does. */
  public OptionalDouble measuredDepthAt(double tvd) {
    for (int k = 0; k < depths.length; k++) {
      if (points.get(k).tvd() >= tvd) {
        double top =
            k > 0
                ? depths[k - 1]
                : Math.min(0, tvd + depths[0] - points.get(0).tvd()) - Math.abs(tvd) - 1;
        return OptionalDouble.of(
            new BrentSolver(1e-9)
                .solve(200, md -> at(md).tvd() - tvd, Math.min(top, depths[k] - 1e-6), depths[k]));
      }
    }
    double descent = lastDirection().getZ();
    return descent > 1e-6
        ? OptionalDouble.of(end().md() + (tvd - end().tvd()) / descent)
        : OptionalDouble.empty();
  }

  /** Straight up from the first station if that is under the wellhead, and else to the wellhead. */
  private Point aboveFirst(double md) {
    Point first = points.get(0);
    boolean leans = Math.hypot(first.east(), first.north()) > 0 && first.md() > 0;
    double share = leans ? Math.max(0, md / first.md()) : 1;
    double tvd = leans ? Math.min(md, 0) + share * first.tvd() : first.tvd() - (first.md() - md);
    return new Point(md, tvd, share * first.east(), share * first.north());
  }

  private Vector3D lastDirection() {
    int last = depths.length - 1;
    if (directions.get(last).getNorm() > 0) {
      return directions.get(last);
    }
    return last == 0
        ? Vector3D.PLUS_K
        : end()
            .place()
            .subtract(points.get(last - 1).place())
            .scalarMultiply(1 / (depths[last] - depths[last - 1]));
  }

  private static Vector3D turn(Vector3D way, double degrees) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return new Vector3D(
        way.getX() * cos + way.getY() * sin, way.getY() * cos - way.getX() * sin, way.getZ());
  }

  private Vector3D arcBefore(int station, double share) {
    return arc(directions.get(station - 1), directions.get(station), share);
  }

  /** The way covered by a share of a circular arc of unit length between two directions. */
  private static Vector3D arc(Vector3D from, Vector3D to, double share) {
    double dogleg = 2 * Math.asin(Math.min(1, from.distance(to) / 2));
    if (dogleg < 1e-6) {
      return from.scalarMultiply(share);
    }
    Vector3D inward = to.subtract(Math.cos(dogleg), from).scalarMultiply(1 / Math.sin(dogleg));
    return new Vector3D(
        Math.sin(share * dogleg) / dogleg, from, (1 - Math.cos(share * dogleg)) / dogleg, inward);
  }
}
