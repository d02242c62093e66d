package org.avoj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.api.internal.Words;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.gather.StackRequest;
import org.avoj.batch.gather.Stacking;
import org.avoj.physics.Moveout;
import org.avoj.report.gather.SectorText;
import org.avoj.report.gather.StackText;
import org.avoj.report.gather.StackedAnglesText;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackDesign;
import org.avoj.volumes.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Make angle stacks from offset gathers.")
final class StackCommand implements Runnable {
  private final Terminal terminal;
  private final Engine engine;

  private enum Law {
    HYPERBOLA,
    SHIFTED,
    BYUN,
    ETA,
    NONE
  }

  @Option(
      names = "--velocity",
      required = true,
      paramLabel = "FILE",
      description =
          "A table with columns cdp, time, vrms, and perhaps eta and an NMO ellipse (vfast, vslow,"
              + " fast_azimuth); ESSO V2, HANDVEL, Western or Seismic Unix picks; or a SEG-Y or ZGY"
              + " cube.")
  private Path velocity = Path.of("");

  @Option(
      names = "--vpvs",
      paramLabel = "FILE|NUMBER",
      description =
          "For PS gathers, beside the PP velocities: a table of PP time and interval Vp/Vs, or one"
              + " value.")
  private @Nullable String vpvs;

  @Option(
      names = "--moveout",
      paramLabel = "hyperbola|shifted|byun|eta|none",
      description =
          "The moveout law, or none for gathers that are flat already. Default: hyperbola."
              + " PS rays are traced, through isotropic layers or with eta through VTI ones.")
  private Law moveout = Law.HYPERBOLA;

  @Option(
      names = "--angles",
      required = true,
      split = ",",
      paramLabel = "A-B",
      description = "A range of degrees for each stack, as in 0-10,40-50.")
  private List<String> angles = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the stacks and their job.json.")
  private Path out = Path.of("");

  @Option(
      names = "--stretch-mute",
      paramLabel = "PERCENT",
      description =
          "Drop samples that moveout stretches by more. The default spares all angles asked for.")
  private @Nullable Double stretchMute;

  @Option(
      names = "--angle-tolerance",
      paramLabel = "DEGREES|off",
      description =
          "Correct or mute samples whose traces stray further from the range's mean angle. It is"
              + " counted at 45°, and is wider nearer. Default: 1.")
  private @Nullable String angleTolerance;

  @Option(
      names = "--sectors",
      paramLabel = "N",
      description =
          "Split each stack into N sectors of azimuth, by the coordinates of source and receiver."
              + " The first is centred on grid north. azimuthal-avo needs 3 or more.")
  private int sectors = 1;

  @Option(
      names = "--format",
      paramLabel = "segy|zgy",
      description = "The format of the stacks. Default: segy.")
  private String format = ResultFormat.SEGY.word();

  @Mixin private final VelocityFileOptions velocityFile = new VelocityFileOptions();

  @Mixin private final GatherOptions gathers = new GatherOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  StackCommand(Terminal terminal, Engine engine) {
    this.terminal = terminal;
    this.engine = engine;
  }

  @Override
  public void run() {
    StackRequest request =
        new StackRequest(
            gathers.source(),
            velocity.toString(),
            velocityFile.options(),
            vpvs,
            design(),
            ResultFormat.named(format),
            out.toString());
    Stacking stacking =
        new Stacking(
            engine, gathers.threads(), output.overwrite, terminal.listener(output.verbosity()));
    List<AngleCoverage> stacks = stacking.run(request);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Angles", "Covers", "Corrected", "Muted", sectors > 1 ? "Sectors" : "File"));
    for (AngleCoverage stack : stacks) {
      rows.add(
          List.of(
              stack.angles() + "°",
              StackText.times(stack),
              Words.percent(stack.stacked().whole().corrected()),
              Words.percent(stack.stacked().whole().muted()),
              sectors > 1
                  ? stack.sectors().stream().filter(fill -> !fill.isEmpty()).count()
                      + " of "
                      + sectors
                  : request.file(stack.angles()).toString()));
    }
    terminal.table(StackedAnglesText.table(stacks));
    terminal.print("");
    terminal.table(rows);
    if (sectors > 1) {
      terminal.print("");
      terminal.table(SectorText.table(stacks, request::file));
    }
    terminal.print("\nNext: avoj run " + out.resolve(StackText.JOB) + " --attribute ID --out DIR");
  }

  private StackDesign design() {
    return new StackDesign(
        angles.stream().map(text -> Range.parse(text, "Each of --angles")).toList(),
        moveout == Law.NONE ? null : Moveout.valueOf(moveout.name()),
        stretchMute,
        angleTolerance(),
        sectors);
  }

  private double angleTolerance() {
    if (angleTolerance == null) {
      return StackDesign.DEFAULT_ANGLE_TOLERANCE;
    }
    return angleTolerance.equalsIgnoreCase("off")
        ? Double.POSITIVE_INFINITY
        : Words.number(angleTolerance).orElse(Double.NaN);
  }
}
