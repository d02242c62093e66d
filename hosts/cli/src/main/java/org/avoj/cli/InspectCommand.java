package org.avoj.cli;

import java.nio.file.Path;
import org.avoj.analysis.inspect.Inspection;
import org.avoj.batch.inspect.Inspector;
import org.avoj.report.inspect.InspectionJson;
import org.avoj.report.inspect.InspectionText;
import org.avoj.survey.setting.JobKey.Group;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a file as avoj reads it.")
final class InspectCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "SEG-Y, ZGY, Seismic Unix, LAS, a horizon or a table.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private final JobOptions options = JobOptions.of(Group.HEADERS);

  @Mixin private final LogOptions curves = new LogOptions();

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Inspection inspection =
        Inspector.inspect(file, options.job().input().options(), curves.choices());
    terminal.listener(Verbosity.QUIET).tell(inspection.findings());
    if (json) {
      terminal.print(InspectionJson.of(inspection));
      return;
    }
    InspectionText text = new InspectionText(inspection);
    terminal.table(text.facts());
    if (!text.appendix().isEmpty()) {
      terminal.print("\n" + text.appendix());
    }
  }
}
