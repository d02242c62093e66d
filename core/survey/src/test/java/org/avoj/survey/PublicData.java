package org.avoj.survey;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data that is not part of the project. */
public final class PublicData {
  private PublicData() {}

  /** A file or folder beside the project. Without it the test is skipped. */
  public static Path file(String name) {
    Path path = Path.of(System.getProperty("avoj.root")).resolveSibling("shared").resolve(name);
    assumeTrue(Files.exists(path), "no public data");
    return path;
  }
}
