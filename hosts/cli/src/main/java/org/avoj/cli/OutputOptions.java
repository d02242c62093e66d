package org.avoj.cli;

import java.nio.file.Path;
import java.util.List;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.survey.setting.JobKey;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Options of every command that writes files. */
final class OutputOptions {
  boolean overwrite;

  @Option(names = "--quiet", description = "Show no progress and no notes. Warnings still show.")
  private boolean quiet;

  @Mixin private final VerboseOption verbose = new VerboseOption();

  @Spec
  void declare(CommandSpec spec) {
    spec.addOption(
        JobOptions.option(JobKey.OVERWRITE)
            .setter(
                new ISetter() {
                  @Override
                  public <T> T set(T value) {
                    overwrite = Boolean.TRUE.equals(value);
                    return value;
                  }
                })
            .build());
  }

  Verbosity verbosity() {
    return quiet ? Verbosity.QUIET : verbose.verbosity();
  }

  /** Writes one page: to {@code out} if that ends in .html, and otherwise into it as a folder. */
  void writePage(Path out, String defaultName, String html, List<Path> inputs, Terminal terminal) {
    Path page = out.toString().matches("(?i).*\\.html?") ? out : out.resolve(defaultName);
    try (OutputFolder folder =
        OutputFolder.around(page, List.of(), inputs, overwrite, terminal.listener(verbosity()))) {
      folder.write(OutputFolder.nameOf(page), html);
      folder.commit();
    }
    terminal.listener(verbosity()).tell(CommandCode.COMMAND_PAGE_WRITTEN.note("Wrote %s", page));
  }
}
