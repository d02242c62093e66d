package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import org.avoj.batch.engine.LocalEngine;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class GroupedHelpTest {
  @Test
  void everyCommandEndsWithAnExampleOfItselfThatParses() {
    for (String command : allCommands().getSubcommands().keySet()) {
      String help = Avoj.run(command, "--help").succeeds().out();
      String example = help.substring(help.indexOf("Example:") + "Example:".length()).strip();
      assertThat(example).startsWith("avoj " + command);

      String[] args = example.replaceAll("^avoj |\\\\| > .*", "").split("\\s+", -1);
      assertThat(allCommands().parseArgs(args).subcommand().commandSpec().name())
          .isEqualTo(command);
    }
  }

  @Test
  void theStacksComeFirstAndTheOverridesOfHeadersLast() {
    String help = Avoj.run("run", "--help").succeeds().out();
    assertThat(help.lines().filter(line -> line.matches("[A-Z][a-z ]+:")))
        .startsWith("Stacks:")
        .endsWith("General:", "Overrides of file headers:", "Example:");
    assertThat(help)
        .containsSubsequence("Stacks:", "--pp=", "Conditioning:", "--align", "General:", "--debug");
  }

  private static CommandLine allCommands() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    CommandLine line = new CommandLine(CommandLine.Model.CommandSpec.create());
    Main.commands(new Terminal(nowhere, nowhere), new LocalEngine())
        .forEach((name, command) -> line.addSubcommand(name, command.get()));
    return line.setCaseInsensitiveEnumValuesAllowed(true);
  }
}
