package org.avoj.batch;

import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.run.JobRunner;
import org.avoj.batch.run.RunResult;
import org.avoj.survey.setting.JobKey;

/** Runs a job file, exactly as {@code avoj run JOB.json} does. */
public final class Jobs {
  private Jobs() {}

  /** What a finished job produced. */
  public static final class Result {
    private final List<Path> files;
    private final List<String> warnings;

    private Result(RunResult result) {
      files = result.files();
      warnings = result.warnings();
    }

    /** Every file that was written. */
    public List<Path> files() {
      return files;
    }

    /** What may make the results wrong. Show these to the user. */
    public List<String> warnings() {
      return warnings;
    }
  }

  /**
   * Runs a job that names its output folder, with the attributes on the class path.
   *
   * @throws org.avoj.api.BadInputException if the job or its input is at fault
   * @throws java.io.UncheckedIOException if reading or writing fails
   */
  public static Result run(Path jobFile) {
    return run(JobDocument.read(jobFile));
  }

  /** Runs a job as {@link #run(Path)} does, into a folder that overrides the job's. */
  public static Result run(Path jobFile, Path folder) {
    return run(JobDocument.read(jobFile).set(JobKey.OUT, folder));
  }

  private static Result run(JobDocument job) {
    return new Result(new JobRunner(Catalog.load(), new LocalEngine(), Listener.SILENT).run(job));
  }
}
