package org.avoj.formats.well;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.WellPath;
import org.avoj.survey.well.WellPath.Point;
import org.avoj.survey.well.WellPath.Station;
import org.avoj.survey.well.Wellhead;

/**
 * Makes a well's path from its rows of a survey. Stated places win over those that the angles give.
 */
final class PathReader {
  /** Ways of computing a path differ by less, in metres. */
  static final double TOLERANCE = 10;

  /** Below this inclination, in degrees, a tool may give no azimuth. */
  private static final double UPRIGHT = 3;

  private final WellTable well;
  private final Unit assumed;
  private final Findings findings;
  private final SurveyColumns columns;

  /** Takes the unit of lengths for which the file states none. */
  PathReader(WellTable well, Unit assumed, Findings findings) {
    this.well = well;
    this.assumed = assumed;
    this.findings = findings;
    columns =
        SurveyColumns.in(well)
            .orElseThrow(
                () -> well.lacks("measured depth (MD), with TVD or with inclination and azimuth"));
  }

  /**
   * Takes what the user says of the well, and the measured depths that are of interest, if known.
   */
  Borehole read(Wellhead given, Optional<Range> logged) {
    Unit unit = well.depthUnit().orElse(assumed);
    Wellhead stated = well.head(assumed).or(well.header().surveyDatum(unit));
    Wellhead head = given.or(stated);
    double[] md = measuredDepths(head);
    int[] rows = stationRows(md);
    North north = North.of(well.header(), columns.azimuth());
    List<Station> stations = stations(md, rows);
    Optional<TieOn> tieOn =
        stations.stream().findFirst().flatMap(first -> TieOn.in(well.header(), unit, first));
    Optional<WellPath> byAngles =
        stations.isEmpty()
            ? Optional.empty()
            : Optional.of(path(stations, tieOn).turned(north.toGrid()));
    WellPath computed = byAngles.orElse(WellPath.VERTICAL);
    double[] tvd = IntStream.of(rows).mapToDouble(row -> computed.at(md[row]).tvd()).toArray();
    if (columns.vertical().isPresent()) {
      double[] vertical = well.metres(columns.vertical().get(), assumed);
      boolean subsea = columns.vertical().get().is(DepthKind.TVDSS);
      head =
          subsea && head.rigFloor().isEmpty()
              ? head.withRigFloor(rigFloorAbove(tvd[0], vertical[rows[0]]))
              : head;
      double zero = subsea ? head.rigFloor().orElseThrow() : 0;
      Arrays.setAll(tvd, k -> vertical[rows[k]] + zero);
    }
    boolean steered = byAngles.isPresent() && columns.azimuth().isPresent();
    List<Point> places = new ArrayList<>();
    for (int k = 0; k < rows.length; k++) {
      Point at = computed.at(md[rows[k]]);
      places.add(
          new Point(
              at.md(),
              tvd[k],
              steered ? at.east() : Double.NaN,
              steered ? at.north() : Double.NaN));
    }
    double lean = MapCourse.reach(List.of(computed.at(md[rows[0]])));
    boolean startsAway = lean > TOLERANCE || tvd[0] < md[rows[0]] - TOLERANCE;
    MapCourse course = new MapCourse(well, rows, unit, findings);
    MapCourse.Plan plan = course.plan(places, north, stated.location(), startsAway);
    List<Point> points = plan.points();
    check(points, rows, byAngles, lean > TOLERANCE);
    tell(rows.length);
    if (lean > MapCourse.NOTABLE_REACH
        && tieOn.filter(tie -> !Double.isNaN(tie.place().east() + tie.place().north())).isEmpty()
        && !(columns.vertical().isPresent() && course.placesFirstStation(stated.location()))) {
      warnOfUpperHole(stations.get(0), lean);
    }
    if (byAngles.isPresent() && Double.isNaN(MapCourse.reach(points))) {
      warnOfDirection(computed, logged.orElse(new Range(md[rows[0]], computed.end().md())));
    }
    if (given.location().isEmpty() && plan.wellhead().isPresent()) {
      head = head.at(plan.wellhead().get());
    }
    return new Borehole(
        head,
        byAngles.map(path -> path.pinnedTo(points)).orElseGet(() -> WellPath.through(points)));
  }

  /** The columns of angles and depths that {@link #read} goes by. */
  List<Column> used() {
    return Stream.of(
            Optional.of(columns.measured().column()),
            columns.vertical().map(DepthColumn::column),
            columns.inclination(),
            columns.azimuth())
        .flatMap(Optional::stream)
        .toList();
  }

  private static WellPath path(List<Station> stations, Optional<TieOn> tieOn) {
    if (tieOn.isEmpty()) {
      return WellPath.surveyed(stations);
    }
    Stream<Station> above =
        Stream.of(tieOn.get().station()).filter(tie -> tie.md() < stations.get(0).md());
    return WellPath.surveyed(Stream.concat(above, stations.stream()).toList())
        .tiedTo(tieOn.get().place(), stations);
  }

  private void warnOfUpperHole(Station first, double lean) {
    findings.add(
        WellFileCode.DEVIATION_UPPER_HOLE_GUESSED
            .warning(
                "It starts at MD %.0f m, where the hole already leans %.0f°. The hole above is"
                    + " guessed, and taken to end %.0f m from the wellhead.",
                first.md(), first.inclination(), lean)
            .advising(
                "Give the whole survey, or state the first station above the table, as in '#"
                    + " Tie-on: MD 1000 TVD 984 NS 0 EW 107'."));
  }

  /** A hole that keeps one direction gets the furthest. */
  private void warnOfDirection(WellPath inOnePlane, Range depths) {
    double base = MapCourse.reach(List.of(inOnePlane.at(depths.to())));
    if (base > MapCourse.NOTABLE_REACH) {
      findings.add(
          WellFileCode.DEVIATION_DIRECTION_UNKNOWN
              .warning(
                  "It has no azimuths, so the hole is kept at one place on the map. From MD %.0f to"
                      + " %.0f m it may lie %.0f to %.0f m away from the wellhead.",
                  depths.from(),
                  depths.to(),
                  MapCourse.reach(List.of(inOnePlane.at(depths.from()))),
                  base)
              .advising(
                  "Give a survey with azimuths, or the position of the logs with %s.",
                  WellSetting.AT));
    }
  }

  private double[] measuredDepths(Wellhead head) {
    double[] md = well.metres(columns.measured(), assumed);
    if (!columns.measured().is(DepthKind.MDSS)) {
      return md;
    }
    double rigFloor =
        head.rigFloor()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "%s counts its measured depths from sea level. Give the height of KB with"
                            + " %s.",
                        well.table().path(), WellSetting.KB));
    return DoubleStream.of(md).map(depth -> depth + rigFloor).toArray();
  }

  /** One complete row for each measured depth, from the top down. */
  private int[] stationRows(double[] md) {
    double[] needed =
        columns.vertical().map(DepthColumn::column).or(columns::inclination).orElseThrow().values();
    Map<Double, Integer> rows = new TreeMap<>();
    for (int row = 0; row < md.length; row++) {
      Integer twin =
          Double.isNaN(md[row] + needed[row]) ? null : rows.putIfAbsent(md[row] + 0.0, row);
      if (twin != null && Math.abs(needed[twin] - needed[row]) > 1) {
        throw refusal(
            format(
                "has two different stations at %.1f m. If it holds several surveys, keep one, or"
                    + " name them in a column 'Well'.",
                md[row]));
      }
    }
    int[] incomplete =
        IntStream.range(0, md.length).filter(row -> Double.isNaN(md[row] + needed[row])).toArray();
    if (incomplete.length > 0) {
      findings.add(
          WellFileCode.DEVIATION_STATIONS_INCOMPLETE.warning(
              "Left out %s without a depth or an inclination, the first at line %d.",
              counted(incomplete.length, "station"), well.table().lines()[incomplete[0]]));
    }
    if (rows.size() < 2) {
      throw refusal("has fewer than two complete stations. Is it the right file?");
    }
    return rows.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** None if an inclination is missing. A station that lacks its azimuth keeps the one above. */
  private List<Station> stations(double[] md, int[] rows) {
    double[] inclinations = degrees(columns.inclination());
    double[] azimuths = degrees(columns.azimuth());
    List<Station> stations = new ArrayList<>();
    double azimuth = 0;
    for (int row : rows) {
      if (Double.isNaN(inclinations[row])) {
        return List.of();
      }
      if (inclinations[row] < 0 || inclinations[row] > SurveyColumns.MAX_INCLINATION) {
        throw refusal(
            format(
                "has an inclination of %.1f° at %.1f m, which no hole has. Check its headings.",
                inclinations[row], md[row]));
      }
      if (columns.azimuth().isPresent()
          && Double.isNaN(azimuths[row])
          && inclinations[row] > UPRIGHT) {
        findings.add(
            WellFileCode.DEVIATION_AZIMUTH_MISSING
                .warning(
                    "Line %d has no azimuth, and the one above is kept.", well.table().lines()[row])
                .advising("Complete the row, or remove it."));
      }
      azimuth = Double.isNaN(azimuths[row]) ? azimuth : azimuths[row];
      stations.add(new Station(md[row], inclinations[row], azimuth));
    }
    return stations;
  }

  private double[] degrees(Optional<Column> angles) {
    if (angles.isEmpty()) {
      return DoubleStream.generate(() -> Double.NaN).limit(well.table().rows()).toArray();
    }
    Column column = angles.get();
    boolean radians =
        column.statesUnit()
            ? column.unit().matches("(?i)rad(ians?)?")
            : column.name().matches("(?i).*[ _]rad") || well.header().mentions("radians");
    if (column.statesUnit()
        && !radians
        && !column.unit().matches("(?i)d|deg(a|s|rees?)?\\.?|[°º]")) {
      throw refusal(
          format(
              "gives %s in '%s'. Export it in degrees or radians.", column.name(), column.unit()));
    }
    return DoubleStream.of(column.values())
        .map(angle -> radians ? Math.toDegrees(angle) : angle)
        .toArray();
  }

  private double rigFloorAbove(double tvd, double tvdss) {
    if (columns.inclination().isEmpty() && tvd > 300) {
      findings.add(
          WellFileCode.DEVIATION_KB_ASSUMED
              .warning(
                  "The hole is taken as vertical above its first station, which puts KB"
                      + " %.1f m above sea level.",
                  tvd - tvdss)
              .advising("Give its height with %s.", WellSetting.KB));
    }
    return tvd - tvdss;
  }

  private void check(
      List<Point> points, int[] rows, Optional<WellPath> byAngles, boolean startsAway) {
    for (int k = 1; k < points.size(); k++) {
      if (Math.abs(points.get(k).tvd() - points.get(k - 1).tvd())
          > 1.01 * (points.get(k).md() - points.get(k - 1).md()) + 1) {
        throw refusal(
            format(
                "has a hole that sinks by more than its length at %.1f m. Check its headings and"
                    + " their units.",
                points.get(k).md()));
      }
    }
    Point first = points.get(0);
    if (first.tvd() > first.md() + 1 || (first.md() < 150 && first.tvd() < first.md() - 5)) {
      findings.add(
          WellFileCode.DEVIATION_DATUMS_DIFFER
              .warning(
                  "Its first station has MD %.1f m and TVD %.1f m, so the two may not both count"
                      + " from KB.",
                  first.md(), first.tvd())
              .advising("If the vertical depths are below sea level, head them TVDSS."));
    }
    if (byAngles.isEmpty()) {
      return;
    }
    WellPath path = byAngles.get();
    // The angles say nothing of the hole above their first station.
    double start = startsAway ? first.tvd() - path.at(first.md()).tvd() : 0;
    IntToDoubleFunction computed = k -> path.at(points.get(k).md()).tvd() + start;
    IntToDoubleFunction gap = k -> Math.abs(computed.applyAsDouble(k) - points.get(k).tvd());
    IntStream.range(0, rows.length)
        .filter(k -> gap.applyAsDouble(k) > TOLERANCE)
        .boxed()
        .max(Comparator.comparingDouble(gap::applyAsDouble))
        .ifPresent(
            k ->
                findings.add(
                    WellFileCode.DEVIATION_TVD_CONFLICT
                        .warning(
                            "Line %d has a TVD of %.0f m, which is taken, but its angles give"
                                + " %.0f m.",
                            well.table().lines()[rows[k]],
                            points.get(k).tvd(),
                            computed.applyAsDouble(k))
                        .advising("Check the datum and the units.")));
  }

  private void tell(int stations) {
    if (columns.mayBeSwapped()) {
      findings.add(
          WellFileCode.DEVIATION_ANGLES_MAY_BE_SWAPPED
              .warning(
                  "The columns have no names, and the second is taken as the inclination, though"
                      + " the third could be.")
              .advising("Name them in a heading line: MD INC AZI."));
    } else if (!well.table().hasNames()) {
      findings.add(
          WellFileCode.DEVIATION_COLUMNS_INFERRED.note(
              "By their values, the columns are measured depth and %s",
              columns.vertical().isPresent() ? "TVD." : "the hole's two angles."));
    }
    well.depthUnit()
        .ifPresent(
            unit ->
                findings.add(WellFileCode.WELL_FILE_DEPTH_UNIT.note("Depths are in %s.", unit)));
    String count = counted(stations, "station");
    findings.add(
        columns.vertical().isPresent()
            ? WellFileCode.DEVIATION_TVD_STATED.note(
                "The path has %s, with vertical depths as the file gives them.", count)
            : WellFileCode.DEVIATION_TVD_COMPUTED.note(
                "The path has %s, with vertical depths by minimum curvature.", count));
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(well.table().path() + " " + problem);
  }
}
