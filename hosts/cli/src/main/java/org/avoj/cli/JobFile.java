package org.avoj.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.avoj.batch.job.JobDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The job file that a command may start from. */
final class JobFile {
  @Parameters(
      arity = "0..1",
      paramLabel = "JOB.json",
      description = "A job file, or an earlier run's folder or run.json. Options override it.")
  private @Nullable Path file;

  JobDocument read() {
    return file == null
        ? JobDocument.empty()
        : JobDocument.read(Files.isDirectory(file) ? file.resolve("run.json") : file);
  }
}
