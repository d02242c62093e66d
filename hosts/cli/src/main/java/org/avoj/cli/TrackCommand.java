package org.avoj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.track.Tracker;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.TieVerdict;
import org.avoj.batch.track.Tracking;
import org.avoj.report.well.TieText;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Follow an event from seeds, and write it as a horizon.")
final class TrackCommand implements Runnable {
  private final Terminal terminal;

  @Mixin
  private final JobOptions stacks =
      JobOptions.of(Group.STACKS, Group.CONDITIONING, Group.HEADERS)
          .with(JobKey.CALIBRATION, "A well tie, whose tops may then be seeds.")
          .with(
              JobKey.DECONVOLVE,
              "Track on the zero-phase stack, as a run with --deconvolve sees it.")
          .with(
              JobKey.TRUST_CALIBRATION,
              "Deconvolve stacks that cannot be shown to be those that were tied.");

  @Option(
      names = "--on",
      required = true,
      paramLabel = "ANGLE",
      description = "The stack to track on: the one where the event is clearest.")
  private String on = "";

  @Option(
      names = "--seed",
      required = true,
      paramLabel = "INLINE/CROSSLINE/MS",
      description = "A point on the event; CDP/MS on a 2D line; or the name of a well top. Repeat.")
  private List<String> seeds = new ArrayList<>();

  @Option(
      names = "--min-match",
      paramLabel = "R",
      description =
          "The least correlation between neighbouring traces. Default: "
              + Tracker.DEFAULT_MATCH
              + ".")
  private double minMatch = Tracker.DEFAULT_MATCH;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "HORIZON",
      description = "The table of picks.")
  private Path out = Path.of("");

  @Mixin private final OutputOptions output = new OutputOptions();

  TrackCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    JobDocument document = stacks.applyTo(JobDocument.empty());
    Job job = document.parse();
    new Tracking(Range.parse(on, "--on"), seeds, minMatch)
        .run(job, out, output.overwrite, TieVerdict.toldTo(terminal.listener(output.verbosity())))
        .forEach(terminal::print);
    terminal.print("Wrote " + out + ". To map along it, give the same stacks to:");
    terminal.print(
        "  avoj run"
            + document.text(JobKey.CALIBRATION).map(file -> " --calibration " + file).orElse("")
            + (job.input().conditioning().deconvolve() ? " --deconvolve" : "")
            + TieText.options(job.input().conditioning())
            + " --horizon "
            + out
            + " --attribute ID --maps-only --out maps");
  }
}
