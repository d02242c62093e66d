package org.avoj.cli;

import static org.avoj.api.internal.Words.counted;

import java.nio.file.Path;
import org.avoj.batch.gather.VelocityAnalysis;
import org.avoj.report.gather.EllipseText;
import org.avoj.signal.Range;
import org.avoj.signal.gather.ScanLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Pick stacking velocities on offset gathers.")
final class VelanCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "VELOCITIES",
      description = "The table of picks. A page of the same name goes beside it.")
  private Path out = Path.of("");

  @Option(
      names = "--eta",
      description = "Scan the anellipticity too. It needs offsets of about twice the depth.")
  private boolean eta;

  @Option(
      names = "--azimuth",
      description =
          "Fit an NMO ellipse to each pick, by the coordinates of source and receiver. It needs"
              + " long offsets in three directions or more.")
  private boolean azimuth;

  @Option(
      names = "--velocities",
      paramLabel = "A-B",
      description = "The range to scan, in m/s. Default: 1400-6000.")
  private String velocities = "1400-6000";

  @Option(
      names = "--max-angle",
      paramLabel = "DEGREES",
      description = "The widest angle that takes part. Default: 50.")
  private double maxAngle = 50;

  @Option(
      names = "--every",
      paramLabel = "N",
      description =
          "Analyse one gather in N; in 3D, one line in N each way. Default: all, or about 500 of a"
              + " larger survey.")
  private @Nullable Integer every;

  @Mixin private final GatherOptions gathers = new GatherOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  VelanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    ScanLimits limits =
        new ScanLimits(Range.parse(velocities, "--velocities"), eta, maxAngle, azimuth);
    VelocityAnalysis.Outcome outcome =
        new VelocityAnalysis(
                limits, gathers.threads(), output.overwrite, terminal.listener(output.verbosity()))
            .run(gathers.source(), every, out);
    terminal.print(
        counted(outcome.scan().picks().size(), "pick")
            + " on "
            + counted(outcome.scan().picked().size(), "gather")
            + ": "
            + out);
    EllipseText.summary(outcome.scan()).ifPresent(terminal::print);
    terminal.print("Look at " + outcome.page() + " before you stack with them.");
  }
}
