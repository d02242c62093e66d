package org.avoj.cli;

import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say about seismic files whose headers are silent or wrong. */
final class FileOptions {
  @Option(
      names = "--inline-byte",
      paramLabel = "N",
      description = "Where the inline number starts in a trace header. Default: detect.")
  private @Nullable Integer inlineByte;

  @Option(
      names = "--crossline-byte",
      paramLabel = "N",
      description = "Where the crossline number starts.")
  private @Nullable Integer crosslineByte;

  @Option(
      names = "--sample-format",
      paramLabel = "FORMAT",
      description =
          "The sample format, if the header has it wrong: ibm, ieee, int8, int16, int32 or uint8.")
  private @Nullable String sampleFormat;

  @Option(
      names = "--interval",
      paramLabel = "MS",
      description = "The sample interval, if the headers have it wrong.")
  private @Nullable Double interval;

  @Option(
      names = "--first-sample",
      paramLabel = "MS",
      description = "The time or depth of the first sample, if the headers have it wrong.")
  private @Nullable Double firstSample;

  @Option(
      names = "--domain",
      paramLabel = "time|depth[-m|-ft]",
      description =
          "The vertical axis, and the unit of depth. Default: time, unless the headers say depth.")
  private @Nullable String domain;

  JobDocument applyTo(JobDocument job) {
    return job.set(JobKey.INLINE_BYTE, inlineByte)
        .set(JobKey.CROSSLINE_BYTE, crosslineByte)
        .set(JobKey.SAMPLE_FORMAT, sampleFormat)
        .set(JobKey.INTERVAL, interval)
        .set(JobKey.FIRST_SAMPLE, firstSample)
        .set(JobKey.DOMAIN, domain);
  }

  ReadOptions readOptions() {
    return applyTo(JobDocument.empty()).parse().input().options();
  }
}
