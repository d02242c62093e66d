package org.avoj.cli;

import static org.avoj.api.internal.Words.percent;

import java.nio.file.Path;
import java.util.List;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.run.JobRunner;
import org.avoj.batch.run.RunResult;
import org.avoj.survey.setting.JobKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compute attributes from angle stacks.")
final class RunCommand implements Runnable {
  private final Terminal terminal;
  private final Engine engine;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results.")
  private @Nullable Path out;

  @Option(names = "--inlines", paramLabel = "A-B", description = "Only these inlines.")
  private @Nullable String inlines;

  @Option(
      names = "--crosslines",
      paramLabel = "A-B",
      description = "Only these crosslines, or CDPs of a 2D line.")
  private @Nullable String crosslines;

  @Option(
      names = "--maps-only",
      description = "Write no volumes, and read only the samples near the horizon.")
  private @Nullable Boolean mapsOnly;

  @Option(
      names = "--save-maps",
      paramLabel = "png,svg,irap,stand-ins",
      description =
          "Also save each map as a picture, or as an Irap classic grid. With stand-ins, also a"
              + " table of where other stacks stand in for a muted one.")
  private @Nullable List<String> saveMaps;

  @Option(
      names = "--undefined",
      paramLabel = "neutral|nan|NUMBER",
      description = "What to write for undefined samples. Default: neutral.")
  private @Nullable String undefined;

  @Option(
      names = "--format",
      paramLabel = "segy|zgy",
      description = "The format of the volumes. Default: that of the first stack.")
  private @Nullable String format;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(names = "--no-report", description = "Skip report.html.")
  private boolean noReport;

  @Option(
      names = "--resume",
      description = "Continue a run of the same job that was killed, interrupted or failed.")
  private @Nullable Boolean resume;

  @Mixin private final OutputOptions output = new OutputOptions();

  RunCommand(Terminal terminal, Engine engine) {
    this.terminal = terminal;
    this.engine = engine;
  }

  @Override
  public void run() {
    JobDocument job =
        input
            .job()
            .set(JobKey.OUT, out)
            .set(JobKey.INLINES, inlines)
            .set(JobKey.CROSSLINES, crosslines)
            .set(JobKey.MAPS_ONLY, mapsOnly)
            .set(JobKey.SAVE_MAPS, saveMaps)
            .set(JobKey.UNDEFINED, undefined)
            .set(JobKey.FORMAT, format)
            .set(JobKey.THREADS, threads)
            .set(JobKey.RESUME, resume)
            .set(JobKey.REPORT, noReport ? false : null)
            .set(JobKey.OVERWRITE, output.overwrite ? true : null);
    RunResult result =
        new JobRunner(terminal.catalog(), engine, terminal.listener(output.quiet)).run(job);
    terminal.table(
        result.files().stream()
            .map(
                file -> {
                  Double share = result.undefined().get(OutputFolder.nameOf(file));
                  return List.of(
                      file.toString(), share == null ? "" : percent(share) + " undefined");
                })
            .toList());
  }
}
