package org.avoj.cli;

import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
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

  @Option(
      names = "--calibration",
      paramLabel = "TIE.json",
      description = "The scales, and the default vpvs, from avoj calibrate.")
  private @Nullable Path calibration;

  JobDocument applyTo(JobDocument job) {
    if (scale != null && calibration != null) {
      throw new BadInputException("Give either --scale or --calibration, not both.");
    }
    return job.set(JobKey.SCALE, scale).set(JobKey.CALIBRATION, calibration);
  }
}
