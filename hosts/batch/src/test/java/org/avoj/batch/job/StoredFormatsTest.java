package org.avoj.batch.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.batch.InJobFolder;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a release wrote must open in every later one. The fixtures are never rewritten. */
class StoredFormatsTest extends InJobFolder {
  @BeforeEach
  void restore() {
    for (int angle : new int[] {12, 24, 36}) {
      pp(
          angle,
          TestSegy.grid(
              3,
              4,
              200,
              (a, b, i) ->
                  40 * Math.sin(0.01 * angle + 0.1 * b + 0.6 * i) * Math.sin(0.11 * i + 1)));
    }
    file("top.txt", "11 21 400\n11 22 404\n");
  }

  private void copyIn(String fixtureFolder) throws IOException, URISyntaxException {
    try (Stream<Path> fixtures =
        Files.list(Path.of(getClass().getResource(fixtureFolder).toURI()))) {
      for (Path fixture : fixtures.toList()) {
        Files.copy(
            fixture, folder.resolve(fixture.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.json", "run.json"})
  void aJobOfFormat1RunsWithItsCalibrationAsItDid(String name) throws Exception {
    copyIn("/format-1");
    run(JobDocument.read(folder.resolve(name)).set(JobKey.OUT, out()));
    for (String path :
        List.of(
            "attributes.0.parameters.vpvs",
            "attributes.1.parameters.angle",
            "results.traces",
            "results.samples",
            "results.start",
            "results.stacks.2.scale",
            "results.attributes.0.estimates.0.noiseGain")) {
      assertThat(recorded(path))
          .as(path)
          .isCloseTo(numberIn(folder.resolve("run.json"), path), within(1e-9));
    }
    assertThat(out().toFile().list())
        .contains("lambda-ratio.sgy", "lambda-ratio.sigma.sgy", "j20.sgy", "j20.top.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.json", "run.json"})
  void aJobOfTheSecondReleaseKeepsEveryKeyAndItsResults(String name) throws Exception {
    copyIn("/format-2");
    copyIn("/release-0.2.0");
    run(JobDocument.read(folder.resolve(name)).set(JobKey.OUT, out()));

    JsonObject before = JsonInput.read(folder.resolve("run.json"));
    JsonObject now = JsonInput.read(out().resolve("run.json"));
    assertThat(now.keySet()).containsAll(before.keySet());
    assertThat(now.getAsJsonObject("results").keySet())
        .containsAll(before.getAsJsonObject("results").keySet());
    for (String map : List.of("lambda-ratio", "lambda-ratio.total-sigma", "layer-properties.ip")) {
      assertThat(valuesIn(out().resolve(map + ".top.txt")))
          .as(map)
          .usingComparatorWithPrecision(1e-5)
          .containsExactly(valuesIn(folder.resolve(map + ".top.txt")));
    }
  }

  /** The logarithms of a map's values, so that a tolerance is relative. */
  private static double[] valuesIn(Path map) throws IOException {
    return Files.readAllLines(map).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\\s+"))
        .mapToDouble(cells -> Math.log(Double.parseDouble(cells[cells.length - 1])))
        .toArray();
  }
}
