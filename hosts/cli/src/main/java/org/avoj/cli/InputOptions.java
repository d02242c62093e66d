package org.avoj.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JobKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A job file, and the options that override what it says of the data. */
final class InputOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "JOB.json",
      description = "A job file, or an earlier run's folder or run.json. Options override it.")
  private @Nullable Path jobFile;

  @Mixin private final StackOptions stacks = new StackOptions();
  @Mixin private final ScaleOptions scales = new ScaleOptions();
  @Mixin private final ConditioningOptions conditioning = new ConditioningOptions();

  @Option(
      names = "--attribute",
      paramLabel = "ID[:name=value,...]",
      description =
          "An attribute and its parameters; also outputs=value+sigma and as=NAME. Repeat.")
  private @Nullable List<String> attributes;

  @Option(
      names = "--horizon",
      paramLabel = "FILE",
      description = "Also map each output along the horizons in this file.")
  private @Nullable Path horizon;

  @Option(
      names = "--snap",
      arity = "0..1",
      fallbackValue = "extremum",
      paramLabel = "peak|trough",
      description =
          "Move each pick to the nearest peak, trough, or either, of the nearest-angle stack as"
              + " stored.")
  private @Nullable String snap;

  @Option(
      names = "--snap-window",
      paramLabel = "MS",
      description = "The farthest that a pick may move. Default: 12.")
  private @Nullable Double snapWindow;

  JobDocument job() {
    JobDocument job =
        jobFile == null
            ? JobDocument.empty()
            : JobDocument.read(Files.isDirectory(jobFile) ? jobFile.resolve("run.json") : jobFile);
    return conditioning
        .applyTo(scales.applyTo(stacks.applyTo(job)))
        .set(JobKey.ATTRIBUTES, attributes)
        .set(JobKey.HORIZON, horizon)
        .set(JobKey.SNAP, snap)
        .set(JobKey.SNAP_WINDOW, snapWindow);
  }
}
