package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.map.MapCode;
import org.avoj.analysis.review.ResultCode;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.Fields;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JsonInput;
import org.avoj.physics.Ricker;
import org.avoj.survey.finding.Code;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

/** A top at 200 ms on three crosslines: with no contrast, a soft one, and one far too hard. */
class FluidRunTest extends InJobFolder {
  private static final String FLUIDS =
      """
      , "fluids": {"gasEffect": [-0.1, 0.03, -0.06], "bedsMs": 12, "angles": 2, "responses": {
        "brine": {"impedance": 0, "poisson": 0, "impedanceSigma": 0.04, "poissonSigma": 0.2,
                  "correlation": 0, "separation": 0.5},
        "gas": {"impedance": 0.15, "poisson": 0, "impedanceSigma": 0.04, "poissonSigma": 0.2,
                "correlation": 0, "separation": %s}}}
      """;
  private static final double[] REFLECTIVITY = {0, -0.1, 0.3};
  private static final Ricker WAVELET = new Ricker(25);

  private JobDocument jobWith(String fluids) {
    String stack =
        """
        {"mode": "PP", "angle": %d, "file": "any.sgy", "scale": 1,
         "wavelet": {"stepMs": 4, "samples": %s},
         "noise": {"stepHz": 62.5, "power": [1e-6, 1e-6, 1e-6]}}
        """;
    List<Double> wavelet = IntStream.rangeClosed(-12, 12).mapToObj(k -> WAVELET.at(4 * k)).toList();
    String tie =
        """
        {"vpvs": 2, "stacks": [%s, %s],
         "trend": {"timeMs": [0], "vp": [3000], "vs": [1500], "rho": [2.3], "vpvsSigma": [0.02],
                   "covariance": [[0.005, 0.006, 0], [0.006, 0.014, 0], [0, 0, 0.001]],
                   "correlationTimeMs": 8}%s}
        """
            .formatted(stack.formatted(10, wavelet), stack.formatted(30, wavelet), fluids);
    IntFunction<TestSegy> stackAt =
        angle ->
            TestSegy.grid(
                2,
                3,
                100,
                (a, b, i) ->
                    3e-4 * Math.sin(angle + i) + REFLECTIVITY[b - 20] * WAVELET.at(4 * i - 200));
    return job(pp(10, stackAt.apply(10)), pp(30, stackAt.apply(30)))
        .set(JobKey.ATTRIBUTES, List.of("fluid-probability"))
        .set(JobKey.UNDEFINED, null)
        .set(JobKey.REPORT, true)
        .set(JobKey.CALIBRATION, file("tie.json", tie))
        .set(JobKey.TRUST_CALIBRATION, true);
  }

  private JobDocument onTop(int crosslines) {
    String picks =
        IntStream.range(0, 2 * crosslines)
            .mapToObj(k -> (10 + k % 2) + " " + (20 + k / 2) + " 200\n")
            .collect(Collectors.joining("", "inline crossline time\n", ""));
    return jobWith(FLUIDS.formatted(0.9)).set(JobKey.HORIZON, file("top.txt", picks));
  }

  /** The severity of each finding with a code, in the record of the last run. */
  private List<String> severities(Code code) {
    JsonObject record = JsonInput.read(out().resolve("run.json"));
    return new Fields(record, "")
        .object("results").objects("findings").stream()
            .filter(finding -> finding.text("code").orElseThrow().equals(code.id()))
            .map(finding -> finding.text("severity").orElseThrow())
            .toList();
  }

  @Test
  void aVolumeSaysWhereItHoldsAndHoldsNanForNeitherFluid() throws IOException {
    assertThat(run(jobWith(FLUIDS.formatted(0.9)))).contains("holds only at the top", "--horizon");

    assertThat(result("fluid-probability").trace(0)[50]).isLessThan(0.05f);
    assertThat(result("fluid-probability").trace(1)[50]).isGreaterThan(0.95f);
    assertThat(result("fluid-probability").trace(2)[50]).isNaN();
    assertThat(severities(ResultCode.RESULT_ONLY_AT_TOP)).containsExactly("warning");
    assertThat(severities(ResultCode.RESULT_LIKE_NEITHER_FLUID)).containsExactly("note");
    assertThat(severities(ResultCode.RESULT_KERNEL_COUNT)).isEmpty();
    assertThat(severities(ResultCode.RESULT_AMBIGUOUS_ZERO)).isEmpty();
    assertThat(severities(ResultCode.RESULT_FLUID_CAUTION)).isEmpty();
    assertThat(recorded("results.attributes.0.likeNeitherFluid.0.count"))
        .isEqualTo(recorded("results.attributes.0.outputs.0.undefinedSamples"));
    byte[] volume = Files.readAllBytes(out().resolve("fluid-probability.sgy"));
    assertThat(new String(volume, 0, 3200, Charset.forName("IBM037")))
        .contains("Holds only at the modelled reservoir's top");
  }

  @Test
  void aMapWarnsOnlyIfManyOfItsPicksAreLikeNeitherFluid() {
    assertThat(run(onTop(2))).doesNotContain("holds only at the top");
    assertThat(severities(ResultCode.RESULT_ONLY_AT_TOP)).containsExactly("aside");
    assertThat(severities(ResultCode.RESULT_LIKE_NEITHER_FLUID)).containsExactly("note");

    assertThat(run(onTop(3))).contains("33.3% of the samples read on");
    assertThat(severities(ResultCode.RESULT_LIKE_NEITHER_FLUID)).containsExactly("warning", "note");
    assertThat(recorded("results.attributes.0.likeNeitherFluid.1.count")).isEqualTo(2);
    assertThat(severities(MapCode.MAP_WINDOW_OFF_TOP)).isEmpty();
  }

  @Test
  void aStatisticOfAWindowIsSaidToBeNoProbability() {
    run(onTop(2).set(JobKey.EXTRACT, "max"));

    assertThat(severities(MapCode.MAP_WINDOW_OFF_TOP)).containsExactly("warning");
  }

  @Test
  void aPoorSeparationIsToldEvenBesideAReport() {
    assertThat(run(jobWith(FLUIDS.formatted(0.74)))).contains("can hardly tell gas from brine");
    assertThat(severities(ResultCode.RESULT_FLUID_CAUTION)).containsExactly("warning");
  }

  @Test
  void withoutFluidsTheRefusalNamesTheCommand() {
    assertRefused(jobWith(""), "run avoj fluids");
    assertRefused(
        jobWith("").set(JobKey.CALIBRATION, null).set(JobKey.TRUST_CALIBRATION, null),
        "run avoj fluids");
  }
}
