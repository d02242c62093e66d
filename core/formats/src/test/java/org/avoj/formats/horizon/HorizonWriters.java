package org.avoj.formats.horizon;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;

/**
 * Writes a plane in each format, from the formats' descriptions and with none of the readers' code.
 */
final class HorizonWriters {
  private static final int COLUMNS = 17;
  private static final int ROWS = 21;
  private static final double DX = 60;
  private static final double DY = 50;

  private final MapPoint centre;
  private final DoubleBinaryOperator z;

  /** The grids reach at least 480 m from the centre. */
  HorizonWriters(MapPoint centre, DoubleBinaryOperator z) {
    this.centre = centre;
    this.z = z;
  }

  List<String> grids(double degrees) {
    return Stream.concat(
            Stream.of(zmap(), cps3(), irap(degrees), earthVision(degrees), esri(), surfer()),
            IntStream.of(1, -1, 2, -2, 3, -3, 4, -4).mapToObj(sense -> gxf(sense, degrees)))
        .toList();
  }

  List<String> picks(List<Position> traces, Function<Position, MapPoint> map) {
    BinaryOperator<String> table =
        (heading, row) ->
            traces.stream()
                .map(
                    at ->
                        format(
                            row,
                            at.inline(),
                            at.crossline(),
                            map.apply(at).x(),
                            map.apply(at).y(),
                            at(map.apply(at)),
                            -at(map.apply(at)),
                            at(map.apply(at)) / 1000))
                .collect(joining("\n", heading, "\n"));
    return List.of(
        table.apply("", "%1$d %2$d %5$.4f"),
        table.apply("", "%3$.2f %4$.2f %6$.4f"),
        table.apply("X;Y;TWT [s]\n", "%3$.2f;%4$.2f;%7$.7f"),
        table.apply("", "INLINE : %1$6d XLINE : %2$6d %3$15.5f %4$15.5f %5$15.5f"),
        table.apply(
            "# 1: X\n# 2: Y\n# 3: Inline\n# 4: Crossline\n# 5: Z\n# - - -\n",
            "%3$.2f\t%4$.2f\t%1$d\t%2$d\t%5$.6f"),
        table.apply(
            "# Unit in depth: m\n"
                + "VERSION 1\n"
                + "BEGIN HEADER\n"
                + "X\n"
                + "Y\n"
                + "Z\n"
                + "STRING,Note\n"
                + "FLOAT,TWT auto\n"
                + "END HEADER\n",
            "%3$.2f %4$.2f -1250 \"on %1$d\" %6$.4f"),
        table.apply(
            "# Type: scattered data\n"
                + "# Field: 1 x\n"
                + "# Field: 2 y\n"
                + "# Field: 3 z seconds\n"
                + "# Units: meters\n"
                + "# End:\n",
            "%3$.2f %4$.2f %7$.7f"),
        table.apply(
            "PROFILE Top      TYPE 1  4      3d_ci7m.ifdf     m ms\n"
                + "SNAPPING PARAMETERS 5     0 1\n",
            "%3$16.8E%4$16.8E  0 14%5$9.2f%2$7d.00%2$7d.00%2$5d 1.0000000E+30 I%1$7d XX"));
  }

  private double at(MapPoint point) {
    return z.applyAsDouble(point.x(), point.y());
  }

  /** Counted from the bottom left, in a grid that is turned anticlockwise about its centre. */
  private MapPoint node(int column, int row, double degrees) {
    double u = DX * (column - 8);
    double v = DY * (row - 10);
    double a = Math.toRadians(degrees);
    return new MapPoint(
        centre.x() + u * Math.cos(a) - v * Math.sin(a),
        centre.y() + u * Math.sin(a) + v * Math.cos(a));
  }

  /** One line for each run of nodes. */
  private String runs(
      int runs, int length, String cell, BiFunction<Integer, Integer, MapPoint> node) {
    return IntStream.range(0, runs)
        .mapToObj(
            run ->
                IntStream.range(0, length)
                    .mapToObj(k -> format(cell, at(node.apply(run, k))))
                    .collect(joining()))
        .collect(joining("\n", "", "\n"));
  }

  private String limits(String between) {
    return DoubleStream.of(centre.x() - 480, centre.x() + 480, centre.y() - 500, centre.y() + 500)
        .mapToObj(v -> format("%.4f", v))
        .collect(joining(between));
  }

  /** Its fields are full, so they touch. */
  private String zmap() {
    return "@top HEADER, GRID, 21\n9, , 1E+30, 4, 1\n21, 17, "
        + limits(", ")
        + "\n0., 0., 0.\n@\n+ Grid data starts after this line\n"
        + runs(COLUMNS, ROWS, "%9.4f", (column, k) -> node(column, ROWS - 1 - k, 0));
  }

  private String cps3() {
    return "FSASCI 0 1 \"Computed here\" 0 1E30 0\nFSATTR 0 0\nFSLIMI "
        + limits(" ")
        + " 0 0\nFSNROW 21 17\nFSXINC 60 50\n->top\n"
        + runs(COLUMNS, ROWS, " %.7E", (column, k) -> node(column, ROWS - 1 - k, 0));
  }

  private String irap(double degrees) {
    MapPoint origin = node(0, 0, degrees);
    return format(
            "-996 21 60 50%n%1$f %3$f %2$f %4$f%n17 %5$f %1$f %2$f%n0 0 0 0 0 0 0%n",
            origin.x(), origin.y(), origin.x() + 960, origin.y() + 1000, degrees)
        + runs(ROWS, COLUMNS, " -%.4f", (row, k) -> node(k, row, degrees));
  }

  private String earthVision(double degrees) {
    StringBuilder text =
        new StringBuilder(
            "# Field: 1 x\n"
                + "# Field: 2 y\n"
                + "# Field: 3 z\n"
                + "# Field: 4 column\n"
                + "# Field: 5 row\n"
                + "# End:\n"
                + "# Z_units: milliseconds\n");
    for (int k = 0; k < ROWS * COLUMNS; k++) {
      MapPoint point = node(k % COLUMNS, k / COLUMNS, degrees);
      text.append(
          format(
              "%f %f %f %d %d%n",
              point.x(), point.y(), at(point), k % COLUMNS + 1, k / COLUMNS + 1));
    }
    return text.toString();
  }

  private String esri() {
    return format(
            "ncols 17%nnrows 21%nxllcorner %f%nyllcorner %f%ndx 60%ndy 50%nNODATA_value -9999%n",
            centre.x() - 510, centre.y() - 525)
        + runs(ROWS, COLUMNS, " %.4f", (row, k) -> node(k, ROWS - 1 - row, 0));
  }

  private String surfer() {
    return "DSAA\n17 21\n"
        + limits(" ")
        + "\n0 0\n"
        + runs(ROWS, COLUMNS, " %.4f", (row, k) -> node(k, row, 0));
  }

  /** In kilometres, and with values that are 1000 ms too large and in tenths. */
  private String gxf(int sense, double degrees) {
    boolean fromRight = Math.abs(sense) >= 3;
    boolean fromTop = Math.abs(sense) == 2 || Math.abs(sense) == 3;
    boolean level = Set.of(1, -2, 3, -4).contains(sense);
    BiFunction<Integer, Integer, MapPoint> corner =
        (column, row) ->
            node(
                fromRight ? COLUMNS - 1 - column : column, fromTop ? ROWS - 1 - row : row, degrees);
    HorizonWriters stored =
        new HorizonWriters(centre, (x, y) -> 10 * (z.applyAsDouble(x, y) + 1000));
    MapPoint origin = node(0, 0, degrees);
    return (level
            ? "#POINTS\n17\n#ROWS\n21\n#PTSEPARATION\n0.06\n#RWSEPARATION\n0.05\n"
            : "#POINTS\n21\n#ROWS\n17\n#PTSEPARATION\n0.05\n#RWSEPARATION\n0.06\n")
        + format(
            "#XORIGIN%n%.9f%n#YORIGIN%n%.9f%n#ROTATION%n%f%n#SENSE%n%d%n",
            origin.x() / 1000, origin.y() / 1000, degrees, sense)
        + "#UNIT_LENGTH\n\"km\",1000\n#TRANSFORM\n0.1 -1000\n#GRID\n"
        + (level
            ? stored.runs(ROWS, COLUMNS, " %.3f", (row, k) -> corner.apply(k, row))
            : stored.runs(COLUMNS, ROWS, " %.3f", corner));
  }
}
