package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SHIFT;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.batch.run.JobRunner;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.Wellhead;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From files to a calibration, and from that to a run. */
class CalibratingTest {
  @TempDir Path folder;

  private final SyntheticWell well = new SyntheticWell();
  private final float[][] traces = well.traces(RICKER, 0.1, 6);
  private final List<JsonObject> stacks = new ArrayList<>();

  @BeforeEach
  void deliver() throws IOException {
    Files.writeString(folder.resolve("log.csv"), well.logAsCsv());
    Files.writeString(folder.resolve("td.txt"), well.timeDepthTable("TVD TWT", 1));
    Files.writeString(folder.resolve("deviation.csv"), "MD,TVD\n0,6\n4000,4006\n");
    for (int s = 0; s < STACKS.size(); s++) {
      AngleStack stack = STACKS.get(s);
      stacks.add(
          StackFile.json(
              stack.mode(), Range.of(stack), segy(stack.angleText() + ".sgy", traces[s], 1)));
    }
  }

  private Path segy(String name, float[] trace, double gain) {
    return TestSegy.grid(3, 3, trace.length, (a, b, i) -> gain * trace[i])
        .each(
            t ->
                t.ints()
                    .putAll(
                        Map.of(
                            181,
                            500_000 + 25 * t.ints().get(193),
                            185,
                            700_000 + 25 * t.ints().get(189))))
        .write(folder.resolve(name));
  }

  private static JsonObject pp(int angle, Path file) {
    return StackFile.json(WaveMode.PP, new Range(angle, angle), file);
  }

  private Path tieFile() {
    return folder.resolve("tie.json");
  }

  private Path record() {
    return folder.resolve("out/run.json");
  }

  private SurveyTie calibrate(String at, Range depths) {
    return new Calibrating(
            JobDocument.empty().set(JobKey.STACKS, stacks).parse(),
            List.of(
                new WellInput(
                    new WellFiles(
                        new LogFile(folder.resolve("log.csv"), Map.of(), depths),
                        new TimeDepthFile(folder.resolve("td.txt"), CheckshotChoices.DETECT),
                        Optional.of(new DeviationFile(folder.resolve("deviation.csv"), null)),
                        Wellhead.UNKNOWN),
                    at,
                    Optional.empty())),
            TieChoices.DEFAULT,
            Catalog.load())
        .run(tieFile(), true, Listener.SILENT)
        .tie();
  }

  private void runCalibrated(List<JsonObject> given) {
    run(
        JobDocument.empty()
            .set(JobKey.STACKS, given)
            .set(JobKey.CALIBRATION, tieFile())
            .set(JobKey.ATTRIBUTES, List.of("lambda-ratio"))
            .set(JobKey.REPORT, false)
            .set(JobKey.OUT, folder.resolve("out")));
  }

  /** Runs a job, and gives its warnings. */
  private static String run(JobDocument job) {
    return String.join(
        "\n",
        new JobRunner(Catalog.load(), new LocalEngine(), Listener.SILENT)
            .run(job.set(JobKey.OVERWRITE, true))
            .warnings());
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static JsonObject item(JsonObject json, String list, int index) {
    return json.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  private static void assertRefused(Runnable action, String... words) {
    assertThatThrownBy(action::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void theFileHoldsThePositionAndEachStacksScaleAndShift() throws IOException {
    calibrate("500530/700270", Range.ALL);
    assertThat(CalibrationFile.read(tieFile()).survey().well()).contains(new Position(11, 21));
    for (int s = 0; s < STACKS.size(); s++) {
      JsonObject stack = item(json(tieFile()), "stacks", s);
      // The deviation puts each rock 6 m, or 4 ms, deeper.
      assertThat(stack.get("shiftMs").getAsDouble()).isCloseTo(SHIFT - 4, within(0.6));
      assertThat(stack.get("scale").getAsDouble())
          .isCloseTo(STACKS.get(s).scale(), withinPercentage(5));
    }
  }

  @Test
  void aWellOutsideTheSurveyOrWithTooLittleLogIsRefused() {
    assertRefused(() -> calibrate("99/99", Range.ALL), "not in the survey", "10/20");
    assertRefused(
        () -> calibrate("11/21", new Range(1000, 1030)), "PP 10°", "too short", "--depths", "--at");
    assertThat(tieFile()).doesNotExist();
  }

  @Test
  void aRunTakesTheScalesAndVpVsButOnlyForTheSameStacks() throws IOException {
    SurveyTie tie = calibrate("11/21", Range.ALL);
    Path renamed = segy("renamed.sgy", traces[0], 1);
    runCalibrated(List.of(stacks.get(1), pp(10, renamed)));
    JsonObject record = json(record());
    assertThat(item(record.getAsJsonObject("results"), "stacks", 0).get("scale"))
        .isEqualTo(item(json(tieFile()), "stacks", 1).get("scale"));
    assertThat(
            item(record, "attributes", 0).getAsJsonObject("parameters").get("vpvs").getAsDouble())
        .isCloseTo(tie.vpvs(), within(1e-5));

    assertRefused(() -> runCalibrated(List.of(pp(30, renamed))), "no scale for PP 30°");
    assertRefused(() -> runCalibrated(List.of(pp(35, renamed))), "was tied as PP 10°");
    assertRefused(
        () -> runCalibrated(List.of(pp(10, segy("negated.sgy", traces[0], -1)))),
        "may not be that stack",
        "-1 times as strong",
        "--trust-calibration");
    assertRefused(() -> JobDocument.read(tieFile()), "--calibration");
  }

  @Test
  void aRecordThatRunsAgainAfterANewTieSaysWhatHasChanged() {
    calibrate("11/21", Range.ALL);
    runCalibrated(stacks);
    assertThat(run(JobDocument.read(record())))
        .doesNotContain("will differ", "where the calibration has");
    calibrate("11/21", new Range(1000, 1200));
    assertThat(run(JobDocument.read(record())))
        .contains("will differ", "where the calibration has");
  }

  @Test
  void sectorsShareTheTieOfTheirMeanSoThatItKeepsTheirDifference() {
    calibrate("500530/700270", Range.ALL);
    List<TiedStack> whole = CalibrationFile.read(tieFile()).survey().stacks();
    stacks.clear();
    for (int s = 0; s < STACKS.size(); s++) {
      for (int azimuth : new int[] {0, 90}) {
        AngleStack sector = STACKS.get(s).withAzimuth(azimuth);
        stacks.add(
            StackFile.json(
                sector, segy(sector.angleText() + ".sgy", traces[s], azimuth == 0 ? 1.08 : 0.92)));
      }
    }
    calibrate("500530/700270", Range.ALL);
    List<TiedStack> sectors = CalibrationFile.read(tieFile()).survey().stacks();
    for (int s = 0; s < sectors.size(); s++) {
      AngleStack sector = sectors.get(s).stack();
      AngleStack mean = whole.get(s / 2).stack();
      assertThat(sector.azimuth()).hasValue(90 * (s % 2));
      assertThat(sector.scale() / mean.scale()).isCloseTo(1, within(1e-3));
      assertThat(sector.noise().orElseThrow().rms() / mean.noise().orElseThrow().rms())
          .isCloseTo(Math.sqrt(2), within(0.01));
    }
    runCalibrated(stacks);
    stacks.get(0).addProperty("azimuth", 90);
    stacks.get(1).addProperty("azimuth", 0);
    assertThatThrownBy(() -> runCalibrated(stacks)).hasMessageContaining("Correct the azimuths");
  }
}
