package org.avoj.cli;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.api.Catalog;
import org.avoj.batch.demo.Demo;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.run.JobRunner;
import org.avoj.survey.setting.JobKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Model two gas fields, take them to attributes and maps, and compare those with the"
            + " truth.")
final class DemoCommand implements Runnable {
  static final Path FOLDER = Path.of("avoj-demo");

  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the stacks and results. Default: avoj-demo.")
  private Path out = FOLDER;

  @Mixin private final OutputOptions output = new OutputOptions();

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Listener listener = terminal.listener(output.verbosity());
    Catalog catalog = terminal.catalog();
    boolean overwrite = output.overwrite || Demo.isIn(out);
    Path job = Demo.write(out, catalog, overwrite, listener);
    new JobRunner(catalog, new LocalEngine(), listener)
        .run(JobDocument.read(job).set(JobKey.OVERWRITE, overwrite));

    terminal.print(
        "A dome of gas sand over brine sand, under shale. At the top of the reservoir:\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "Gas: estimated", "true", "  Brine: estimated", "true"));
    for (Demo.Comparison row : Demo.compare(out, catalog)) {
      rows.add(
          List.of(
              row.gas().attribute().displayName(),
              format("%14.3f", row.gas().estimate()),
              format("%.3f", row.gas().truth()),
              format("%18.3f", row.brine().estimate()),
              format("%.3f", row.brine().truth())));
    }
    terminal.table(rows);
    terminal.print(
        "\nThe ratios are weak-contrast estimates: on gas they point the right way, but fall"
            + " short.");
    terminal.print("Pictures: " + out.resolve("report.html"));
    terminal.print("Job:      " + job);
    DemoPath path = new DemoPath(out, catalog);
    path.follow(output.overwrite, listener);
    path.tell(terminal);
  }
}
