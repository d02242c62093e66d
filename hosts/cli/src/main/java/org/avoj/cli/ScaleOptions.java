package org.avoj.cli;

import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JobKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn amplitudes into reflection coefficients. */
final class ScaleOptions {
  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description =
          "What turns amplitudes into reflection coefficients, negative for reversed polarity: one"
              + " number, one for each stack joined by commas, or rms[:0.04] for a first look.")
  private @Nullable String scale;

  JobDocument applyTo(JobDocument job) {
    return job.set(JobKey.SCALE, scale);
  }
}
