package org.avoj.cli;

import java.nio.file.Path;
import org.avoj.api.WaveMode;
import org.avoj.batch.gather.GatherSource;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file of offset gathers, and how to work through it. */
final class GatherOptions {
  @Parameters(
      paramLabel = "GATHERS",
      description = "CMP gathers, as SEG-Y or Seismic Unix, with the offset at byte 37.")
  private Path file = Path.of("");

  @Option(
      names = "--offset-unit",
      paramLabel = "m|ft",
      description = "The unit of the offsets. Default: as the header says, or m.")
  private @Nullable String offsetUnit;

  @Option(
      names = "--wave",
      paramLabel = "pp|ps",
      description = "What the gathers record. Default: as the headers say, or pp.")
  private @Nullable WaveMode wave;

  @Mixin private final JobOptions options = JobOptions.of(Group.HEADERS).with(JobKey.THREADS);

  GatherSource source() {
    return new GatherSource(file.toString(), options.job().input().options(), offsetUnit, wave);
  }

  int threads() {
    return options.job().threads();
  }
}
