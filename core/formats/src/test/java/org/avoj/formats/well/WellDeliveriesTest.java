package org.avoj.formats.well;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.WellPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most files are of one hole, which builds to 35° towards the east. */
class WellDeliveriesTest extends WellTexts {
  @ParameterizedTest
  @CsvSource({
    "dev-ok.txt,23",
    "dev-two-blocks.txt,22",
    "dev-tie-in-tvd.txt,14",
    "dev-units-row.txt,23",
    "dev-vs.csv,23"
  })
  void everyFormOfASurveyGivesTheSameHole(String name, int stations) throws IOException {
    WellPath path = path(file(name));

    assertThat(Deviation.suits(Deviation.table(file(name)))).isTrue();
    assertThat(path.stations()).hasSize(stations);
    assertEnd(path, 2304.1, 1010.2, 0);
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void aDeclinationIsAppliedAndAMissingConvergenceIsAWarning() throws IOException {
    assertEnd(path(file("dev-magnetic.txt")), 2304.1, 1010.2, 0);
    assertThat(codes())
        .contains(WellFileCode.DEVIATION_AZIMUTHS_TURNED, WellFileCode.DEVIATION_NORTH_UNSETTLED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# North reference: True\n# Grid convergence: 2 W\nMD INC AZI\n0 30 88\n1000 30 88",
        "# Declination: -10.5\n# Convergence: 1° 30' E\nMD INC AZI_MAG\n0 30 102\n1000 30 102",
        "MD INC AZI_TN X Y\n0 30 89.5 450000 6700000\n1000 30 89.5 450500 6700000"
      })
  void azimuthsAreBroughtToGridNorth(String survey) {
    assertEnd(path(text(survey)), 866, 500, 0);
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void withoutAzimuthsTheDistanceOfTheLogsIsAWarning() throws IOException {
    Deviation.read(file("dev-no-azimuth.csv"), SELECTOR, null, findings);

    assertThat(codes()).contains(WellFileCode.DEVIATION_DIRECTION_UNKNOWN);
    assertWarned("107 to 154 m");
  }

  @Test
  void theUpperHoleIsAGuessUnlessATieOnIsStated() throws IOException {
    String survey = String.join("\n", file("dev-from-1000.txt").lines());
    assertEnd(
        path(text("# Tie-on: MD 1000 TVD 984.28 NS 0 EW 107.36\n" + survey)), 2304.1, 1010.2, 0);
    assertThat(findings.warnings()).isEmpty();

    path(text(survey));
    assertThat(codes()).contains(WellFileCode.DEVIATION_UPPER_HOLE_GUESSED);
  }

  @Test
  void offsetsMayBeInMetresBesideDepthsInFeet() throws IOException {
    assertEnd(path(file("dev-petrel-feet.dev")), 2796.5, 819.0, 266.1);
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void anRmsWellIsAPath() {
    assertEnd(
        path(
            text(
                "1.0\n"
                    + "Unknown\n"
                    + "A-1 450000 6700000 30\n"
                    + "1\n"
                    + "MDepth UNK lin\n"
                    + "450000 6700000 -30 0\n"
                    + "450300 6700000 370 500")),
        400,
        300,
        0);
    assertThat(findings.warnings()).isEmpty();

    assertThat(
            path(text(
                    "1.0\n"
                        + "Unknown\n"
                        + "A-1 450000 6700000 30\n"
                        + "0\n"
                        + "450000 6700000 -30\n"
                        + "450300 6700000 370"))
                .end()
                .md())
        .isEqualTo(500);
    assertThat(codes()).contains(WellFileCode.DEVIATION_MD_COMPUTED);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(
            "MD INC AZI DX DY;0 30 90 0 0;1000 30 90 0 500",
            WellFileCode.DEVIATION_COURSE_CONFLICT),
        arguments(
            "# Wellhead X: 450100;# Wellhead Y: 0;MD TVD X Y;0 0 450000 0;90 90 450000 0",
            WellFileCode.DEVIATION_WELLHEAD_CONFLICT),
        arguments("MD INC AZI DX;0 0 0 0;900 0 0 0", WellFileCode.DEVIATION_PLACES_INCOMPLETE),
        arguments("MD,INC,AZI;0,0,0;500,,0;900,0,0", WellFileCode.DEVIATION_STATIONS_INCOMPLETE),
        arguments("MD,INC,AZI;0,0,0;500,20,;900,20,10", WellFileCode.DEVIATION_AZIMUTH_MISSING),
        arguments(
            "# KB: 30 m;MD TVD TVDSS;0 0 -20;900 900 880", WellFileCode.WELL_FILE_DEPTHS_CONFLICT),
        arguments("MD INC AZI SAG;0 0 0 1;900 0 0 2", WellFileCode.WELL_FILE_COLUMNS_UNUSED),
        arguments(
            "# Ground elevation: 9 m;MD TVD;0 0;900 900", WellFileCode.WELL_FILE_STATEMENT_UNUSED));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void whatDisagreesOrIsLeftOutIsReported(String lines, WellFileCode code) {
    path(text(lines.replace(';', '\n')));

    assertThat(codes()).contains(code);
  }

  @Test
  void oneWayTimesAreComparedWithTwoWayOnes() {
    TimeDepth.describe(text("MD OWT(s) TWT(ms)\n500 0.25 500\n900 0.45 900"), findings);
    assertThat(findings.warnings()).isEmpty();

    TimeDepth.describe(text("MD OWT(s) TWT(ms)\n500 0.25 500\n900 0.45 930"), findings);
    assertThat(codes()).contains(WellFileCode.CHECKSHOT_TIMES_CONFLICT);
    assertWarned("line 3");
  }

  @Test
  void aShotWithoutATimeIsCounted() {
    TimeDepth.describe(text("MD,TWT(ms)\n500,500\n700,\n900,900"), findings);

    assertThat(codes()).contains(WellFileCode.CHECKSHOT_ROWS_INCOMPLETE);
    assertWarned("line 3");
  }

  @Test
  void topsAreComparedWithThePath() {
    Borehole hole = survey("MD(m) TVD(m)\n0 0\n1200 1200");
    Tops.read(
        text("Unit name,MD,TVD\nSeal,900,900\nSand,1000,950"),
        SELECTOR,
        Optional.of(hole),
        findings);

    assertThat(codes()).contains(WellFileCode.WELL_FILE_PATH_CONFLICT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tops-absent-first.csv", "tops-absent-second.csv", "tops-picks.csv"})
  void topsAreFoundWhateverTheirHeadingAndGaps(String name) throws IOException {
    assertThat(Tops.read(file(name), SELECTOR, findings))
        .extracting(top -> top.name() + " " + top.depth().metres())
        .containsExactly("Seal 1700.0", "Sand 1950.0");
  }

  private WellPath path(TextFile file) {
    return Deviation.readAll(file, findings).get(0).path();
  }

  private List<Code> codes() {
    return findings.all().stream().map(Finding::code).toList();
  }

  private static void assertEnd(WellPath path, double tvd, double east, double north) {
    assertThat(new double[] {path.end().tvd(), path.end().east(), path.end().north()})
        .containsExactly(new double[] {tvd, east, north}, within(0.1));
  }

  private static TextFile file(String name) throws IOException {
    try (InputStream in = requireNonNull(WellDeliveriesTest.class.getResourceAsStream(name))) {
      return text(new String(in.readAllBytes(), UTF_8));
    }
  }
}
