package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultsFolderTest {
  private final Path current = Path.of("survey").toAbsolutePath();
  private final Path home = Path.of("home").toAbsolutePath();

  @Test
  void resultsGoHomeWhenTheCurrentFolderHoldsAStack() {
    assertThat(ResultsFolder.of(Stream.of(Path.of("./near.sgy")), current, home))
        .isEqualTo(home.resolve("avoj-results"));
  }

  @Test
  void resultsGoUnderTheCurrentFolderWhenTheStacksAreElsewhere() {
    assertThat(ResultsFolder.of(Stream.of(Path.of("stacks/near.sgy")), current, home))
        .isEqualTo(current.resolve("avoj-results"));
  }
}
