package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.api.internal.Words.format;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SHIFT;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.Wellhead;
import org.avoj.volumes.segy.TestSegy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A survey of 25 m bins, with inlines 10 to 14 to the north and crosslines 20 to 39 to the east. It
 * shows the well's rocks only where a test puts them.
 */
class SeveralWellsTest {
  @TempDir Path folder;

  private final SyntheticWell truth = new SyntheticWell();
  private final float[] near = truth.traces(RICKER, 0.15, 6)[0];
  private final float[] noise = truth.traces(RICKER, 3, 7)[2];

  @BeforeEach
  void deliver() throws IOException {
    Files.writeString(folder.resolve("log.csv"), truth.logAsCsv());
    Files.writeString(folder.resolve("td.txt"), truth.timeDepthTable("MD TWT(ms)", 1));
  }

  private SurveyTie tie(TestSegy.Field seismic, WellInput... wells) {
    Path stack =
        TestSegy.grid(5, 20, near.length, seismic)
            .each(
                t ->
                    t.ints()
                        .putAll(
                            Map.of(
                                181,
                                500_000 + 25 * t.ints().get(193),
                                185,
                                700_000 + 25 * t.ints().get(189))))
            .write(folder.resolve("near.sgy"));
    Job job =
        JobDocument.empty()
            .set(JobKey.STACKS, List.of(StackFile.json(WaveMode.PP, new Range(10, 10), stack)))
            .parse();
    return new Calibrating(job, List.of(wells), TieChoices.DEFAULT, Catalog.load())
        .run(folder.resolve("tie.json"), true, Listener.SILENT)
        .tie();
  }

  private WellInput well(@Nullable String at, Range depths, Optional<DeviationFile> deviation) {
    return new WellInput(
        new WellFiles(
            new LogFile(folder.resolve("log.csv"), Map.of(), depths),
            new TimeDepthFile(folder.resolve("td.txt"), CheckshotChoices.DETECT),
            deviation,
            Wellhead.UNKNOWN),
        at,
        Optional.empty());
  }

  /** Heads east by one bin every 100 m from 1000 m on, where it is at a crossline of inline 12. */
  private WellInput deviated(@Nullable String at, int crossline) throws IOException {
    int x = 500_000 + 25 * crossline;
    Path file =
        Files.writeString(
            folder.resolve("path.csv"),
            format(
                "MD,TVD,X,Y\n0,0,%d,700300\n1000,1000,%d,700300\n2500,2452.4,%d,700300\n",
                x, x, x + 375));
    return well(at, Range.ALL, Optional.of(new DeviationFile(file, null)));
  }

  private List<TieCode> doubts() {
    return CalibrationFile.read(folder.resolve("tie.json")).doubts().stream()
        .map(Calibration.Doubt::code)
        .toList();
  }

  private String statements() {
    return CalibrationFile.read(folder.resolve("tie.json")).doubts().toString();
  }

  private static WellInput blind(WellInput well) {
    return new WellInput(well.files(), well.at(), null, well.tops(), true);
  }

  @Test
  void aBlindWellIsSavedAtItsOwnShiftAndChangesOnlyTheScores() throws IOException {
    WellInput upper = well("12/22", new Range(1000, 1700), Optional.empty());
    WellInput lower = blind(well("12/36", new Range(1750, 2500), Optional.empty()));
    TestSegy.Field laterInTheEast = (i, x, k) -> near[Math.max(0, x > 30 ? k - 3 : k)];
    Path file = folder.resolve("tie.json");
    tie(laterInTheEast, upper);
    JsonObject alone = JsonParser.parseString(Files.readString(file)).getAsJsonObject();

    double interval = tie(laterInTheEast, lower, upper).setup().sampling().step();
    JsonObject both = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    assertThat(both.getAsJsonObject("check").get("errorsAreBlind").getAsBoolean()).isTrue();
    both.remove("blindWells");
    for (JsonObject json : List.of(alone, both)) {
      json.remove("recommended");
      json.getAsJsonObject("check").remove("errors");
      json.getAsJsonObject("check").remove("errorsAreBlind");
    }
    assertThat(both).isEqualTo(alone);
    List<WellInTime> shown = CalibrationFile.read(file).control().shown();
    assertThat(shown.get(1).shift() - shown.get(0).shift()).isCloseTo(3 * interval, within(1.0));
  }

  @Test
  void someWellMustBeTied() {
    WellInput only = blind(well("12/22", Range.ALL, Optional.empty()));
    assertThatThrownBy(() -> tie((i, x, k) -> near[k], only)).hasMessageContaining("--blind");
  }

  @Test
  void twoWellsShareTheScaleAndKeepTheirOwnShifts() {
    WellInput upper = well("12/22", new Range(1000, 1700), Optional.empty());
    WellInput lower = well("12/36", new Range(1750, 2500), Optional.empty());
    TestSegy.Field laterInTheEast =
        (inline, crossline, i) -> near[crossline < 30 ? i : Math.max(0, i - 2)];
    SurveyTie tie = tie(laterInTheEast, upper, lower);
    assertThat(tie.wells().get(0).shift()).isCloseTo(SHIFT, within(1.0));
    assertThat(tie.wells().get(1).shift()).isCloseTo(SHIFT + 8, within(1.0));
    assertThat(scale(tie)).isCloseTo(STACKS.get(0).scale(), withinPercentage(5));
    assertThat(scale(tie.without(tie.wells().get(0)).orElseThrow()))
        .isCloseTo(scale(tie.without(tie.wells().get(1)).orElseThrow()), withinPercentage(10));
    assertThat(doubts()).isEmpty();

    tie((inline, crossline, i) -> near[i] * (crossline < 30 ? 1 : 2), upper, lower);
    assertThat(doubts()).contains(TieCode.TIE_WELLS_DISAGREE);
  }

  @Test
  void aDeviatedWellIsTiedAlongItsPathWhetherPlacedByCoordinatesOrByItsLogs() throws IOException {
    Polyline times = truth.timeOfDepth(SHIFT);
    TestSegy.Field onlyAlongTheHole =
        (inline, crossline, i) ->
            new Range(
                        times.clamped(600 + 100 * (crossline - 20)),
                        times.clamped(1000 + 100 * (crossline - 20)))
                    .contains(4 * i)
                ? near[i]
                : -near[i];
    for (WellInput well : List.of(deviated(null, 22), deviated("12/29", 22))) {
      SurveyTie tie = tie(onlyAlongTheHole, well);
      assertThat(tie.wells().get(0).well().position()).isEqualTo(new Position(12, 29));
      assertThat(tie.wells().get(0).correlation()).isGreaterThan(0.85);
      assertThat(scale(tie)).isCloseTo(STACKS.get(0).scale(), withinPercentage(10));
    }
  }

  @Test
  void aPathThatLeavesTheSurveyStaysAtItsEdge() throws IOException {
    SurveyTie tie = tie((inline, crossline, i) -> near[i], deviated(null, 30));
    assertThat(tie.wells().get(0).well().path())
        .last()
        .extracting(WellInTime.Waypoint::position)
        .isEqualTo(new Position(12, 39));
    assertThat(doubts()).contains(TieCode.TIE_BEYOND_SURVEY);
  }

  @Test
  void aWellheadGivenForTheLogsIsNoticedAndAWellWithNoPlaceIsRefused() throws IOException {
    TestSegy.Field flat = (inline, crossline, i) -> near[i];
    tie(flat, deviated("12/22", 22));
    assertThat(doubts()).contains(TieCode.TIE_POSITION_CONFLICT);
    assertThat(statements()).contains("inline 12, crossline 29");
    assertThatThrownBy(() -> tie(flat, deviated(null, 90)))
        .hasMessageContainingAll("no trace with such coordinates", "--at");
    assertThatThrownBy(() -> tie(flat, well(null, Range.ALL, Optional.empty())))
        .hasMessageContainingAll("state no X and Y", "--at");
  }

  @Test
  void aNearbyTraceThatTiesMuchBetterIsNamed() {
    tie(
        (inline, crossline, i) -> near[i] + (inline == 13 && crossline == 27 ? 0 : 10 * noise[i]),
        well("12/25", Range.ALL, Optional.empty()));
    assertThat(doubts()).contains(TieCode.TIE_BETTER_TRACE);
    assertThat(statements()).contains("inline 13, crossline 27");
  }

  @Test
  void aHoleInFeetOnCoordinatesOfNoUnitIsAGuess() throws IOException {
    tie((inline, crossline, i) -> near[i], deviated("12/29", 22));
    assertThat(doubts()).doesNotContain(TieCode.TIE_MAP_UNIT_GUESSED);
    Files.writeString(folder.resolve("log.csv"), truth.logAsCsv().replace("(m)", "(ft)"));
    tie((inline, crossline, i) -> near[i], deviated("12/29", 22));
    assertThat(doubts()).contains(TieCode.TIE_MAP_UNIT_GUESSED);
  }

  private static double scale(SurveyTie tie) {
    return tie.stacks().get(0).stack().scale();
  }
}
