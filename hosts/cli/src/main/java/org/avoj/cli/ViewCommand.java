package org.avoj.cli;

import org.avoj.api.Catalog;
import org.avoj.survey.setting.JobKey.Group;
import org.avoj.viewer.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Look at the attributes in a window. With no arguments, it offers the demo.")
final class ViewCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final JobFile file = new JobFile();
  @Mixin private final JobOptions options = JobOptions.of(Group.values()).without(Group.OUTPUT);

  ViewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Catalog catalog = terminal.catalog();
    Viewer.show(
        options.applyTo(file.read()),
        catalog,
        () -> new DemoPath(DemoCommand.FOLDER, catalog).job(),
        terminal.listener(Verbosity.VERBOSE));
  }
}
