package org.avoj.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.batch.well.WellInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of one well of a tie. */
final class WellOptions {
  static final String WELL = "--well";

  @Option(
      names = WELL,
      required = true,
      paramLabel = "LOG",
      description =
          "LAS or CSV, with depth, Vp, Vs and density. Repeat it for more wells, each followed by"
              + " its own options: those under 'Well', 'Time and depth' and 'Log curves'.")
  private Path well = Path.of("");

  @Mixin private final TimeDepthOptions timeDepth = new TimeDepthOptions();

  @Option(
      names = "--at",
      paramLabel = "INLINE/CROSSLINE",
      description =
          "The position of the middle of the logs, not of the wellhead; or X/Y, or the CDP of a 2D"
              + " line. Default: by the X/Y in the well's files.")
  private @Nullable String at;

  @Option(
      names = "--wellhead",
      paramLabel = "POSITION",
      description =
          "The position of the wellhead, written as for --at. The logs are placed along"
              + " --deviation.")
  private @Nullable String wellhead;

  @Option(
      names = "--tops",
      paramLabel = "FILE",
      description = "Formation tops, to draw and to save.")
  private @Nullable Path tops;

  @Option(
      names = "--depths",
      paramLabel = "A-B",
      description = "Tie only these depths, in the log's unit.")
  private @Nullable String depths;

  @Option(
      names = "--blind",
      description = "Keep this well out of the tie. It tests the tie, and is drawn with the rest.")
  private boolean blind;

  @Mixin private final LogOptions curves = new LogOptions();

  WellInput input() {
    return new WellInput(
        timeDepth.applyTo(curves.applyTo(well, depths)),
        at,
        wellhead,
        Optional.ofNullable(tops),
        blind);
  }
}
