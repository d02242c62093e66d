package org.avoj.formats.well;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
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
  private static final double TOLERANCE = 10;

  /** Eastings below this are offsets from the wellhead. */
  private static final double LEAST_COORDINATE = 10_000;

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

  /** Takes what the user says of the well. */
  Borehole read(Wellhead given) {
    Wellhead head = given.or(well.head(assumed));
    double[] md = measuredDepths(head);
    int[] rows = stationRows(md);
    Optional<WellPath> byAngles = byAngles(md, rows);
    WellPath computed = byAngles.orElse(WellPath.VERTICAL);
    double[] tvd =
        DoubleStream.of(md)
            .map(depth -> Double.isNaN(depth) ? depth : computed.at(depth).tvd())
            .toArray();
    if (columns.vertical().isPresent()) {
      double[] stated = well.metres(columns.vertical().get(), assumed);
      boolean subsea = columns.vertical().get().is(DepthKind.TVDSS);
      head =
          subsea && head.rigFloor().isEmpty()
              ? head.withRigFloor(rigFloorAbove(tvd[rows[0]], stated[rows[0]]))
              : head;
      double zero = subsea ? head.rigFloor().orElseThrow() : 0;
      Arrays.setAll(tvd, row -> stated[row] + zero);
    }
    Optional<WellPath> steered = byAngles.filter(path -> columns.azimuth().isPresent());
    Plan plan = plan(md, tvd, rows, steered);
    List<Point> points = plan.points();
    check(points, byAngles);
    tell(rows.length);
    if (head.location().isEmpty() && plan.wellhead().isPresent()) {
      head = head.at(plan.wellhead().get());
    }
    return new Borehole(
        head,
        byAngles.map(path -> path.pinnedTo(points)).orElseGet(() -> WellPath.through(points)));
  }

  /** The stations, and where on the map they start. */
  private record Plan(List<Point> points, Optional<MapPoint> wellhead) {}

  /** X and Y without a unit are in that of the depths, unless the hole's length says otherwise. */
  private Plan plan(double[] md, double[] tvd, int[] rows, Optional<WellPath> steered) {
    Unit ofDepths = well.depthUnit().orElse(assumed);
    Plan likeDepths = plan(md, tvd, rows, steered, ofDepths);
    Optional<Unit> better = MapUnit.betterThan(ofDepths, likeDepths.points());
    Plan plan = better.map(unit -> plan(md, tvd, rows, steered, unit)).orElse(likeDepths);
    if (!plan.points().equals(likeDepths.points())) {
      findings.add(
          WellFileCode.DEVIATION_MAP_UNIT_INFERRED.note(
              "X and Y are in %s, unlike the depths: only that fits the length of the hole.",
              better.orElseThrow()));
    }
    return plan;
  }

  private Plan plan(
      double[] md, double[] tvd, int[] rows, Optional<WellPath> steered, Unit mapUnit) {
    Axis east =
        axis(
            "dx|xoff(set)?|ew(offset)?|e(ast)?offset|east(west)?",
            "x(coord)?|easting|utm(e|x)",
            mapUnit,
            rows,
            row -> steered.map(path -> path.at(md[row]).east()).orElse(Double.NaN));
    Axis north =
        axis(
            "dy|yoff(set)?|ns(offset)?|n(orth)?offset|north(south)?",
            "y(coord)?|northing|utm(n|y)",
            mapUnit,
            rows,
            row -> steered.map(path -> path.at(md[row]).north()).orElse(Double.NaN));
    return new Plan(
        IntStream.of(rows)
            .mapToObj(
                row ->
                    new Point(
                        md[row],
                        tvd[row],
                        east.offsets().applyAsDouble(row),
                        north.offsets().applyAsDouble(row)))
            .toList(),
        Double.isNaN(east.origin() + north.origin())
            ? Optional.empty()
            : Optional.of(new MapPoint(east.origin(), north.origin())));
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
                        "%s counts its measured depths from sea level. Give the height of the rig"
                            + " floor with %s.",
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
    if (rows.size() < 2) {
      throw refusal("has fewer than two complete stations. Is it the right file?");
    }
    return rows.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** A station that lacks its azimuth, as vertical ones do, keeps the one above. */
  private Optional<WellPath> byAngles(double[] md, int[] rows) {
    double[] inclinations = degrees(columns.inclination());
    double[] azimuths = degrees(columns.azimuth());
    List<Station> stations = new ArrayList<>();
    double azimuth = 0;
    for (int row : rows) {
      if (Double.isNaN(inclinations[row])) {
        return Optional.empty();
      }
      if (inclinations[row] < 0 || inclinations[row] > SurveyColumns.MAX_INCLINATION) {
        throw refusal(
            format(
                "has an inclination of %.1f° at %.1f m, which no hole has. Check its headings.",
                inclinations[row], md[row]));
      }
      azimuth = Double.isNaN(azimuths[row]) ? azimuth : azimuths[row];
      stations.add(new Station(md[row], inclinations[row], azimuth));
    }
    return Optional.of(WellPath.surveyed(stations));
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
                  "The hole is taken as vertical above its first station, which puts the rig floor"
                      + " %.1f m above sea level.",
                  tvd - tvdss)
              .advising("Give its height with %s.", WellSetting.KB));
    }
    return tvd - tvdss;
  }

  /**
   * One direction on the map: the wellhead's coordinate, or NaN, and each row's offset in metres.
   */
  private record Axis(double origin, IntToDoubleFunction offsets) {}

  private Axis axis(
      String offsetName,
      String coordinateName,
      Unit mapUnit,
      int[] rows,
      IntToDoubleFunction computed) {
    Predicate<Column> complete =
        column -> IntStream.of(rows).noneMatch(row -> Double.isNaN(column.values()[row]));
    Optional<Column> coordinates = well.column(coordinateName).filter(complete);
    Optional<Column> onMap =
        coordinates.filter(column -> Math.abs(column.values()[rows[0]]) >= LEAST_COORDINATE);
    Optional<IntToDoubleFunction> stated =
        well.column(offsetName)
            .filter(complete)
            .or(() -> coordinates.filter(column -> onMap.isEmpty()))
            .map(this::inMetres);
    if (onMap.isEmpty()) {
      return new Axis(Double.NaN, stated.orElse(computed));
    }
    double firstOffset = stated.orElse(computed).applyAsDouble(rows[0]);
    Unit unit = onMap.get().statedUnit(Unit.LENGTHS).orElse(mapUnit);
    double origin =
        onMap.get().values()[rows[0]]
            - (Double.isNaN(firstOffset) ? 0 : firstOffset / unit.convert(1));
    return new Axis(origin, stated.orElse(row -> unit.convert(onMap.get().values()[row] - origin)));
  }

  private IntToDoubleFunction inMetres(Column lengths) {
    Unit unit = well.unitOf(lengths, assumed);
    return row -> unit.convert(lengths.values()[row]);
  }

  private void check(List<Point> points, Optional<WellPath> byAngles) {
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
                      + " from the rig floor.",
                  first.md(), first.tvd())
              .advising("If the vertical depths are below sea level, head them TVDSS."));
    }
    Point last = points.get(points.size() - 1);
    byAngles
        .map(path -> path.end().tvd())
        .filter(tvd -> Math.abs(tvd - last.tvd()) > TOLERANCE)
        .ifPresent(
            tvd ->
                findings.add(
                    WellFileCode.DEVIATION_TVD_CONFLICT
                        .warning(
                            "The hole ends at a TVD of %.0f m, which is taken, but its angles give"
                                + " %.0f m.",
                            last.tvd(), tvd)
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
