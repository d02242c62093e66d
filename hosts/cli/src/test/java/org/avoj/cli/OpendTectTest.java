package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.cli.SimulatedOpendTect.Release;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class OpendTectTest extends InFolder {
  /** Whole numbers with zeros among them, and a mute that is deeper on the farther stacks. */
  private final List<TestSegy> stacks =
      IntStream.range(0, 3)
          .mapToObj(
              s ->
                  TestSegy.grid(
                      1,
                      3,
                      90,
                      (a, b, i) ->
                          i < 4 + 9 * s ? 0 : Math.rint(30 * Math.sin(b + 0.6 * i + 0.2 * s * s))))
          .toList();

  private final List<float[][]> requests =
      IntStream.range(0, 3)
          .mapToObj(
              t ->
                  stacks.stream()
                      .map(stack -> stack.traces.get(t).samples())
                      .toArray(float[][]::new))
          .toList();
  private SimulatedOpendTect host;

  @BeforeEach
  void install() {
    Path launchers = folder.resolve("it's");
    Avoj.Outcome outcome =
        Avoj.run(
                "opendtect",
                "install",
                launchers,
                "--angles",
                "6-18,24,36",
                "--scale",
                "-0.00221234567,-0.0024,-0.0035")
            .says("No launcher for rho-ratio");
    assertThat(outcome.out()).contains("/bin/sh", "lambda-ratio.sh");
    assertThat(launchers.resolve("lambda-ratio.bat")).content().startsWith("@echo off\r\n");
    host = new SimulatedOpendTect(launchers.resolve("lambda-ratio.sh"));
  }

  @Test
  void theFormHasTheDefaultOutputFirstAndEditableFields() throws Exception {
    JsonObject form = host.describe();
    assertThat(form.get("Output").toString()).isEqualTo("[\"value\",\"sigma\"]");
    assertThat(form.get("Parallel").getAsBoolean()).isFalse();
    assertThat(Avoj.number(form, "PP 3 scale.Value")).isEqualTo(-0.0035);
    assertThat(Avoj.number(form, "vpvs.Value")).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void everyReleaseGetsTheSamplesOfABatchRun(Release release) throws Exception {
    Avoj.run(
            "run",
            pp("6-18", stacks.get(0)),
            pp(24, stacks.get(1)),
            pp(37.1, stacks.get(2)),
            "--scale",
            "-0.00221234567,-0.0024,-0.0035",
            "--attribute",
            "lambda-ratio:vpvs=1.9,outputs=value+sigma",
            "--undefined",
            "1e30",
            "--out",
            out())
        .succeeds();
    Map<String, Object> entries =
        Map.of(
            "vpvs",
            (double) 1.9f,
            "PP 3 angle",
            (double) 37.1f,
            "PP 1 scale",
            release.ordinal() < 2 ? -0.002212 : (double) -0.00221234567f,
            "OpendTect version",
            release == Release.SURVEY_KEYS_7_0_5 ? "7.0.5 to 7.0.8" : "detect");
    SimulatedOpendTect.Reply reply = host.compute(release, entries, requests);
    assertThat(reply.log()).isEmpty();
    for (int t = 0; t < 3; t++) {
      assertThat(reply.outputs().get(t))
          .isEqualTo(
              new float[][] {
                result("lambda-ratio").trace(t), result("lambda-ratio.sigma").trace(t)
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vpvs,1.2,'vpvs'",
    "PP 2 angle,120,under 90",
    "PP 2 scale,1,scale fields",
    "max-noise-gain,1,out of reach"
  })
  void aBadEntryGivesOneLineAndUndefinedSamples(String field, double value, String words)
      throws Exception {
    SimulatedOpendTect.Reply reply =
        host.compute(Release.LONG_HEADER_7_0_9, Map.of(field, value), requests);
    assertThat(reply.log()).hasLineCount(1).contains(words);
    assertThat(reply.outputs())
        .hasSize(3)
        .allSatisfy(outputs -> assertThat(outputs[0]).containsOnly(1e30f));
  }

  @Test
  void aRequestThatLiesWhollyInAFadeTreatsItAsMuted() throws Exception {
    float[][] faded = requests.get(0).clone();
    float[][] muted = faded.clone();
    faded[2] =
        TestSegy.grid(1, 1, 90, (a, b, i) -> 0.005 * Math.sin(1 + i)).traces.get(0).samples();
    muted[2] = new float[90];
    SimulatedOpendTect.Reply reply =
        host.compute(Release.LONG_HEADER_7_0_9, Map.of(), List.of(faded, muted));
    assertThat(reply.log()).hasLineCount(1).contains("fades out");
    assertThat(reply.outputs().get(0)).isEqualTo(reply.outputs().get(1));
  }

  @Test
  void withoutADisplayTheViewerSaysSoInOneLine() throws Exception {
    ProcessBuilder builder = new ProcessBuilder(Avoj.command(folder, "view"));
    builder.environment().put("DISPLAY", "");
    assumeTrue(OS.LINUX.isCurrentOs());
    assertThat(Avoj.finish(builder.start()).err()).hasLineCount(1).contains("needs a display");
  }
}
