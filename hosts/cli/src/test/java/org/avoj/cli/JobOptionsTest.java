package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.report.Json;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.ModelSetting;
import org.avoj.survey.setting.Setting;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.setting.TrackSetting;
import org.avoj.survey.setting.WellSetting;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class JobOptionsTest extends InFolder {
  /** A value in a job file, the arguments that override it, and the value that should result. */
  private record Case(Object stored, List<String> typed, Object wanted) {}

  static Stream<JobKey> keys() {
    return Stream.of(JobKey.values()).filter(key -> key.group() != JobKey.Group.FILE_ONLY);
  }

  private Case caseOf(JobKey key) {
    String option = key.onCommandLine();
    Path path = folder.resolve("new");
    return switch (key.declaration().type()) {
      case FLAG -> new Case(key.isNegated(), List.of(option), !key.isNegated());
      case INTEGER, NUMBER -> new Case(3, List.of(option, "5"), 5);
      case TEXT -> new Case("old", List.of(option, "new"), "new");
      case TEXTS -> new Case(List.of("old"), List.of(option, "a", option, "b"), List.of("a", "b"));
      case FILE, FOLDER, FIELD -> new Case("old", List.of(option, path.toString()), path);
      case CUBES ->
          new Case(
              Json.object("vs", "old"), List.of(option, "vp=" + path), Json.object("vp", path));
      case STACKS ->
          new Case(
              List.of(),
              List.of("--ps", "9=" + path),
              List.of(Json.object("mode", "PS", "angle", 9, "file", path)));
    };
  }

  private JsonObject overridden(JsonObject job, List<String> args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    RunCommand run = new RunCommand(new Terminal(nowhere, nowhere), new LocalEngine());
    new CommandLine(run)
        .parseArgs(
            Stream.concat(Stream.of(file("job.json", job.toString()).toString()), args.stream())
                .toArray(String[]::new));
    return JsonParser.parseString(run.job().portableText()).getAsJsonObject();
  }

  @ParameterizedTest
  @MethodSource("keys")
  void anOptionOverridesItsKeyInTheJobAndInItsStacks(JobKey key) {
    Case given = caseOf(key);
    JsonObject stack = Json.object("angle", 30, "file", "a.sgy");
    if (key.group() == JobKey.Group.HEADERS || key == JobKey.SCALE) {
      stack.add(key.key(), Json.of(given.stored()));
    }
    JsonObject job = Json.object("stacks", List.of(stack));
    job.add(key.key(), Json.of(given.stored()));

    JsonObject result = overridden(job, given.typed());
    assertThat(result.get(key.key()))
        .isEqualTo(JsonParser.parseString(Json.of(given.wanted()).toString()));
    JsonElement stacks = result.get("stacks");
    assertThat(String.valueOf(stacks)).doesNotContain('"' + key.key() + '"');
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aKeyStandsIfItsOptionIsNotGiven(JobKey key) {
    JsonObject job =
        JsonParser.parseString(Json.object(key.key(), caseOf(key).wanted()).toString())
            .getAsJsonObject();
    assertThat(overridden(job, List.of())).isEqualTo(job);
  }

  @Test
  void theFirstSampleOfAStackYieldsToTheOption() {
    TestSegy.stack(1).write(folder.resolve("a.sgy"));
    Path job =
        file(
            "job.json",
            "{\"stacks\": [{\"angle\": 30, \"file\": \"a.sgy\", \"firstSample\": 100}]}");
    assertThat(j(job, "--first-sample", 500).shortAt(0, 109)).isEqualTo(500);
  }

  @Test
  void everySettingIsAnOptionOfSomeCommand() {
    String help =
        Stream.of(Command.values())
            .map(
                command ->
                    Avoj.run(command.onCommandLine().split(" ", -1)[1], "--help").succeeds().out())
            .collect(Collectors.joining());
    Stream<Setting> others =
        Stream.<Setting[]>of(
                StackSetting.values(),
                GatherSetting.values(),
                ModelSetting.values(),
                TrackSetting.values(),
                WellSetting.values())
            .flatMap(Stream::of);
    assertThat(Stream.concat(keys().filter(key -> key != JobKey.STACKS), others))
        .allSatisfy(
            setting ->
                assertThat(help)
                    .containsPattern("(?m)^ {6}" + setting.onCommandLine() + "[=\\[\\s]"));
  }

  @Test
  void theDeclaredLargestShiftIsTheOneThatConditioningAssumes() {
    assertThat(JobOptions.of().job().input().conditioning().maxShift())
        .isEqualTo(Conditioning.DEFAULT_MAX_SHIFT);
  }
}
