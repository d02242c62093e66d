package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.plain;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceGeometry;
import org.avoj.volumes.segy.NamedBytes.Xy;

/** How a file's trace headers give map coordinates. */
final class Coordinates {
  /** No map in whole units reaches this, and floats read as integers lie beyond it. */
  private static final double FARTHEST = 1e8;

  /** How far apart two copies of a point may lie if one is in whole units. */
  private static final double ROUNDING = 1.5;

  /** A point of which a header has the X and the Y. */
  private enum Point {
    CDP(TraceField.CDP_X, TraceField.CDP_Y, ExtensionField.CDP_X, ExtensionField.CDP_Y),
    SOURCE(
        TraceField.SOURCE_X, TraceField.SOURCE_Y, ExtensionField.SOURCE_X, ExtensionField.SOURCE_Y),
    GROUP(TraceField.GROUP_X, TraceField.GROUP_Y, ExtensionField.GROUP_X, ExtensionField.GROUP_Y);

    private final TraceField x;
    private final TraceField y;
    private final ExtensionField preciseX;
    private final ExtensionField preciseY;

    Point(TraceField x, TraceField y, ExtensionField preciseX, ExtensionField preciseY) {
      this.x = x;
      this.y = y;
      this.preciseX = preciseX;
      this.preciseY = preciseY;
    }

    Xy bytes() {
      return new Xy(x.firstByte(), y.firstByte());
    }
  }

  // Codes of byte 89.
  private static final int IN_LENGTHS = 1;
  private static final int IN_ARC_SECONDS = 2;

  private static final MapPoint NONE = new MapPoint(0, 0);

  private final boolean extended;

  /** Where the midpoint is, unless it must come from source and receiver. */
  private final Optional<Xy> cdp;

  private final HeaderNumber number;
  private final Optional<AngularUnit> angular;

  /**
   * Finds the bytes, the kind of number and the unit.
   *
   * @param named where the text header puts the midpoints
   * @param lines the bytes that hold line numbers
   */
  Coordinates(Headers headers, List<Xy> named, LineBytes lines, Findings findings) {
    this(headers, chosen(headers, named, lines, findings), findings);
  }

  private Coordinates(Headers headers, Optional<Xy> cdp, Findings findings) {
    this.cdp = cdp;
    extended = headers.hasExtension();
    ByteBuffer first = headers.first();
    number = numberIn(first);
    MapPoint point = midpoint(first, 0);
    angular =
        AngularUnit.of(TraceField.COORDINATE_UNITS.get(first, 0))
            .filter(unit -> !point.equals(NONE) && unit.canHold(point));
    if (number != HeaderNumber.INTEGER) {
      findings.add(
          SegyCode.SEGY_FLOAT_COORDINATES
              .warning(
                  "The coordinates are too large for integers, so they are read as %s floats: the"
                      + " first are %s / %s.",
                  number, plain(point.x()), plain(point.y()))
              .advising("If that is wrong, place wells and picks by line numbers."));
    }
    angular.ifPresent(
        unit ->
            findings.add(
                SegyCode.SEGY_GEOGRAPHIC
                    .warning(
                        "The coordinates are longitude and latitude in %s, by byte 89. They are"
                            + " read as degrees, and not projected.",
                        unit)
                    .advising("Place wells and picks by line numbers, or in degrees.")));
  }

  /** A text header often outlives a rewrite, so it loses to trace headers that are all standard. */
  private static Optional<Xy> chosen(
      Headers headers, List<Xy> named, LineBytes lines, Findings findings) {
    Optional<Xy> standard =
        Optional.of(Xy.STANDARD)
            .filter(xy -> !headers.layout().seismicUnix() && !xy.overlaps(lines));
    Coordinates usual = new Coordinates(headers, standard, new Findings());
    ByteBuffer first = headers.first();
    List<Xy> filled =
        named.stream()
            .filter(xy -> !xy.overlaps(lines) && !usual.isEndOfSpread(xy, headers))
            .filter(xy -> first.getInt(xy.x() - 1) != 0 || first.getInt(xy.y() - 1) != 0)
            .toList();
    if (filled.isEmpty() || filled.stream().anyMatch(xy -> usual.agreesWith(xy, headers))) {
      return standard;
    }
    Xy xy = filled.get(0);
    MapPoint other = usual.midpoint(first, 0);
    if (lines.equals(LineBytes.STANDARD) && !usual.read(Point.CDP, first, 0).equals(NONE)) {
      findings.add(
          SegyCode.SEGY_COORDINATES_DISAGREE
              .warning(
                  "X and Y are read at the standard bytes 181 and 185. The text header puts them at"
                      + " %d and %d, which hold other points.",
                  xy.x(), xy.y())
              .advising("Check them with %s.", Command.INSPECT));
      return standard;
    }
    findings.add(
        other.equals(NONE)
            ? SegyCode.SEGY_COORDINATES_BY_TEXT.note(
                "The text header puts X and Y at bytes %d and %d.", xy.x(), xy.y())
            : SegyCode.SEGY_COORDINATES_DISAGREE
                .warning(
                    "X and Y are read at bytes %d and %d, as the text header says. The standard"
                        + " bytes give other points, the first at %s / %s.",
                    xy.x(), xy.y(), plain(other.x()), plain(other.y()))
                .advising(
                    "Check them with %s. If they are wrong, place wells and picks by line numbers.",
                    Command.INSPECT));
    return Optional.of(xy);
  }

  private boolean agreesWith(Xy xy, Headers headers) {
    Coordinates other = new Coordinates(headers, Optional.of(xy), new Findings());
    return headers.traces().stream()
        .allMatch(header -> midpoint(header, 0).distanceTo(other.midpoint(header, 0)) <= ROUNDING);
  }

  /** Before stack, the bytes of a source or receiver hold no midpoint, whatever they are called. */
  private boolean isEndOfSpread(Xy xy, Headers headers) {
    return (xy.equals(Point.SOURCE.bytes()) || xy.equals(Point.GROUP.bytes()))
        && headers.values(TraceField.OFFSET).length > 1;
  }

  /** The midpoint of the trace whose header begins at an offset in the buffer. */
  Optional<MapPoint> in(ByteBuffer buffer, int header) {
    MapPoint point = midpoint(buffer, header);
    return point.equals(NONE) ? Optional.empty() : Optional.of(onMap(point));
  }

  /** The source and receiver of that trace. */
  TraceGeometry geometry(ByteBuffer buffer, int header) {
    return new TraceGeometry(
        onMap(read(Point.SOURCE, buffer, header)),
        onMap(read(Point.GROUP, buffer, header)),
        angular.isPresent());
  }

  private MapPoint onMap(MapPoint point) {
    return angular.map(unit -> unit.degrees(point)).orElse(point);
  }

  /** Makes the copy of a header hold all its coordinates as the standard has them. */
  void standardise(ByteBuffer buffer, int header, ByteBuffer copy, int at) {
    boolean plain = !extended && number == HeaderNumber.INTEGER;
    if (plain
        && cdp.equals(Optional.of(Xy.STANDARD))
        && (Point.CDP.x.get(buffer, header) != 0 || Point.CDP.y.get(buffer, header) != 0)) {
      return;
    }
    MapPoint midpoint = midpoint(buffer, header);
    int scalar = TraceField.COORDINATE_SCALAR.get(buffer, header);
    if (!plain) {
      MapPoint source = read(Point.SOURCE, buffer, header);
      MapPoint group = read(Point.GROUP, buffer, header);
      scalar = finestScalar(midpoint, source, group);
      TraceField.COORDINATE_SCALAR.put(copy, at, scalar);
      put(Point.SOURCE, source, scalar, copy, at);
      put(Point.GROUP, group, scalar, copy, at);
    }
    put(Point.CDP, midpoint, scalar, copy, at);
  }

  /** Gives a header that has no other coordinates those of a midpoint. */
  static void putMidpoint(MapPoint point, ByteBuffer buffer, int header) {
    boolean whole = point.x() == Math.rint(point.x()) && point.y() == Math.rint(point.y());
    int scalar = whole ? 1 : finestScalar(point);
    TraceField.COORDINATE_SCALAR.put(buffer, header, scalar);
    put(Point.CDP, point, scalar, buffer, header);
  }

  /**
   * Writes a point in hundredths of the unit of length or of an arc second, since some programs
   * take the first trace's scalar for all.
   */
  static void putInHundredths(MapPoint point, boolean isGeographic, ByteBuffer buffer, int header) {
    MapPoint stored = isGeographic ? new MapPoint(3600 * point.x(), 3600 * point.y()) : point;
    int scalar = Math.max(-100, finestScalar(stored));
    TraceField.COORDINATE_UNITS.put(buffer, header, isGeographic ? IN_ARC_SECONDS : IN_LENGTHS);
    TraceField.COORDINATE_SCALAR.put(buffer, header, scalar);
    put(Point.CDP, stored, scalar, buffer, header);
  }

  /** Gives a header a source, a receiver and their midpoint. */
  static void putRecorded(MapPoint source, MapPoint receiver, ByteBuffer buffer, int header) {
    MapPoint midpoint =
        new MapPoint((source.x() + receiver.x()) / 2, (source.y() + receiver.y()) / 2);
    int scalar = finestScalar(source, receiver);
    TraceField.COORDINATE_SCALAR.put(buffer, header, scalar);
    put(Point.SOURCE, source, scalar, buffer, header);
    put(Point.GROUP, receiver, scalar, buffer, header);
    put(Point.CDP, midpoint, scalar, buffer, header);
  }

  private MapPoint midpoint(ByteBuffer buffer, int header) {
    MapPoint stated = read(Point.CDP, buffer, header);
    if (!stated.equals(NONE)) {
      return stated;
    }
    MapPoint source = read(Point.SOURCE, buffer, header);
    MapPoint group = read(Point.GROUP, buffer, header);
    int given = source.equals(NONE) || group.equals(NONE) ? 1 : 2;
    return new MapPoint((source.x() + group.x()) / given, (source.y() + group.y()) / given);
  }

  private MapPoint read(Point point, ByteBuffer buffer, int header) {
    MapPoint precise =
        extended
            ? new MapPoint(point.preciseX.get(buffer, header), point.preciseY.get(buffer, header))
            : NONE;
    if (!precise.equals(NONE) || (point == Point.CDP && cdp.isEmpty())) {
      return precise;
    }
    Xy xy = point == Point.CDP ? cdp.orElseThrow() : point.bytes();
    int scalar = TraceField.COORDINATE_SCALAR.get(buffer, header);
    return new MapPoint(
        TraceField.scaled(number.of(buffer.getInt(header + xy.x() - 1)), scalar),
        TraceField.scaled(number.of(buffer.getInt(header + xy.y() - 1)), scalar));
  }

  private HeaderNumber numberIn(ByteBuffer header) {
    Xy xy = cdp.filter(at -> header.getInt(at.x() - 1) != 0).orElse(Point.SOURCE.bytes());
    if (TraceField.COORDINATE_SCALAR.get(header, 0) < -1) {
      return HeaderNumber.INTEGER;
    }
    return Stream.of(HeaderNumber.values())
        .filter(
            kind ->
                Stream.of(xy.x(), xy.y())
                    .mapToDouble(at -> Math.abs(kind.of(header.getInt(at - 1))))
                    .allMatch(
                        value -> value < FARTHEST && (value >= 1 || kind == HeaderNumber.INTEGER)))
        .findFirst()
        .orElse(HeaderNumber.INTEGER);
  }

  private static int finestScalar(MapPoint... points) {
    double largest = 0;
    for (MapPoint point : points) {
      largest = Math.max(largest, Math.max(Math.abs(point.x()), Math.abs(point.y())));
    }
    int divisor = 10_000;
    while (divisor > 1 && largest * divisor > Integer.MAX_VALUE) {
      divisor /= 10;
    }
    return divisor == 1 ? 1 : -divisor;
  }

  private static void put(Point point, MapPoint value, int scalar, ByteBuffer buffer, int header) {
    point.x.put(buffer, header, (int) Math.round(TraceField.scaled(value.x(), -scalar)));
    point.y.put(buffer, header, (int) Math.round(TraceField.scaled(value.y(), -scalar)));
  }
}
