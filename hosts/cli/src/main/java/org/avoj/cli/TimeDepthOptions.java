package org.avoj.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.batch.well.DeviationFile;
import org.avoj.batch.well.LogFile;
import org.avoj.batch.well.Timing;
import org.avoj.batch.well.WellFiles;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that relate a log's depths to time. */
final class TimeDepthOptions {

  @Option(
      names = "--time-depth",
      paramLabel = "FILE",
      description = "Checkshots, or other LAS or table with depth and time.")
  private @Nullable Path timeDepth;

  @Option(
      names = "--anchor",
      paramLabel = "MD/MS",
      description =
          "In place of --time-depth: one measured depth, in the log's unit, and its two-way time."
              + " The sonic is integrated from there.")
  private @Nullable String anchor;

  @Option(
      names = "--time-kind",
      paramLabel = "KIND",
      description = "What the table's times are: twt-ms, twt-s, owt-ms or owt-s. Default: detect.")
  private @Nullable TimeKind timeKind;

  @Option(
      names = "--time-shift",
      paramLabel = "MS",
      description = "Two-way time to add to the table's, to reach the stacks' datum.")
  private @Nullable Double shift;

  @Option(
      names = "--checkshot-depth",
      paramLabel = "KIND",
      description =
          "What the table's depths are: md or tvd from KB, tvdss or mdss from sea level."
              + " Default: as stated.")
  private @Nullable DepthKind depthKind;

  @Option(
      names = "--checkshot-unit",
      paramLabel = "m|ft",
      description = "The unit of the table's depths. Default: as stated, or the log's.")
  private @Nullable LengthUnit depthUnit;

  @Option(
      names = "--deviation",
      paramLabel = "FILE",
      description = "The hole's path: MD with inclination and azimuth, or with TVD.")
  private @Nullable Path deviation;

  @Option(
      names = "--deviation-unit",
      paramLabel = "m|ft",
      description =
          "The unit of the deviation file's depths, if it states none. Default: the log's.")
  private @Nullable LengthUnit deviationUnit;

  @Option(
      names = "--kb",
      paramLabel = "METRES",
      description = "The elevation of KB above sea level. Default: as stated.")
  private @Nullable Double rigFloor;

  @Option(
      names = "--well-name",
      paramLabel = "NAME",
      description = "The well's name in the time-depth and deviation files. Default: the log's.")
  private @Nullable String name;

  WellFiles applyTo(LogFile log) {
    if (rigFloor != null && !Double.isFinite(rigFloor)) {
      throw new BadInputException("--kb must be a number of metres.");
    }
    Wellhead named = name == null ? Wellhead.UNKNOWN : Wellhead.UNKNOWN.named(new WellName(name));
    return new WellFiles(
        log,
        Timing.of(
            log.path(),
            timeDepth,
            new CheckshotChoices(depthKind, unitOf(depthUnit), timeKind, shift),
            anchor),
        Optional.ofNullable(deviation).map(path -> new DeviationFile(path, unitOf(deviationUnit))),
        rigFloor == null ? named : named.withRigFloor(rigFloor));
  }

  private static @Nullable Unit unitOf(@Nullable LengthUnit length) {
    return length == null ? null : length.unit();
  }
}
