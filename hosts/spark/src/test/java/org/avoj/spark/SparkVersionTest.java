package org.avoj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkVersionTest {
  @ParameterizedTest
  @ValueSource(strings = {"3.5.0", "3.5.2-amzn-1", "4.0.0", "4.3.0"})
  void supportedReleasesPass(String text) {
    assertThatNoException().isThrownBy(new SparkVersion(text)::requireSupported);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.4.8", "3.4.4", "5.0.0"})
  void otherReleasesAreNamedWithThoseThatWork(String text) {
    assertThatIllegalStateException()
        .isThrownBy(new SparkVersion(text)::requireSupported)
        .withMessageContainingAll(text, "3.5 or 4");
  }

  @Test
  void theInstalledReleaseIsFound() {
    assertThat(SparkVersion.installed().orElseThrow().text()).startsWith("4.");
  }

  /** A Scala type in any signature that is called could tie the jar to one version of Scala. */
  @Test
  void noClassRefersToScala() throws IOException, URISyntaxException {
    Path classes =
        Path.of(SparkMain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.list(classes.resolve("org/avoj/spark"))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                      .as("%s", file)
                      .doesNotContain("scala/"));
    }
  }
}
