package org.avoj.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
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

  @Option(
      names = "--trust-calibration",
      description =
          "Use the calibration on stacks that cannot be shown to be those that were tied.")
  private @Nullable Boolean trustCalibration;

  @Mixin private final ConditioningOptions conditioning = new ConditioningOptions();

  @Option(
      names = "--deconvolve",
      description = "Make the stacks zero-phase and alike, with the calibration's wavelets.")
  private @Nullable Boolean deconvolve;

  @Mixin private final VpvsOption vpvs = new VpvsOption();

  @Option(
      names = "--background",
      paramLabel = "NAME=FILE",
      description =
          "A low-frequency cube of vp, vs or rho, instead of the wells' trend. Repeat. A unit that"
              + " the file does not state is given as in vp-unit=ft/s.")
  private @Nullable Map<String, String> background;

  @Option(
      names = "--attribute",
      paramLabel = "ID[:name=value,...]",
      description =
          "An attribute and its parameters; also outputs=value+sigma and as=NAME. Repeat.")
  private @Nullable List<String> attributes;

  @Option(
      names = "--horizon",
      paramLabel = "FILE",
      description =
          "Also map each output along the horizons in this file. The wells' trend hangs from one.")
  private @Nullable Path horizon;

  @Option(
      names = "--horizon-unit",
      paramLabel = "ms|s|m|ft|km",
      description = "The unit of its Z, whatever the file states.")
  private @Nullable String horizonUnit;

  @Option(
      names = "--horizon-positive",
      paramLabel = "down|up",
      description = "The direction in which its Z grows.")
  private @Nullable String horizonPositive;

  @Option(
      names = "--horizon-columns",
      paramLabel = "LIST",
      description = "Its columns in order, each inline, crossline, cdp, x, y, z, name or skip.")
  private @Nullable String horizonColumns;

  @Option(
      names = "--horizon-by",
      paramLabel = "lines|coordinates",
      description = "What places the picks that have both. Default: check one against the other.")
  private @Nullable String horizonBy;

  @Option(
      names = "--snap",
      arity = "0..1",
      fallbackValue = "extremum",
      paramLabel = "peak|trough",
      description = "Move each pick to the nearest peak, trough, or either, of a stack as stored.")
  private @Nullable String snap;

  @Option(
      names = "--snap-window",
      paramLabel = "MS",
      description = "The farthest that a pick may move. Default: 12.")
  private @Nullable Double snapWindow;

  @Option(
      names = "--snap-on",
      paramLabel = "ANGLE",
      description = "The stack to snap on. Default: the nearest-angle one.")
  private @Nullable String snapOn;

  @Option(
      names = "--slice",
      paramLabel = "MS",
      description = "Also map each output at this time, or depth. It needs no horizon.")
  private @Nullable Double slice;

  @Option(
      names = "--extract",
      paramLabel = "min|max|mean|rms",
      description = "Map this statistic of each output, over a window around each pick.")
  private @Nullable String extract;

  @Option(
      names = "--extract-window",
      paramLabel = "TOP,BASE",
      description = "That window, in ms from the pick, positive down. Default: -12,12.")
  private @Nullable String extractWindow;

  @Option(
      names = "--colour-range",
      paramLabel = "[NAME=]LOW,HIGH",
      description = "The ends of the maps' colour bar, for one result or for all main outputs.")
  private @Nullable List<String> colourRanges;

  @Option(
      names = "--window",
      paramLabel = "MS-MS",
      description = "Only these times or depths; the viewer opens on them.")
  private @Nullable String window;

  JobDocument job() {
    JobDocument job =
        jobFile == null
            ? JobDocument.empty()
            : JobDocument.read(Files.isDirectory(jobFile) ? jobFile.resolve("run.json") : jobFile);
    return conditioning
        .applyTo(vpvs.applyTo(scales.applyTo(stacks.applyTo(job))))
        .set(JobKey.TRUST_CALIBRATION, trustCalibration)
        .set(JobKey.DECONVOLVE, deconvolve)
        .set(JobKey.BACKGROUND, background)
        .set(JobKey.ATTRIBUTES, attributes)
        .set(JobKey.WINDOW, window)
        .set(JobKey.HORIZON, horizon)
        .set(JobKey.HORIZON_UNIT, horizonUnit)
        .set(JobKey.HORIZON_POSITIVE, horizonPositive)
        .set(JobKey.HORIZON_COLUMNS, horizonColumns)
        .set(JobKey.HORIZON_BY, horizonBy)
        .set(JobKey.SNAP, snap)
        .set(JobKey.SNAP_WINDOW, snapWindow)
        .set(JobKey.SNAP_ON, snapOn)
        .set(JobKey.SLICE, slice)
        .set(JobKey.EXTRACT, extract)
        .set(JobKey.EXTRACT_WINDOW, extractWindow)
        .set(JobKey.COLOUR_RANGE, colourRanges);
  }
}
