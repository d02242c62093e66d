package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.formats.CodeAssertions.assertRaised;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.avoj.formats.CodeAssertions;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Borehole;
import org.junit.jupiter.api.Test;

/** Each code, with an input that raises it and a like one that does not. */
class WellFileCodeTest {
  private static final String ROCKS = "|1000 3000 1500 2.2|1001 3000 1500 2.2";
  private static final String CURVES = "MD(m) VP(m/s) VS(m/s) RHOB(g/cm3)";
  private static final String LOG = CURVES + ROCKS;
  private static final String TIMES = "|900 1000|1200 1300";
  private static final String SHOTS = "MD(m) TWT(ms)" + TIMES;
  private static final String UPRIGHT = "MD(m) TVD(m)|0 0|1200 1200";
  private static final String ANGLES = "MD(m) INC AZI|0 0 0|1200 10 90";
  private static final String TOPS = "Surface,MD(m)|Chalk,1600|Sand,1800";

  private Findings log(TextFile file) {
    return LogReader.read(Table.of(file), Map.of()).findings();
  }

  private Findings rocks(TextFile file) {
    return LogReader.readRocks(Table.of(file), Map.of()).findings();
  }

  private Findings logByTvd(TextFile file) {
    return LogReader.read(Table.of(file), Map.of(Curve.DEPTH, "TVD")).findings();
  }

  private Findings shotsAlone(TextFile file) {
    return foundBy(found -> TimeDepth.describe(file, found));
  }

  private Findings shots(TextFile file) {
    return shots(file, Optional.empty(), CheckshotChoices.DETECT);
  }

  private Findings shots(TextFile file, Optional<Borehole> hole, CheckshotChoices choices) {
    return foundBy(found -> TimeDepth.read(file, WellTexts.SELECTOR, hole, choices, found));
  }

  private Findings surveyedShots(TextFile file) {
    Borehole hole =
        Deviation.readAll(CodeAssertions.text("# KB: 30 m|" + UPRIGHT), new Findings()).get(0);
    return shots(file, Optional.of(hole), CheckshotChoices.DETECT);
  }

  private Findings surveyAlone(TextFile file) {
    return foundBy(found -> Deviation.readAll(file, found));
  }

  private Findings survey(TextFile file) {
    return foundBy(found -> Deviation.read(file, WellTexts.SELECTOR, null, found));
  }

  private Findings tops(TextFile file) {
    return foundBy(found -> Tops.readAll(file, found));
  }

  private static Findings foundBy(Consumer<Findings> reading) {
    Findings found = new Findings();
    reading.accept(found);
    return found;
  }

  @Test
  void unitsOfCurves() {
    assertRaised(WellFileCode.CURVE_UNIT_STATED, this::log, LOG, "MD VP VS RHOB" + ROCKS);
    assertRaised(WellFileCode.CURVE_UNIT_INFERRED, this::log, "MD(m) VP VS RHOB" + ROCKS, LOG);
    assertRaised(
        WellFileCode.CURVE_DEPTH_UNIT_ASSUMED,
        this::log,
        "MD VP VS RHOB" + ROCKS,
        "MD VP VS RHOB|1000 3000 1500 2.2|1000.1524 3000 1500 2.2");
    assertRaised(
        WellFileCode.CURVE_VS_UNIT_AMBIGUOUS,
        this::log,
        "MD VP(ft/s) VS RHOB|1000 13000 3000 2.2|1001 13000 3000 2.2",
        "MD VP VS RHOB" + ROCKS);
    String las = "~V|~W|STRT.%s 1000 :|~C|DEPT.M :|VP.M/S :|VS.M/S :|RHOB.G/CM3 :|~A" + ROCKS;
    assertRaised(
        WellFileCode.CURVE_DEPTH_UNIT_CONFLICT, this::log, las.formatted("FT"), las.formatted("M"));
  }

  @Test
  void aUnitThatTheUserGives() {
    Table table = Table.of(CodeAssertions.text(LOG));
    assertThat(LogReader.read(table, Map.of(Curve.VP, "VP:m/s")).findings().all())
        .extracting(Finding::code)
        .containsOnlyOnce(WellFileCode.CURVE_UNIT_GIVEN);
  }

  @Test
  void depthsAndValuesOfCurves() {
    assertRaised(WellFileCode.CURVE_DEPTH_NOT_MEASURED, this::rocks, "TVD VP VS RHOB" + ROCKS, LOG);
    assertThat(logByTvd(CodeAssertions.text("TVD VP VS RHOB" + ROCKS)).ranked())
        .extracting(Finding::code)
        .contains(WellFileCode.CURVE_USED_AS_MEASURED_DEPTH);
    assertRaised(
        WellFileCode.CURVE_VPVS_HIGH,
        this::log,
        LOG.replace("1500", "700"),
        LOG.replace("1500", "800"));
    assertRaised(WellFileCode.CURVE_DEPTHS_UPWARD, this::log, LOG.replace("1001", "999"), LOG);
    assertRaised(
        WellFileCode.CURVE_VALUES_IMPOSSIBLE,
        this::log,
        LOG + "|1002 3000 2900 2.2",
        LOG + "|1002 3000 -999.25 2.2");
    assertRaised(
        WellFileCode.CURVE_SAMPLES_INCOMPLETE, this::log, LOG + "|1002 3000 -999.25 2.2", LOG);
  }

  @Test
  void whichWellAFileIsOf() {
    assertRaised(WellFileCode.WELL_FILE_NAMES, this::shotsAlone, "# Well: B-2|" + SHOTS, SHOTS);
    assertRaised(
        WellFileCode.WELL_FILE_OTHER_WELL,
        this::shots,
        "# Well: B-2|" + SHOTS,
        "# Well: A-1|" + SHOTS);
    assertRaised(
        WellFileCode.WELL_FILE_WELL_CHOSEN,
        this::shots,
        "# Well: B-2|" + SHOTS + "|# Well: A-1|" + SHOTS,
        "# Well: A-1|" + SHOTS);
    assertRaised(WellFileCode.WELL_FILE_KB, this::shotsAlone, "# KB: 30 m|" + SHOTS, SHOTS);
    assertRaised(
        WellFileCode.WELL_FILE_KB_CONFLICT,
        this::surveyedShots,
        "# KB: 22 m|TVDSS TWT" + TIMES,
        "# KB: 29.5 m|TVDSS TWT" + TIMES);
  }

  @Test
  void depthsOfCheckshots() {
    assertRaised(WellFileCode.WELL_FILE_DEPTH_KIND, this::shots, SHOTS, "Depth TWT" + TIMES);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTH_KIND_UNSTATED, this::shots, "Depth TWT" + TIMES, SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTH_KIND_UNSTATED, this::shotsAlone, "Depth TWT" + TIMES, SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTH_UNIT_UNSTATED, this::shotsAlone, "MD TWT" + TIMES, SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTH_UNIT_GUESSED,
        this::shots,
        "MD TWT|3000 1014.4|4000 1319.2",
        "MD TWT" + TIMES);
    assertRaised(
        WellFileCode.CHECKSHOT_WELL_ASSUMED_VERTICAL, this::shots, "TVD TWT" + TIMES, SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTHS_MAY_BE_SUBSEA,
        this::surveyedShots,
        "TVD TWT|0 0" + TIMES,
        "TVD TWT|30 0" + TIMES);
    assertRaised(
        WellFileCode.CHECKSHOT_DEPTH_DATUM_UNSTATED,
        this::surveyedShots,
        "TVDSRD TWT" + TIMES,
        "# SRD: 0 m|TVDSRD TWT" + TIMES);
    assertRaised(
        WellFileCode.CHECKSHOT_PATH_CONFLICT,
        this::surveyedShots,
        "MD TVD TWT|900 900 1000|1200 1180 1300",
        "MD TVD TWT|900 900 1000|1200 1195 1300");
  }

  @Test
  void timesOfCheckshots() {
    assertRaised(WellFileCode.CHECKSHOT_TIME_KIND, this::shots, SHOTS, "MD Time" + TIMES);
    assertRaised(WellFileCode.CHECKSHOT_TIME_KIND_INFERRED, this::shots, "MD Time" + TIMES, SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_VELOCITY_LOW,
        this::shots,
        "MD Time|900 2000|1200 2300",
        "MD Time" + TIMES);
    assertRaised(
        WellFileCode.CHECKSHOT_TIME_DATUM_SEA_LEVEL,
        this::shots,
        "# SRD: 0 m|" + SHOTS,
        "# SRD: 300 m|" + SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_TIME_DATUM_ELEVATED,
        this::shots,
        "# SRD: 300 m|" + SHOTS,
        "# SRD: 0 m|" + SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_TIME_DATUM_UNSTATED, this::shots, SHOTS, "# SRD: 0 m|" + SHOTS);
    assertRaised(
        WellFileCode.CHECKSHOT_TIMES_FALL,
        this::shots,
        SHOTS + "|1300 1400|1400 1390|1500 1600",
        SHOTS + "|1300 1400|1400 1399|1500 1600");
    assertRaised(
        WellFileCode.CHECKSHOT_SONIC_DRIFT,
        this::surveyedShots,
        SHOTS.replace("1300", "1360"),
        SHOTS.replace("1300", "1330"));
  }

  @Test
  void aShiftReplacesTheWarningOfADatum() {
    CheckshotChoices shift = new CheckshotChoices(null, null, null, 8.0);
    assertThat(shots(CodeAssertions.text("# SRD: 300 m|" + SHOTS), Optional.empty(), shift).all())
        .extracting(Finding::code)
        .contains(WellFileCode.CHECKSHOT_TIMES_SHIFTED)
        .doesNotContain(WellFileCode.CHECKSHOT_TIME_DATUM_ELEVATED);
  }

  @Test
  void unitsOfSurveys() {
    assertRaised(WellFileCode.WELL_FILE_DEPTH_UNIT, this::survey, UPRIGHT, "MD TVD|0 0|1200 1200");
    assertRaised(
        WellFileCode.DEVIATION_UNIT_UNSTATED, this::surveyAlone, "MD TVD|0 0|1200 1200", UPRIGHT);
    assertRaised(
        WellFileCode.DEVIATION_UNIT_FROM_LOG, this::survey, "MD TVD|0 0|1200 1200", UPRIGHT);
    assertRaised(
        WellFileCode.DEVIATION_UNIT_AMBIGUOUS,
        this::survey,
        "MD TVD|0 0|4000 4000",
        "MD TVD|0 0|3000 3000");
    String east = "MD(m) TVD(m) X Y|0 0 500000 700000|500 400 %s 700000";
    assertRaised(
        WellFileCode.DEVIATION_MAP_UNIT_INFERRED,
        this::survey,
        east.formatted("500984.25"),
        east.formatted("500300"));
  }

  @Test
  void pathsOfSurveys() {
    assertRaised(WellFileCode.DEVIATION_TVD_STATED, this::survey, UPRIGHT, ANGLES);
    assertRaised(WellFileCode.DEVIATION_TVD_COMPUTED, this::survey, ANGLES, UPRIGHT);
    assertRaised(
        WellFileCode.DEVIATION_KB_ASSUMED,
        this::survey,
        "MD TVDSS|500 470|1200 1170",
        "MD TVDSS|0 -30|1200 1170");
    assertRaised(
        WellFileCode.DEVIATION_DATUMS_DIFFER, this::survey, "MD TVD|25 0|1225 1200", UPRIGHT);
    assertRaised(
        WellFileCode.DEVIATION_TVD_CONFLICT,
        this::survey,
        "MD TVD INC AZI|0 0 0 0|1200 1180 0 0",
        "MD TVD INC AZI|0 0 0 0|1200 1195 0 0");
    assertRaised(
        WellFileCode.DEVIATION_ANGLES_MAY_BE_SWAPPED,
        this::survey,
        "0 0 0|600 5 20|1200 10 25",
        "0 0 0|600 5 200|1200 10 250");
    assertRaised(
        WellFileCode.DEVIATION_COLUMNS_INFERRED,
        this::survey,
        "0 0 0|600 5 200|1200 10 250",
        ANGLES);
    assertRaised(
        WellFileCode.DEVIATION_ENDS_ABOVE_LOG,
        this::survey,
        UPRIGHT.replace("1200", "1040"),
        UPRIGHT.replace("1200", "1060"));
  }

  @Test
  void depthsOfTops() {
    assertRaised(
        WellFileCode.TOPS_DEPTH_KIND_UNSTATED, this::tops, TOPS.replace("MD", "Depth"), TOPS);
    assertRaised(WellFileCode.TOPS_UNIT_UNSTATED, this::tops, TOPS.replace("(m)", ""), TOPS);
    assertRaised(WellFileCode.TOPS_WITHOUT_DEPTH, this::tops, TOPS + "|Salt,-999.25", TOPS);
  }
}
