package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Users' scripts outlive the release that they were written for. */
class ReleasedOptionsTest {
  /** It stops a command before it runs, and is the only complaint if all else was accepted. */
  private static final String STOP = "--zzz";

  static Stream<List<String>> commandLines() throws IOException {
    StringBuilder list = new StringBuilder();
    for (String release : List.of("0.1.0", "0.2.0")) {
      list.append(Files.readString(Path.of("src/test/resources/options-" + release + ".txt")));
    }
    return Stream.of(list.toString().replaceAll("#.*", "").strip().split("\\R(?=\\S)"))
        .map(command -> List.of(command.split("\\s+")));
  }

  static Stream<String> commands() throws IOException {
    return commandLines().map(words -> words.get(0)).distinct();
  }

  @ParameterizedTest
  @MethodSource("commandLines")
  void everyOptionIsAcceptedWithItsValues(List<String> words) {
    Avoj.run(words.get(0), STOP, words.subList(1, words.size()))
        .refuses("Unknown option: '" + STOP + "'.");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpAndAVersion(String command) {
    assertThat(Avoj.run(command, "-h", "--version").succeeds().out())
        .contains("avoj " + command, "--help");
    assertThat(Avoj.run(command, "-V").succeeds().out())
        .isEqualTo(Avoj.run("--version").succeeds().out());
  }
}
