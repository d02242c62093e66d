package org.avoj.viewer;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.StackFile;

/** Where the viewer offers to save. A folder of stacks is often shared, so it is left alone. */
final class ResultsFolder {
  private static final String NAME = "avoj-results";

  private ResultsFolder() {}

  /** A folder in the current one, or in the user's home if the current one holds the stacks. */
  static Path of(Job.Input input) {
    return of(
        Stream.concat(input.stacks().stream().map(StackFile::file), input.gathers().stream()),
        Path.of("").toAbsolutePath(),
        Path.of(System.getProperty("user.home")));
  }

  static Path of(Stream<Path> stacks, Path current, Path home) {
    boolean holdsStacks =
        stacks.anyMatch(file -> current.equals(current.resolve(file).normalize().getParent()));
    return (holdsStacks ? home : current).resolve(NAME);
  }
}
