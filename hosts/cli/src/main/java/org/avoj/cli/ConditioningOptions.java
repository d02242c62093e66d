package org.avoj.cli;

import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that match the stacks to each other. */
final class ConditioningOptions {
  @Option(names = "--align", description = "Shift each stack in time onto the nearest-angle one.")
  private @Nullable Boolean align;

  @Option(
      names = "--max-shift",
      paramLabel = "MS",
      description = "The largest shift that --align may apply. Default: 12.")
  private @Nullable Double maxShift;

  @Option(
      names = "--balance",
      description = "Shape the stacks to a common spectrum, keeping peak amplitudes.")
  private @Nullable Boolean balance;

  JobDocument applyTo(JobDocument job) {
    return job.set(JobKey.ALIGN, align)
        .set(JobKey.MAX_SHIFT, maxShift)
        .set(JobKey.BALANCE, balance);
  }
}
