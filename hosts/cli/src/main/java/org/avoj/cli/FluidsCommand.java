package org.avoj.cli;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.Optional;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.fluid.FluidStudy;
import org.avoj.batch.job.TieVerdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Put brine, oil and gas in a well's reservoir, and see whether they would show.")
final class FluidsCommand implements Runnable {
  private static final int MOST_ANGLES = 12;

  private final Terminal terminal;

  @Parameters(paramLabel = "LOG", description = "LAS or CSV, with depth, Vp, Vs and density.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the page, its figures as JSON, and a log for each fluid.")
  private Path out = Path.of("");

  @Option(
      names = "--calibration",
      paramLabel = "TIE.json",
      description = "The survey as tied. DIR/tie.json is then this with the fluids added.")
  private @Nullable Path calibration;

  @Option(
      names = "--angles",
      paramLabel = "A,B,...",
      description = "Without a tie: the angles of the PP stacks. Default: 12,24,36.")
  private @Nullable String angles;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "Without a tie: the peak of the Ricker wavelet. Default: 30.")
  private @Nullable Double frequency;

  @Option(
      names = "--signal-to-noise",
      paramLabel = "RATIO",
      description =
          "Without a tie: the RMS of the nearest stack over that of the noise. Default: 4.")
  private @Nullable Double signalToNoise;

  @Mixin private final ReservoirOptions reservoir = new ReservoirOptions();
  @Mixin private final LogOptions curves = new LogOptions();
  @Mixin private final FillOption fill = new FillOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  FluidsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    SurveyPlan plan =
        SurveyPlan.of(
            Optional.ofNullable(angles)
                .map(text -> NumberList.parse("--angles", text, 2, MOST_ANGLES)),
            Optional.ofNullable(frequency),
            Optional.ofNullable(signalToNoise));
    FluidStudy.Result result =
        new FluidStudy(
                reservoir.applyTo(curves.applyTo(file, null), fill.wanted),
                Optional.ofNullable(calibration),
                plan)
            .writeTo(
                out,
                output.overwrite,
                terminal.catalog(),
                TieVerdict.toldTo(terminal.listener(output.verbosity())));
    terminal.print(result.answer());

    terminal.print(
        format(
            "Wrote %s in %s",
            result.files().stream().map(OutputFolder::nameOf).collect(joining(", ")), out));
    terminal.print(next(result.discrimination()));
  }

  private String next(FluidDiscrimination found) {
    if (!found.canTell(PoreFluid.GAS)) {
      return format(
          "Next: see why in %s. A map of the probability of gas would say little.",
          out.resolve(FluidStudy.PAGE));
    }
    return calibration == null
        ? "Next: tie the stacks with avoj calibrate, and give this command its --calibration."
        : format(
            "Next: avoj run STACKS --calibration %s --attribute fluid-probability --horizon TOP"
                + " --out DIR",
            out.resolve(FluidStudy.TIE));
  }
}
