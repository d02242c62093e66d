package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.Catalog;
import org.avoj.opendtect.SimulatedOpendTect.Release;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Launchers and attribute sets outlive the release that made them. Never edit the recording. */
class ReleasedLaunchersTest {
  /** What a release's launchers answered. Each was sent the first traces, one for each input. */
  record Recording(float[][] traces, List<Launcher> launchers) {}

  /**
   * The words after the class path, the answer to -g, and the answer to -c with that form and any
   * entries in it.
   */
  record Launcher(
      List<String> arguments, JsonObject form, @Nullable JsonObject entries, float[][] samples) {
    SimulatedOpendTect host() {
      assertThat(arguments.get(0)).isEqualTo(ExternalAttribute.class.getName());
      return new SimulatedOpendTect(arguments.subList(1, arguments.size()));
    }

    JsonObject savedForm() {
      JsonObject saved = form.deepCopy();
      if (entries != null) {
        entries.asMap().forEach((field, value) -> saved.getAsJsonObject(field).add("Value", value));
      }
      return saved;
    }

    @Override
    public String toString() {
      return arguments.get(1);
    }
  }

  static List<Arguments> launchers() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (String release : List.of("0.1.0", "0.2.0")) {
      String text = Files.readString(Path.of("src/test/resources/launchers-" + release + ".json"));
      Recording recording = new Gson().fromJson(text, Recording.class);
      recording.launchers().forEach(one -> all.add(Arguments.of(one, recording.traces())));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("launchers")
  void theFormKeepsItsInputsOutputsAndFields(Launcher released) {
    JsonObject form = released.host().describe();
    JsonObject before = released.form();
    assertThat(form.get("Inputs")).isEqualTo(before.get("Inputs"));
    assertThat(form.getAsJsonArray("Output").asList())
        .startsWith(before.getAsJsonArray("Output").asList().toArray(JsonElement[]::new));
    assertThat(form.keySet()).containsAll(before.keySet());
  }

  @ParameterizedTest
  @MethodSource("launchers")
  void aSavedFormGivesTheSameSamples(Launcher released, float[][] sent) {
    assertSameSamples(released, released.host(), released.savedForm(), sent);
  }

  /** OpendTect asks the launcher that a set names for its form, and puts in what the set holds. */
  @ParameterizedTest
  @MethodSource("launchers")
  void aSavedFormKeepsItsMeaningWhateverANewInstallationRecommends(
      Launcher released, float[][] sent, @TempDir Path folder) throws IOException {
    Installation tied = calibrated(released, folder);
    for (Recommended recommended :
        List.of(
            new Recommended(true, OptionalDouble.empty(), true),
            new Recommended(false, OptionalDouble.of(12), true))) {
      Map<String, String> files = new Launchers(folder, List.of(tied), recommended).files();
      String stored = Objects.requireNonNull(files.get(released + ".form"));
      JsonObject filled =
          JsonParser.parseString(stored.lines().findFirst().orElseThrow()).getAsJsonObject();
      filled.asMap().putAll(released.savedForm().asMap());
      assertSameSamples(released, SimulatedOpendTect.of(tied), filled, sent);
      assertSameSamples(
          released, SimulatedOpendTect.of(recommended.applyTo(tied)), released.savedForm(), sent);
    }
  }

  /** Installed anew. A launcher that had no calibration gets one with the rocks of 0.2.0's. */
  private static Installation calibrated(Launcher released, Path folder) throws IOException {
    Installation old = Installation.parse(released.host().launcher(), Catalog.load());
    if (old.tie().isPresent()) {
      return old;
    }
    Tie rocks = Tie.read(Path.of("src/test/resources/launchers-0.2.0.tie"));
    Tie tie = new Tie(folder.resolve("launchers.tie"), old.stacks(), rocks.trend());
    Files.writeString(tie.file(), tie.text());
    return new Installation(old.attribute(), old.stacks(), old.settings(), Optional.of(tie));
  }

  private static void assertSameSamples(
      Launcher released, SimulatedOpendTect host, JsonObject form, float[][] sent) {
    float[][] traces = Arrays.copyOf(sent, released.form().getAsJsonArray("Inputs").size());
    SimulatedOpendTect.Reply reply =
        host.compute(Release.LONG_HEADER_7_0_9, form, List.<float[][]>of(traces));
    float[][] samples = reply.outputs().get(0);
    assertThat(samples).hasSameDimensionsAs(released.samples());
    for (int o = 0; o < samples.length; o++) {
      String output = released.form().getAsJsonArray("Output").get(o).getAsString();
      // These are sums of squares, whose rounding depends on the order of the sum.
      double tolerance = output.matches("(?i).*(sigma|misfit).*") ? 1e-5 : 0;
      for (int i = 0; i < samples[o].length; i++) {
        float expected = released.samples()[o][i];
        assertThat(samples[o][i])
            .as("%s at %d", output, i)
            .isCloseTo(expected, within((float) (tolerance * Math.abs(expected))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("launchers")
  void theArgumentsGiveTheSameDefaults(Launcher released) {
    JsonObject form = released.host().describe();
    for (String field : released.form().keySet()) {
      if (released.form().get(field) instanceof JsonObject before && before.has("Type")) {
        assertThat(form.getAsJsonObject(field).get("Value"))
            .as(field)
            .isEqualTo(before.get("Value"));
      }
    }
  }
}
