package org.avoj.cli;

import static org.avoj.api.internal.Words.percent;

import java.util.List;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.run.JobRunner;
import org.avoj.batch.run.RunResult;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Compute attributes from angle stacks.")
final class RunCommand implements Runnable {
  private final Terminal terminal;
  private final Engine engine;

  @Mixin private final JobFile file = new JobFile();

  // Every command that writes has --overwrite, from OutputOptions.
  @Mixin private final JobOptions options = JobOptions.of(Group.values()).without(JobKey.OVERWRITE);

  @Mixin private final OutputOptions output = new OutputOptions();

  RunCommand(Terminal terminal, Engine engine) {
    this.terminal = terminal;
    this.engine = engine;
  }

  /** The job file, as the options override it. */
  JobDocument job() {
    return options.applyTo(file.read()).set(JobKey.OVERWRITE, output.overwrite ? true : null);
  }

  @Override
  public void run() {
    RunResult result =
        new JobRunner(terminal.catalog(), engine, terminal.listener(output.verbosity())).run(job());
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
