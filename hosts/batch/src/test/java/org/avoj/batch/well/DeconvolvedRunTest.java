package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.analysis.well.Blocking;
import org.avoj.analysis.well.TieCheck;
import org.avoj.api.Catalog;
import org.avoj.api.Deconvolution;
import org.avoj.api.Position;
import org.avoj.api.WaveMode;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.batch.track.Tracking;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.signal.Range;
import org.avoj.signal.Resampler;
import org.avoj.survey.PublicData;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.well.Wellhead;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On stacks with phases of 65° to 95°, tied at one well and judged at another. */
class DeconvolvedRunTest extends InJobFolder {
  private static final List<Integer> ANGLES = List.of(12, 24, 36);

  private static Path data(String name) {
    return PublicData.file("cases/blind-well/" + name);
  }

  private JobDocument stacks(List<Integer> angles) {
    return job(
        angles.stream()
            .map(a -> StackFile.json(WaveMode.PP, new Range(a, a), data(a + ".sgy")))
            .toArray(JsonObject[]::new));
  }

  private static JobDocument with(JobDocument job, String steps) {
    return job.set(JobKey.ALIGN, steps.contains("align"))
        .set(JobKey.BALANCE, steps.contains("balance"));
  }

  /** The case was modelled from raw samples, so its truth holds only for a tie to those. */
  private static final TieChoices AS_MODELLED =
      new TieChoices(40, Optional.empty(), false, Optional.empty(), Blocking.OFF, false);

  private TieCheck calibrate(String steps) {
    WellInput well =
        new WellInput(
            new WellFiles(
                new LogFile(data("log.csv"), Map.of(), Range.ALL),
                new TimeDepthFile(data("time-depth.csv"), CheckshotChoices.DETECT),
                Optional.empty(),
                Wellhead.UNKNOWN),
            "3/3",
            Optional.empty());
    return new Calibrating(
            with(stacks(ANGLES), steps).parse(), List.of(well), AS_MODELLED, Catalog.load())
        .run(folder.resolve("tie.json"), false, Listener.SILENT)
        .check();
  }

  private JobDocument deconvolved(List<Integer> angles) {
    return stacks(angles)
        .set(JobKey.CALIBRATION, folder.resolve("tie.json"))
        .set(JobKey.DECONVOLVE, true)
        .set(JobKey.ATTRIBUTES, List.of("lambda-ratio", "impedance-j:angle=24"));
  }

  /** The peak of the mean trace between 1,290 and 1,320 ms, where R is 0.12. */
  private double isolatedReflector() {
    float[][] traces = result("impedance-j").all();
    float[] mean = new float[traces[0].length];
    for (float[] j : traces) {
      IntStream.range(0, mean.length)
          .forEach(i -> mean[i] += (1 - j[i]) / (1 + j[i]) / traces.length);
    }
    Resampler between = new Resampler(mean.length).load(mean);
    return IntStream.rangeClosed(1290, 1320)
        .mapToDouble(ms -> between.at(ms / 4.0))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"none,none", "align,align", "none,align", "align,balance", "balance,align"})
  void theBlindWellMatchesAndAReflectorKeepsItsSize(String inTie, String inRun) throws IOException {
    calibrate(inTie);
    assertThat(run(with(deconvolved(ANGLES), inRun)))
        .doesNotContain("far from zero", "unequal spectra", "other --align");
    assertThat(BlindWellScore.of(result("lambda-ratio"), "lambda-ratio"))
        .isGreaterThanOrEqualTo(0.66);
    assertThat(isolatedReflector()).isCloseTo(0.12, withinPercentage(15));
  }

  @Test
  void aRunBetweenBedsSaysSoAndDoubtsNeitherPhaseNorAngle() throws IOException {
    calibrate("none");
    JobDocument job =
        deconvolved(ANGLES)
            .set(JobKey.DECONVOLVE, false)
            .set(JobKey.ATTRIBUTES, List.of("lambda-ratio:beds=12,outputs=value+low+high"));
    assertThat(run(job.set(JobKey.REPORT, true)))
        .doesNotContain("far from zero", "unequal spectra", "noise gain");
    float[] value = result("lambda-ratio").all()[0];
    int middle = value.length / 2;
    assertThat(value[middle])
        .isStrictlyBetween(
            result("lambda-ratio.low").all()[0][middle],
            result("lambda-ratio.high").all()[0][middle]);
    assertThat(out().resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("between 12 ms beds")
        .doesNotContain("across a reflector");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void layerPropertiesMatchTheBlindWell(boolean deconvolve) throws IOException {
    calibrate("none");
    assertThat(
            run(
                deconvolved(ANGLES)
                    .set(JobKey.DECONVOLVE, deconvolve)
                    .set(
                        JobKey.ATTRIBUTES,
                        List.of("layer-properties:outputs=ip+vpvs+lambda-rho+rho"))))
        .containsPattern("explain little of the variance of rho \\(\\d+%\\)\\.");
    assertThat(layerScore("ip")).isGreaterThanOrEqualTo(0.95);
    assertThat(layerScore("lambda-rho")).isGreaterThanOrEqualTo(0.88);
    assertThat(layerScore("vpvs")).isGreaterThanOrEqualTo(0.48);
  }

  private double layerScore(String output) throws IOException {
    return BlindWellScore.of(result("layer-properties." + output), output);
  }

  @Test
  void theTieAdvisesWhatARunWithoutItLacks() throws IOException {
    assertThat(calibrate("none").deconvolution().helps()).isTrue();
    assertThat(run(deconvolved(ANGLES).remove(JobKey.DECONVOLVE)))
        .contains("far from zero", "give --deconvolve");
    assertThat(BlindWellScore.of(result("lambda-ratio"), "lambda-ratio")).isLessThan(0.6);
  }

  @Test
  void trackingFollowsTheDeconvolutionOrWarns() throws IOException {
    calibrate("none");
    Findings told = new Findings();
    Listener listener =
        new Listener() {
          @Override
          public void tell(Finding finding) {
            told.add(finding);
          }
        };
    Tracking tracking = new Tracking(new Range(24, 24), List.of("3/3/1304"), 0.8);
    Path top = folder.resolve("top.txt");
    tracking.run(deconvolved(ANGLES).parse(), top, false, listener);
    assertThat(told.warnings()).noneMatch(text -> text.contains("will miss"));
    run(deconvolved(ANGLES).set(JobKey.HORIZON, top).set(JobKey.MAPS_ONLY, true));
    double reflectivity =
        Files.readAllLines(out().resolve("impedance-j.top.txt")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
            .map(j -> (1 - j) / (1 + j))
            .average()
            .orElseThrow();
    assertThat(reflectivity).isCloseTo(0.12, withinPercentage(15));

    tracking.run(deconvolved(ANGLES).remove(JobKey.DECONVOLVE).parse(), top, true, listener);
    assertThat(told.warnings()).anyMatch(text -> text.contains("will miss"));
  }

  @Test
  void aMapAndAnotherHostGetTheBitsOfTheVolume() throws IOException {
    calibrate("none");
    WrittenSegy whole = j(deconvolved(ANGLES));
    assertThat(whole.text()).contains("deconvolved");
    run(
        deconvolved(ANGLES)
            .set(JobKey.HORIZON, file("top.txt", "7 2 500\n7 3 500\n"))
            .set(JobKey.MAPS_ONLY, true));
    assertThat(Files.readString(out().resolve("impedance-j.top.txt")))
        .contains(" 500.0 " + whole.at(7, 2)[125] + "\n");

    Job.Input input = deconvolved(ANGLES).parse().input();
    try (Survey survey = Inputs.survey(input, true)) {
      Position position = new Position(7, 2);
      float[] stored = new SurveyReader(survey).read(position)[2];
      Calibration tie = CalibrationFile.read(folder.resolve("tie.json"));
      Deconvolution.of(
              tie.survey().stacks().stream().map(TiedStack::stack).toList(), survey.sampling())
          .newFilter()
          .apply(2, stored, 0, stored.length);
      assertThat(Inputs.prepared(survey, input).newReader().read(position)[2]).isEqualTo(stored);
    }
  }

  @Test
  void theStackThatOthersWereAlignedOntoCannotBeLeftOut() {
    calibrate("align");
    assertRefused(deconvolved(List.of(24, 36)), "PP 12°", "needs that stack too");
    assertThat(run(deconvolved(List.of(12, 36)))).contains("--align comes first");
  }
}
