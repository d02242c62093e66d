package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.avoj.batch.demo.DemoField;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest extends InFolder {
  private List<Object> stacks() {
    return List.of(pp(12, TestSegy.stack(1)), pp(24, TestSegy.stack(2)), pp(36, TestSegy.stack(3)));
  }

  @Test
  void scalesFollowTheOrderTypedAcrossModes() {
    Path ps = TestSegy.stack(4).write(folder.resolve("ps.sgy"));
    runJ(
            pp(12, TestSegy.stack(1)),
            "--ps",
            "60=" + ps,
            pp("30-40", TestSegy.stack(3)),
            "--scale",
            "1,2,3")
        .succeeds();
    JsonElement second = Avoj.at(Avoj.json(out().resolve("run.json")), "results.stacks.1");
    assertThat(Avoj.at(second, "mode").getAsString()).isEqualTo("PS");
    assertThat(Avoj.number(second, "scale")).isEqualTo(2);
  }

  @Test
  void listSaysWhichAttributesTheStacksAllow() {
    JsonObject list = Avoj.run("list", "--json", stacks()).json();
    assertThat(Avoj.at(list, "attributes.2.available").getAsBoolean()).isTrue();
    assertThat(Avoj.at(list, "attributes.3.reason").getAsString()).contains("PS stack");

    String ps = "63=" + TestSegy.stack(1).write(folder.resolve("ps.sgy"));
    for (String vpvs : new String[] {"2", "3"}) {
      // ρ-ratio needs the angle arctan(Vp/Vs): 63° or 72°.
      JsonObject given = Avoj.run("list", "--json", "--ps", ps, "--vpvs", vpvs).json();
      assertThat(Avoj.at(given, "attributes.3.available").getAsBoolean())
          .isEqualTo(vpvs.equals("2"));
    }
  }

  @Test
  void aRunThatStartsAgainDoesNotRepeatItself() {
    TestSegy swapped = TestSegy.grid(150, 160, 2, (a, b, i) -> 0.05 * Math.sin(a + b + i));
    Collections.swap(swapped.traces, 12_345, 12_346);

    assertThat(
            Avoj.run(
                    "run",
                    pp(30, swapped),
                    "--attribute",
                    "impedance-j",
                    "--out",
                    out(),
                    "--verbose")
                .succeeds()
                .err())
        .contains("Starting again")
        .containsOnlyOnce("No scale or calibration was given");
  }

  @Test
  void optionsOverrideTheJob() {
    TestSegy.stack(1).write(folder.resolve("far.sgy"));
    Path job =
        file(
            "job.json",
"""
{"stacks": [{"angle": 45, "file": "far.sgy"}], "attributes": ["lambda-ratio"], "out": "out"}
""");
    Avoj.run("run", job, "--attribute", "t-indicator:angle=45", "--inlines", "11").succeeds();
    assertThat(out()).isDirectoryNotContaining("glob:**lambda-ratio.sgy");
    assertThat(result("t-indicator").traces()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--attribute|lamda-ratio|lambda-ratio",
        "--pp|near.sgy|ANGLE=FILE",
        "--pp|95=x.sgy|under 90",
        "--pp|5=none.sgy|does not exist",
        "--atribute|x|--attribute"
      })
  void aBadOptionIsRefusedWithItsCause(String option, String value, String words) {
    runJ(stacks(), option, value).refuses(words);
  }

  @Test
  void theDemoFindsTheGasAndTheSampleJobsRunOnIt() throws IOException {
    Path demo = folder.resolve("avoj-demo");
    assertThat(Avoj.run("demo", "--out", demo).succeeds().err()).doesNotContain("warning");
    // Set 1, shale over gas sand: the reference has R(30°) = -0.0876.
    assertThat(WrittenSegy.read(demo.resolve("impedance-j.sgy")).at(130, 240)[20])
        .isCloseTo(jOf(-0.0876), within(0.02f));
    assertThat(Avoj.run("demo", "--out", demo).succeeds().out())
        .containsPattern("λ-ratio +1\\.[56]\\d\\d +1\\.767");
    assertThat(new DemoPath(demo, Catalog.load()).job().parse().inputFiles())
        .as("what the viewer opens")
        .extracting(OutputFolder::nameOf)
        .contains("far.sgy", "tie.json", "top-reservoir.txt");
    DemoField.Score score =
        DemoField.score(demo.resolve("field/results/lambda-ratio.top-reservoir.txt"));
    assertThat(score.gasFound()).isGreaterThan(0.8);
    assertThat(score.falseAlarms()).isLessThan(0.01);
    assertThat(score.tied().relativeError()).isLessThan(0.15);
    assertThat(score.blind().mapped()).isBetween(DemoField.Score.THRESHOLD, score.blind().truth());
    DemoField.Probabilities gas =
        DemoField.probabilities(demo.resolve("field/results/fluid-probability.top-reservoir.txt"));
    assertThat(gas.onGas()).isGreaterThan(0.75);
    assertThat(gas.onBrine()).isLessThan(0.35);
    assertThat(gas.gasFound()).isGreaterThan(0.8);
    assertThat(gas.falseAlarms()).isLessThan(0.01);
    assertThat(gas.undefined()).isLessThan(0.02);
    Path jobs = Files.createDirectories(folder.resolve("samples/jobs"));
    try (Stream<Path> samples = Files.list(Avoj.ROOT.resolve("samples/jobs"))) {
      for (Path sample : samples.toList()) {
        Avoj.run("run", Files.copy(sample, jobs.resolve(sample.getFileName()))).succeeds();
      }
    }
    assertThat(demo.resolve("part-of-a-survey/j-far.sgy")).exists();
  }
}
