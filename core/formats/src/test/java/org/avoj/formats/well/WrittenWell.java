package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random well that leaves the vertical on one circular arc, so that its path is known exactly,
 * written as various programs write it. Its rock has 2000 m/s. Each file that can also holds
 * another well.
 */
record WrittenWell(double rigFloor, double kickOff, double radius, double azimuth, double delay) {
  static final double X = 450_000;
  static final double Y = 6_700_000;
  private static final double FOOT = 0.3048;

  static WrittenWell of(Random random) {
    return new WrittenWell(
        10 + random.nextInt(900) / 10.0,
        50 * (2 + random.nextInt(12)),
        1000 + 2000 * random.nextDouble(),
        360 * random.nextDouble(),
        50 * random.nextDouble());
  }

  static DoubleStream stations() {
    return IntStream.rangeClosed(0, 24).mapToDouble(k -> 50.0 * k);
  }

  private double lean(double md) {
    return Math.max(0, md - kickOff) / radius;
  }

  double tvd(double md) {
    return Math.min(md, kickOff) + radius * Math.sin(lean(md));
  }

  private double tvdss(double md) {
    return tvd(md) - rigFloor;
  }

  double east(double md) {
    return radius * (1 - Math.cos(lean(md))) * Math.sin(Math.toRadians(azimuth));
  }

  double north(double md) {
    return radius * (1 - Math.cos(lean(md))) * Math.cos(Math.toRadians(azimuth));
  }

  double twt(double md) {
    return tvdss(md) + delay;
  }

  /** Surveys with angles. */
  List<String> surveys() {
    return List.of(
        format(
                "# WELL TRACE FROM PETREL\n"
                    + "# WELL NAME:   A-1\n"
                    + "# WELL HEAD X-COORDINATE: %.2f (m)\n"
                    + "# WELL HEAD Y-COORDINATE: %.2f (m)\n"
                    + "# WELL DATUM (KB, Kelly bushing, from MSL): %.2f (m)\n"
                    + "# MD AND TVD ARE REFERENCED (=0) AT WELL DATUM AND INCREASE DOWNWARDS\n"
                    + "# DEPTH (Z, tvd_z) GIVEN IN m-UNITS\n"
                    + "#=====\n"
                    + " MD X Y Z TVD DX DY AZIM_TN INCL DLS AZIM_GN\n"
                    + "#=====\n",
                X, Y, rigFloor)
            + rows(
                "%f %f %f %f %f %f %f %f %f 0.0 %f",
                md ->
                    row(
                        md,
                        X + east(md),
                        Y + north(md),
                        -tvdss(md),
                        tvd(md),
                        east(md),
                        north(md),
                        azimuth + 1,
                        degrees(md),
                        azimuth)),
        "MD,AZI,INC\n" + rows("%f,%f,%f", md -> row(md, azimuth, degrees(md))),
        "Measured Depth (ft);Inclination (rad);Azimuth (rad)\n"
            + rows("%f;%f;%f", md -> row(md / FOOT, lean(md), Math.toRadians(azimuth))),
        rows("%12f %12f %12f", md -> row(md, degrees(md), azimuth)),
        "#\tDepth\tDev (deg)\tAzimuth (deg)\n"
            + rows("#\t%f\t%f\t%f", md -> row(md, degrees(md), azimuth)),
        "Well Name,MD,Inclination,Azimuth,TVD,X Offset,Y Offset\n"
            + "B-2,0,0,0,0,0,0\n"
            + "B-2,900,0,0,900,0,0\n"
            + rows(
                "A-1,%f,%f,%f,%f,%f,%f",
                md -> row(md, degrees(md), azimuth, tvd(md), east(md), north(md))),
        las3("Inclinometry", "MD.M :\nAZIM.DEG :\nDEVI.DEG :\n")
            + rows("%f,%f,%f", md -> row(md, azimuth, degrees(md))));
  }

  /** Surveys with places alone, which agree only at their stations. */
  List<String> traces() {
    return List.of(
        "MD TVD\n" + rows("%f %f", md -> row(md, tvd(md))),
        rows("%f %f", md -> row(md, tvd(md))),
        "X Y TVDSS MD\n"
            + rows("%f %f %f %f", md -> row(X + east(md), Y + north(md), tvdss(md), md)));
  }

  List<String> checkshots() {
    return List.of(
        "# Petrel checkshots format\n"
            + "# Unit in depth: ft\n"
            + "VERSION 1\n"
            + "BEGIN HEADER\n"
            + "X\n"
            + "Y\n"
            + "Z\n"
            + "TWT picked\n"
            + "MD\n"
            + "Well\n"
            + "END HEADER\n"
            + "1 2 -900 -500 950 \"B 2\"\n"
            + rows(
                "%f %f %f %f %f \"A 1\"",
                md -> row(X + east(md), Y + north(md), -tvdss(md) / FOOT, -twt(md), md / FOOT)),
        "Curve Name     TVDBTDD     TVD     TVDSS     Two Way Time\n"
            + rows(
                "TIME-CKS     %f     %f     %f     %f",
                md -> row(tvdss(md), tvd(md), -tvdss(md), twt(md))),
        "TDP1     77\n"
            + "TDP2     B-2\n"
            + "TDP3     VSP     0     TVDBTDD\n"
            + "TDP5   0.0   0.0\n"
            + "TDP5   900.0   2000.0\n"
            + "TDP1     78\n"
            + "TDP2     A-1\n"
            + "TDP3     VSP     100     TVDBTDD\n"
            + rows("TDP5   %f   %f", md -> row(twt(md), tvdss(md) + 100)),
        "Wellname   : A_1\n"
            + "Depth datum   : MSL\n"
            + "Measured Depth  Vertical Depth  Two-way Time\n"
            + "MDMSL(m)  TVDMSL(m)  TWT(ms)\n"
            + rows("%f %f %f", md -> row(md - rigFloor, tvdss(md), twt(md))),
        "OWT (s),TVDSS (m)\n" + rows("%.9f,%f", md -> row(twt(md) / 2000, tvdss(md))),
        "TVD Time\n" + rows("%f %f", md -> row(tvd(md), twt(md) / 2)),
        "~V\nVERS. 2.0 :\n~W\nWELL. A-1 :\n~C\nMD.M :\nTIME.MS : TWO-WAY TIME\n~A\n"
            + rows("%f %f", md -> row(md, twt(md))));
  }

  /** A top called "Top Sand" at each of some depths, numbered from 1. */
  List<String> tops(double... depths) {
    BiFunction<String, DoubleUnaryOperator, String> picks =
        (pattern, depth) ->
            IntStream.range(0, depths.length)
                .mapToObj(
                    k -> format(pattern, "Top Sand " + (k + 1), depth.applyAsDouble(depths[k])))
                .collect(joining("\n"));
    return List.of(
        "# Petrel well tops\n"
            + "# Unit in depth: m\n"
            + "VERSION 2\n"
            + "BEGIN HEADER\n"
            + "TWT picked\n"
            + "MD\n"
            + "Type\n"
            + "Surface\n"
            + "Well\n"
            + "Interpreter\n"
            + "END HEADER\n"
            + "-999 500 Horizon \"Base\" \"B 2\" \"\"\n"
            + picks.apply("-999 %2$f Horizon \"%1$s\" \"A 1\" \"\"", md -> md),
        "Well A-1\n"
            + "  Well name  Surface name         Obs#  Qlf MD           TWT\n"
            + "  ---------- -------------------- ----- --- ------------ --------\n"
            + picks.apply("  A-1        %-20s     1     %12f", md -> md),
        "Well,Formation,TVDSS (ft)\nB-2,Base,100\n"
            + picks.apply("A-1,%s,%f", md -> tvdss(md) / FOOT),
        "Well Surface MD (m)\nB-2 Base 100\n" + picks.apply("A-1 %s %f", md -> md),
        "TVD\tMarker\n" + picks.apply("%2$f\t%1$s", this::tvd),
        las3("Tops", "TOPN. :\nTOPT.M :\n") + picks.apply("%s,%f", md -> md));
  }

  private double degrees(double md) {
    return Math.toDegrees(lean(md));
  }

  private static String las3(String section, String curves) {
    return format(
        "~Version\n"
            + "VERS. 3.0 :\n"
            + "DLM. COMMA :\n"
            + "~Well\n"
            + "WELL. A-1 :\n"
            + "~Log_Definition\n"
            + "DEPT.M :\n"
            + "~Log_Data\n"
            + "1\n"
            + "~%1$s_Definition\n"
            + "%2$s~%1$s_Data | %1$s_Definition\n",
        section, curves);
  }

  private static Object[] row(Object... cells) {
    return cells;
  }

  private static String rows(String pattern, DoubleFunction<Object[]> cells) {
    return stations().mapToObj(md -> format(pattern, cells.apply(md))).collect(joining("\n"));
  }
}
