package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.Refusals.assertRefused;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.signal.Polyline;
import org.avoj.survey.PublicData;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeDepthTest extends WellTexts {
  private static final String UPRIGHT = "MD TVD\n0 0\n1200 1200";

  private Polyline read(String text) {
    return read(text, SELECTOR, Optional.empty(), CheckshotChoices.DETECT);
  }

  private Polyline read(String text, String deviation) {
    return read(text, SELECTOR, Optional.of(survey(deviation)), CheckshotChoices.DETECT);
  }

  private Polyline read(String text, CheckshotChoices choices) {
    return read(text, SELECTOR, Optional.empty(), choices);
  }

  private Polyline read(
      String text, WellSelector selector, Optional<Borehole> hole, CheckshotChoices choices) {
    return TimeDepth.read(text(text), selector, hole, choices, findings).timeOfDepth();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD TWT\n900 1000\n1200 1300",
        "MD OWT\n900 500\n1200 650",
        "MD,1-way time (ms)\n900,500\n1200,650",
        "MD,Time (ms TWT)\n900,1000\n1200,1300",
        "ftMD msOWT\n3000 507.2\n4000 659.6",
        "# These are all measured depths\n900 1000\n1200 1300",
        "MD TIME\n900 1.0\n1200 1.3",
        "MD TWT\n-900 -1000\n-1200 -1300",
        "MD(ft) TWT(ms)\n3000 1014.4\n4000 1319.2",
        "# Unit in depth: ft\nMD TWT\n3000 1014.4\n4000 1319.2",
        "MD OWT(us)\n900 500000\n1200 650000",
        "# Measured depths\nDepth Time\n900 1000\n1200 1300",
        "# KB: 25 m\nMDMSL(m) TWT(ms)\n875 1000\n1175 1300",
        "#\tMD\tTWT\tMD\tTWT\n#\t800\t900\t900\t1000\n#\t1000\t1100\t1200\t1300",
        "Well MD TWT\nB-2 900 1050\nB-2 1200 1350\nA_1 900 1000\nA_1 1200 1300",
        "# Well: B-2\nMD TWT\n900 1050\n1200 1350\n# Well: A-1\nMD TWT\n900 1000\n1200 1300"
      })
  void timesBecomeTwoWayMillisecondsAgainstMetres(String text) {
    assertThat(read(text).at(1050)).isCloseTo(1150, within(1e-9));
    assertThat(findings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "900 0.5;1200 0.65|--checkshot-depth",
        "Depth TWT;900 1000;1200 1300|--checkshot-depth",
        "TVD TWT;900 1000;1200 1300|--deviation",
        "MD TWT;3000 1014.4;4000 1319.2|--checkshot-unit",
        "# Well: B-2;MD TWT;900 1000;1200 1300|--well-name 'B-2'",
        "# SRD: 300 m;MD TWT;900 1000;1200 1300|--time-shift"
      })
  void aGuessIsAWarningThatNamesItsOption(String lines, String option) {
    assertThat(read(lines.replace(';', '\n')).at(1050)).isCloseTo(1150, within(1e-9));
    assertWarned(option);
  }

  @Test
  void theUsersWordSettlesEveryGuess() {
    WellSelector selector =
        new WellSelector(LOG, Wellhead.UNKNOWN.named(new WellName("b2")).withRigFloor(20));
    Polyline read =
        read(
            "# Well: B-2\n# SRD: 300 m\nDepth Time\n3000 1014.4\n4000 1319.2",
            selector,
            Optional.of(survey(UPRIGHT)),
            new CheckshotChoices(DepthKind.TVDSS, Unit.FEET, TimeKind.TWT_MS, -7.0));
    assertThat(read.at(1050)).isCloseTo(1150 - 20 - 7, within(1e-6));
    assertThat(findings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TVDSS TWT\n870 1000\n1170 1300",
        "Z TWT\n-870 -1000\n-1170 -1300",
        "# Depth datum: MSL\nTVD TWT\n870 1000\n1170 1300",
        "~V\n~C\nTVD.M : TRUE VERTICAL DEPTH FROM MSL\nTWT.MS :\n~A\n870 1000\n1170 1300"
      })
  void depthsBelowSeaLevelNeedTheRigFloor(String text) {
    assertRefused(() -> read(text, UPRIGHT), "below sea level", "--kb");
    assertThat(read(text, "# KB: 30 m\n" + UPRIGHT).at(1050)).isCloseTo(1150, within(1e-6));
    assertThat(read(text, "MD TVDSS\n0 -30\n1200 1170").at(1050)).isCloseTo(1150, within(1e-6));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void heightsOnHighGroundAreToldFromDepthsByTheirTrend() {
    assertThat(read("Z TWT\n1100 1000\n800 1300", "# KB: 2000 m\n" + UPRIGHT).at(1050))
        .isCloseTo(1150, within(1e-6));
  }

  @Test
  void filesThatDisagreeOnTheRigFloorAreAWarning() {
    read("# KB: 22 m\nTVDSS TWT\n870 1000\n1170 1300", "# KB: 30 m\n" + UPRIGHT);
    assertWarned("30.0", "22.0", "--kb");
  }

  @Test
  void aSteepHoleDoesNotMakeTwoWayTimesLookOneWay() {
    assertThat(read("MD TVD Time\n900 900 1000\n1200 1050 1150").at(1050))
        .isCloseTo(1075, within(1e-9));
  }

  @Test
  void aTableThatCannotServeTheLogIsRefused() {
    assertRefused(() -> read("MD TWT\n100 100\n200 200"), "1000 to 1100 m", "do not meet");
    assertRefused(() -> read("MD TWT\n900 1300\n1200 1000"), "do not increase");
    assertRefused(() -> read("MD TWT\n900 1000\n1200 1300\n900 1050\n1200 1350"), "several wells");
    assertRefused(() -> read("MD GR\n900 50\n1200 60"), "no column of time");
    assertRefused(() -> read("MD(fathom) TWT\n900 1000\n1200 1300"), "fathom");
    assertRefused(
        () -> read("# Depth datum: seabed\nTVD TWT\n900 1000\n1200 1300"),
        "seabed",
        "--checkshot-depth");
  }

  @Test
  void aHeadingThatTheSonicContradictsNeedsTheUsersWord() {
    String halved = "MD(m) TWT(ms)\n900 500\n1200 650";
    assertRefused(() -> read(halved), "owt-ms", "--time-kind");
    assertThat(read(halved, new CheckshotChoices(null, null, TimeKind.OWT_MS, null)).at(1050))
        .isEqualTo(1150);
    assertThat(findings.notes()).anyMatch(note -> note.contains("one-way"));
  }

  @Test
  void volvesCheckshotsFitItsSonicAlongItsSurvey() {
    Function<String, TextFile> volve = name -> TextFile.read(PublicData.file("data/volve/" + name));
    WellSelector selector =
        new WellSelector(
            LogReader.read(Table.of(volve.apply("logs.csv")), Map.of()), Wellhead.UNKNOWN);
    Borehole hole = Deviation.read(volve.apply("deviation.txt"), selector, null, findings);
    TimedWell well =
        TimeDepth.read(
            volve.apply("checkshots.txt"),
            selector,
            Optional.of(hole),
            CheckshotChoices.DETECT,
            findings);
    assertThat(well.hole().head().rigFloor().orElseThrow()).isCloseTo(25, within(1e-6));
    double shot = well.hole().measured(new Depth(3233.2, DepthKind.TVDSS)).orElseThrow();
    // Its shots are so close that neighbours are averaged.
    assertThat(well.timeOfDepth().at(shot)).isCloseTo(2760, within(0.5));
    assertThat(findings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Datum: MSL", "Reference: mean sea level", "TVD is subsea"})
  void aCommentMayPutVerticalDepthsBelowSeaLevel(String comment) {
    Polyline times = read("# KB: 25 m\n# " + comment + "\nTVD TWT\n875 1000\n1175 1300", UPRIGHT);
    assertThat(times.at(1000)).isCloseTo(1100, within(1e-9));
  }
}
