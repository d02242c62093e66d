package org.avoj.batch.job;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.well.Recommendation;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.FluidModel;
import org.avoj.api.Position;
import org.avoj.api.RockTrend;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Listener;
import org.avoj.report.Json;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On the stored file of version 2, which is never rewritten, and the stacks that it was made from.
 */
class CalibrationFileTest extends InJobFolder {
  private static Path stored(String format) throws URISyntaxException {
    return Path.of(CalibrationFileTest.class.getResource("/" + format + "/tie.json").toURI());
  }

  @Test
  void aFileOfVersion3OpensWhole() throws URISyntaxException {
    Calibration calibration = CalibrationFile.read(stored("format-3"));
    assertThat(calibration.doubts())
        .extracting(Calibration.Doubt::code)
        .contains(TieCode.TIE_POSITION_CONFLICT);
    assertThat(calibration.control().wells()).hasSize(2).allMatch(well -> !well.layers().isEmpty());
    assertThat(calibration.control().trend().orElseThrow().allowance())
        .contains(new RockTrend.Allowance(1.791, 0.5539, 0.04373));
    assertThat(calibration.recommended())
        .contains(new Recommendation(false, OptionalDouble.of(12), false));
    assertThat(calibration.control().trend().orElseThrow().fluids()).contains(fluids(0.91));
  }

  private static FluidModel fluids(double separation) {
    return new FluidModel(
        List.of(-0.12, 0.03, -0.06),
        12,
        3,
        Map.of(
            FluidModel.BRINE,
            new FluidModel.Response(0.01, 0.02, 0.05, 0.07, 0.3, 0.5),
            "gas",
            new FluidModel.Response(0.15, 0.2, 0.06, 0.08, 0.4, separation)));
  }

  @ParameterizedTest
  @CsvSource({"format-2", "format-3"})
  void fluidsAreAddedOrReplacedAndAllElseStays(String format)
      throws IOException, URISyntaxException {
    Path written = file("fluids.json", CalibrationFile.withFluids(stored(format), fluids(2 / 3.0)));

    Calibration calibration = CalibrationFile.read(written);
    assertThat(calibration.control().trend().orElseThrow().fluids()).contains(fluids(2 / 3.0));
    assertThat(calibration.doubts()).isEqualTo(CalibrationFile.read(stored(format)).doubts());
    JsonObject source = JsonInput.read(stored(format));
    source.addProperty("version", 3);
    source.remove("fluids");
    assertThat(JsonInput.read(written).asMap()).containsAllEntriesOf(source.asMap());
  }

  @Test
  void anOldWarningThatHoldsItsAdviceGainsNoMoreWithTheFluids()
      throws IOException, URISyntaxException {
    JsonObject old = JsonInput.read(stored("format-2"));
    old.add("warnings", Json.of(List.of("The window is short. Lengthen it.")));
    Path source = file("old.json", Json.text(old));

    assertThat(
            CalibrationFile.read(file("new.json", CalibrationFile.withFluids(source, fluids(0.9))))
                .doubts())
        .containsExactly(
            new Calibration.Doubt(
                TieCode.TIE_POOR_STACK, "The window is short. Lengthen it.", false));
  }

  @Test
  void version1CannotTakeFluids() {
    assertThatThrownBy(() -> CalibrationFile.withFluids(stored("format-1"), fluids(0.9)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("version 1", "avoj calibrate again");
  }

  private JsonObject near(double gain, int firstInline) {
    return pp(
        12,
        TestSegy.grid(
                3,
                4,
                200,
                (a, b, i) ->
                    gain * 40 * Math.sin(0.12 + 0.1 * b + 0.6 * i) * Math.sin(0.11 * i + 1))
            .each(trace -> trace.ints().merge(189, firstInline - 10, Integer::sum)));
  }

  private JobDocument calibrated(String format, JsonObject stack) throws URISyntaxException {
    return job(stack)
        .set(JobKey.ATTRIBUTES, List.of("lambda-ratio"))
        .set(JobKey.CALIBRATION, stored(format));
  }

  private static Scales scales(JobDocument job) {
    Job.Input input = job.parse().input();
    return Inputs.withSurvey(
        input, Listener.SILENT, survey -> Inputs.prepared(survey, input).scales());
  }

  private static List<Finding> findings(JobDocument job) {
    Job.Input input = job.parse().input();
    return Inputs.withSurvey(
        input, Listener.SILENT, survey -> Inputs.prepared(survey, input).survey().findings().all());
  }

  private static List<Code> warnings(JobDocument job) {
    return findings(job).stream().filter(Finding::isWarning).map(Finding::code).toList();
  }

  @Test
  void aRunNamesItsCalibrationAndNoticesOtherConditioning() throws URISyntaxException {
    JobDocument job = calibrated("format-2", near(1, 10));
    assertThat(findings(job))
        .extracting(Finding::code)
        .contains(CalibrationCode.CALIBRATION_USED)
        .doesNotContain(CalibrationCode.CALIBRATION_OTHER_CONDITIONING);
    assertThat(warnings(job.set(JobKey.BALANCE, true)))
        .contains(CalibrationCode.CALIBRATION_OTHER_CONDITIONING);
  }

  @Test
  void aRunGetsAllThatTheFileHolds() throws URISyntaxException {
    Path file = stored("format-2");
    Scales scales = scales(calibrated("format-2", near(1, 10)));
    AngleStack stack = scales.stacks().get(0);
    assertThat(stack.scale()).isEqualTo(numberIn(file, "stacks.0.scale"));
    assertThat(stack.scaleError())
        .contains(
            new AngleStack.ScaleError(
                numberIn(file, "stacks.0.scaleSigma"), numberIn(file, "scaleCorrelation")));
    assertThat(stack.wavelet().orElseThrow().samples()[7])
        .isEqualTo(numberIn(file, "stacks.0.wavelet.samples.7"));
    assertThat(stack.noise().orElseThrow().power()[7])
        .isEqualTo(numberIn(file, "stacks.0.noise.power.7"));
    RockTrend trend = scales.control().trend().orElseThrow();
    assertThat(trend.at(numberIn(file, "trend.timeMs.5")).vs())
        .isEqualTo(numberIn(file, "trend.vs.5"));
    assertThat(trend.scatter().orElseThrow().covariance()[0][2])
        .isEqualTo(numberIn(file, "trend.covariance.0.2"));
    WellInTime well = scales.control().wells().get(0);
    assertThat(well.tops())
        .containsExactly(new WellInTime.Marker("Sand", numberIn(file, "wells.0.tops.0.timeMs")));
    assertThat(well.vs().isPredicted(10)).isTrue();
    assertThat(well.vs().measuredAt(200)).isEqualTo(numberIn(file, "wells.0.logs.vs.values.200"));
  }

  @Test
  void theWellOfVersion1IsShownAtItsTraceAndNothingIsComputedFromIt() throws URISyntaxException {
    WellControl control = CalibrationFile.read(stored("format-1")).control();
    assertThat(control.wells()).isEmpty();
    assertThat(control.shown())
        .extracting(well -> well.positionAt(500))
        .containsExactly(new Position(11, 21));
  }

  @Test
  void aWellKeepsItsPsDelay() throws URISyntaxException {
    WellInTime well = CalibrationFile.read(stored("format-2")).control().wells().get(0);
    assertThat(WellJson.read(new Fields(WellJson.of(well.withPsDelay(-6.5)), "")).psDelay())
        .isEqualTo(-6.5);
  }

  @Test
  void whatIsReadIsWrittenAgainWhole() throws URISyntaxException {
    JsonObject stored = JsonInput.read(stored("format-2"));
    List<JsonObject> figures =
        new Fields(stored, "")
            .objects("stacks").stream()
                .map(
                    stack ->
                        Json.of(
                                Stream.of(
                                        "polarity",
                                        "shiftMs",
                                        "correlation",
                                        "oppositeCorrelation",
                                        "phaseDegrees",
                                        "rmsScale",
                                        "windowMs")
                                    .collect(Collectors.toMap(key -> key, stack.json()::get)))
                            .getAsJsonObject())
                .toList();
    JsonObject written =
        JsonInput.parse(
                CalibrationFile.text(
                    CalibrationFile.read(stored("format-2")),
                    figures,
                    stored.getAsJsonObject("check")),
                "written")
            .getAsJsonObject();
    stored.remove("version");
    assertThat(written.asMap()).containsAllEntriesOf(stored.asMap());
  }

  @Test
  void otherLinesAreWarnedOfUntilTheyAreTrusted() throws URISyntaxException {
    JobDocument job = calibrated("format-2", near(1, 50));
    assertThat(warnings(job)).contains(CalibrationCode.CALIBRATION_UNPROVEN);
    assertThat(warnings(job.set(JobKey.TRUST_CALIBRATION, true)))
        .doesNotContain(CalibrationCode.CALIBRATION_UNPROVEN);
    assertThat(warnings(job.set(JobKey.STACKS, List.of(near(1, 60)))))
        .contains(CalibrationCode.CALIBRATION_UNPROVEN);
  }

  @Test
  void aKnownGainIsRefusedOrOnTrustTakenOut() throws URISyntaxException {
    JobDocument job = calibrated("format-2", near(-3, 11));
    assertRefused(job, "-3 times as strong", "--trust-calibration");
    assertThat(scales(job.set(JobKey.TRUST_CALIBRATION, true)).stacks().get(0).scale())
        .isCloseTo(numberIn(stored("format-2"), "stacks.0.scale") / -3, withinPercentage(0.01));
  }

  @Test
  void trustLetsVersion1ServeAnotherCutOutWithItsVpVsAndWarnings() throws URISyntaxException {
    JobDocument job = calibrated("format-1", near(1.1, 10));
    assertRefused(job, "1.1 times as strong", "--trust-calibration");
    job.set(JobKey.TRUST_CALIBRATION, true);
    assertThat(scales(job).control().vpvs()).contains(numberIn(stored("format-1"), "vpvs"));
    assertThat(warnings(job)).contains(CalibrationCode.CALIBRATION_ON_TRUST, TieCode.TIE_UNSETTLED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "wavelet"          | "wavelets"             | stacks[0]: 'wavelet' is missing
          "samples": [       | "samples": [1,         | stacks[0]: wavelet: A wavelet needs
          "power": [         | "power": ["loud",      | stacks[0]: noise: 'power' must be a list of numbers
          "scaleSigma": 0    | "scaleSigma": -0       | stacks[0]: A scale's error
          "vpvsSigma": [     | "vpvsSigma": [0.1,     | trend: 'vpvsSigma' must be a list of
          "covariance": [    | "covariance": [[1],    | trend: The scatter of the rocks
          "predictedMs": []  | "predictedMs": [[1]]   | wells[0]: logs: vp: 'predictedMs' must be
          "version": 2       | "version": 4           | Use a newer avoj
          """)
  void damageIsRefusedWithItsPlace(String whole, String damaged, String message)
      throws IOException, URISyntaxException {
    Path file = file("damaged.json", Files.readString(stored("format-2")).replace(whole, damaged));
    assertThatThrownBy(() -> CalibrationFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("damaged.json", message);
  }

  @Test
  void deconvolutionNeedsWaveletsAndSaysHowToGetThem() throws URISyntaxException {
    assertRefused(job(near(1, 10)).set(JobKey.DECONVOLVE, true), "avoj calibrate", "--calibration");
    JobDocument old = calibrated("format-1", near(1.1, 10)).set(JobKey.TRUST_CALIBRATION, true);
    assertThat(findings(old).stream().map(Finding::text).collect(joining(" ")))
        .contains("give --deconvolve. For that, first run avoj calibrate again")
        .doesNotContain("rotated");
    assertRefused(old.set(JobKey.DECONVOLVE, true), "version 1", "avoj calibrate again");
  }
}
