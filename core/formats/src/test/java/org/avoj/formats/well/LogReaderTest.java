package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.api.internal.Words.format;
import static org.avoj.survey.Refusals.assertRefused;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.avoj.formats.TextFiles;
import org.avoj.formats.text.Table;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.well.WellLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs as people save them. */
class LogReaderTest extends TextFiles {
  private static final double FOOT = 0.3048;

  private static final double[][] ROCKS = {
    {1000, 3048, 1524, 2.25},
    {1001, 3200, 1700, 2.5},
    {1002, 2900, 1300, 2.125},
    {1003, 3500, 2000, 2.375},
    {1004, 3100, 1400, 2.3},
    {1005, 3300, 1800, 2.2}
  };

  private static String rows(String pattern, Function<double[], Object[]> cells) {
    return Stream.of(ROCKS)
        .map(rock -> format(pattern, cells.apply(rock)))
        .collect(joining("\n", "", "\n"));
  }

  private static String rows(String pattern) {
    return rows(pattern, r -> new Object[] {r[0], r[1], r[2], r[3]});
  }

  private static String las(String version, String curves, String data) {
    return "~Version\n"
        + version
        + "\n~Well\nNULL. -12345 : null\nodd line\n~Curve\n"
        + curves.replace(" ", " : curve\n")
        + " :\n~A\n"
        + data;
  }

  static Stream<String> twins() {
    String plain = "DEPT.M VP.M/S VS.M/S RHOB.G/CC";
    return Stream.of(
        las(
            "VERS. 1.2 :",
            plain,
            rows("%s %s %s %s")
                + "1006 -12345 1500 2\n"
                + "1007 -999.25 1500 2\n"
                + "1008 3000 -9999 2\n"
                + "1009 3000 1500 -999\n"
                + "1010 1500 3000 2\n"),
        las("VERS. 2.0 :", plain, rows("%s,%s,%s,%s")),
        las("VERS. 2.0 :", plain + " FLAG", rows("%s %s %s %s 0")),
        las(
            "VERS. 2.0 :",
            plain.replace("VP.", "DATE. VP."),
            rows("%s 2020-01-31 12:30:05 %s %s %s")),
        las(
            "VERS. 2.0 :",
            plain.replace("DEPT.M", "DEPT..1IN"),
            rows("%s %s %s %s", r -> new Object[] {r[0] / 0.00254, r[1], r[2], r[3]})),
        las("VERS. 2.0 :\nWRAP. YES :", plain, rows("%s%n %s %s%n %s")),
        las("VERS. 3.0 :\nDLM . COMMA :", plain + " LITH.", rows("%s,%s,%s,%s,\"shaly sand\""))
            .replace("~Curve", "~Log_Definition")
            .replace("~A\n", "~Core_Data\n1,2\n~Log_Data | Log_Definition\n"),
        las(
            "VERS. 2.0 :",
            "depth.FT dtco.us/ft Dtsm.US/M den.KG/M3",
            rows(
                "%s %s %s %s",
                r -> new Object[] {r[0] / FOOT, 304_800 / r[1], 1e6 / r[2], 1000 * r[3]})),
        las(
            "VERS. 2.0 :",
            "DEPT.M VP.KM/S VS.FT/S RHOZ.G/C3",
            Stream.of(ROCKS)
                .sorted(Comparator.comparingDouble(r -> -r[0]))
                .map(r -> r[0] + " " + r[1] / 1000 + " " + r[2] / FOOT + " " + r[3])
                .collect(joining("\n"))),
        "Well 7, exported 2020\n\nDEPTH;VP;VS;RHO\nm;m/s;m/s;g/cm³\n;;;\n"
            + rows("%s;%s;%s;%s").replace('.', ',').replace("\n", "\r\n"),
        "\uFEFF\"Depth (m)\",\"Vp (m/s)\",\"Vs (m/s)\",\"Density (g/cc)\"\n" + rows("%s,%s,%s,%s,"),
        "DEPTH;VP;VS;RHO\n999;error;1500;2\n" + rows("%,.1f;%,.1f;%,.1f;%s"),
        "# Depth [m] Vp [m/s] Vs [m/s] Rho [g/cc]\n" + rows("  %s  %s\t%s %s"));
  }

  private WellLog read(String text) {
    return read(text, Map.of());
  }

  private WellLog read(String text, Map<Curve, String> choices) {
    return LogReader.read(table(text), choices);
  }

  private static void assertHoldsTheRocks(WellLog log) {
    assertThat(log.complete()).hasSameSizeAs(ROCKS);
    for (int i = 0; i < ROCKS.length; i++) {
      WellLog.Sample sample = log.complete().get(i);
      assertThat(new double[] {sample.depth(), sample.vp(), sample.vs(), sample.rho()})
          .containsExactly(ROCKS[i], within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("twins")
  void everyLayoutUnitAndEncodingGivesTheSameRocks(String text) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
      String encodable = charset.equals(StandardCharsets.UTF_8) ? text : text.replace("\uFEFF", "");
      assertHoldsTheRocks(
          LogReader.read(Table.read(file("twin.txt", encodable, charset)), Map.of()));
    }
  }

  @Test
  void aUnitThatTheValuesContradictIsNamedAndCanBeOverridden() {
    String log =
        las(
            "VERS. 2.0 :",
            "DEPT.M VP.KM/S VS.M/S RHOB.G/CC",
            rows("%s %s %s %s", r -> new Object[] {r[0], 304_800 / r[1], r[2], r[3]}));
    assertRefused(() -> read(log), "curve VP", "km/s", "--vp-curve VP:us/ft");
    assertHoldsTheRocks(read(log, Map.of(Curve.VP, "VP:us/ft")));
  }

  @Test
  void anAmbiguousUnitOrAMissingCurveIsRefused() {
    assertRefused(() -> read("DEPTH,DT,DTS,RHO\n1,180,380,2\n2,181,390,2\n"), "us/ft or us/m");
    assertRefused(
        () -> read("DEPTH,VP,RHO\n1,3000,2\n2,3100,2\n"), "no Vs curve", "DTS", "--vs-curve");
  }

  @Test
  void onlyAUnitThatTheValuesLeaveInDoubtIsAGuess() {
    String log = "DEPTH,VP,VS,RHO\n" + rows("%s,%s,%s,%s");
    assertThat(read(log).findings().all())
        .filteredOn(Finding::isWarning)
        .singleElement()
        .matches(
            finding ->
                finding.kind() == Finding.Kind.GUESS
                    && finding.remedy().toString().contains("--depth-curve DEPTH:ft"));
    assertThat(read(log, Map.of(Curve.DEPTH, "DEPTH:m")).findings().warnings()).isEmpty();
    assertThat(read("# Depth unit: ft\n" + log).top()).isCloseTo(304.8, within(1e-9));
    assertThat(
            read("DEPTH,VP,VS,RHO\n1000,3000,1500,2\n1000.1524,3000,1500,2\n")
                .findings()
                .warnings())
        .isEmpty();
  }

  @Test
  void anUnknownUnitIsRefusedByName() {
    String log = las("VERS. 2.0 :", "DEPT.FATHOM VP.M/S VS.KNOT RHOB.G/CC", rows("%s %s %s %s"));
    assertRefused(() -> read(log), "'FATHOM'", "--depth-curve DEPT:m");
    assertRefused(() -> read(log, Map.of(Curve.DEPTH, ":m")), "'KNOT'", "--vs-curve VS:m/s");
    assertHoldsTheRocks(read(log, Map.of(Curve.DEPTH, ":m", Curve.VS, "VS:m/s")));
  }

  @Test
  void verticalDepthsDoNotPassForMeasuredOnes() {
    String log =
        las("VERS. 2.0 :", "DEPT.M VP.M/S VS.M/S RHOB.G/CC", rows("%s %s %s %s"))
            .replace("DEPT.M : curve", "DEPT.M : True vertical depth");
    assertRefused(() -> read(log), "vertical depth", "--depth-curve DEPT");
    assertThat(read(log, Map.of(Curve.DEPTH, "DEPT")).findings().warnings())
        .anyMatch(warning -> warning.contains("used as measured depth"));
    assertHoldsTheRocks(read("Depth (m TVDSS),MD_m,VP,VS,RHO\n" + rows("5,%s,%s,%s,%s")));
  }

  @Test
  void verticalDepthsServeAStudyOfTheRocks() {
    WellLog log =
        LogReader.readRocks(table("TVDSS (m),VP,VS,RHO\n" + rows("%s,%s,%s,%s")), Map.of());
    assertHoldsTheRocks(log);
    assertThat(log.findings().warnings()).isEmpty();
  }

  @Test
  void aNearlyEmptyCurveGivesWayToAFullOne() {
    WellLog log =
        read(
            "DEPTH,DT (us/ft),DTCO (us/ft),VS (m/s),RHO\n"
                + rows(
                    "%s,%s,%s,%s,%s",
                    r ->
                        new Object[] {
                          r[0], r[0] < 1002 ? 100 : -999.25, 304_800 / r[1], r[2], r[3]
                        }));
    assertHoldsTheRocks(log);
    assertThat(log.findings().notes()).anyMatch(note -> note.startsWith("Vp is the curve DTCO"));
  }

  @Test
  void aShearUnitThatMakesVpVsUnlikelyIsNeitherSuggestedNorPassedInSilence() {
    String slowness =
        las(
            "VERS. 2.0 :",
            "DEPT.M VP.M/S VS.KM/S RHOB.G/CC",
            rows("%s %s %s %s", r -> new Object[] {r[0], 0.8 * r[1], 280, r[3]}));
    assertRefused(() -> read(slowness), "--vs-curve VS:us/ft");
    assertThat(read(slowness, Map.of(Curve.VS, "VS:m/s")).findings().warnings())
        .anyMatch(warning -> warning.startsWith("Vp/Vs is typically 9"));
  }

  @Test
  void aLogToBeFilledNeedsOnlyVpAndOthersAreToldOfFilling() {
    String sonic = "DEPTH (m),VP,GR\n1,3000,40\n2,3100,-999.25\n";
    assertRefused(() -> read(sonic), "no Vs curve", "--fill-logs");
    WellLog log = LogReader.readPartial(table(sonic), Map.of());
    assertThat(log.complete()).isEmpty();
    assertThat(log.samples())
        .extracting(WellLog.Sample::gammaRay)
        .containsExactly(40.0, Double.NaN);
    assertRefused(
        () -> LogReader.readPartial(table(sonic), Map.of(Curve.VS, "DTS")), "no Vs curve");
    assertThat(
            read("DEPTH (m),VP,VS,RHO\n1,3000,,2\n2,3000,1500,2\n3,3000,1500,2\n")
                .findings()
                .notes())
        .anyMatch(note -> note.contains("With --fill-logs, all 3 that have Vp"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Depth (m),P-wave velocity (m/s),S-wave velocity (m/s),Bulk density",
        "Depth (m),Compressional velocity,Shear velocity,Density",
        "Depth (m),P-wave,S-wave,Density"
      })
  void curvesMayBeNamedInWords(String headings) {
    assertHoldsTheRocks(read(headings + "\n" + rows("%s,%s,%s,%s")));
  }
}
