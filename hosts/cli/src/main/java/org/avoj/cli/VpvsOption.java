package org.avoj.cli;

import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where Vp/Vs comes from. */
final class VpvsOption {
  @Option(
      names = "--vpvs",
      paramLabel = "well|FILE|NUMBER",
      description =
          "Vp/Vs for all attributes: the calibration's trend, a table of time and Vp/Vs, a cube, or"
              + " one value. An attribute's own vpvs= wins.")
  private @Nullable String vpvs;

  JobDocument applyTo(JobDocument job) {
    return job.set(JobKey.VPVS, vpvs);
  }
}
