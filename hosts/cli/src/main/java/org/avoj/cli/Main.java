package org.avoj.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.report.Version;
import org.avoj.survey.volume.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: picks the command, and turns failures into messages and exit codes. */
@Command(
    name = "avoj",
    description = "Rock-property ratios from seismic angle stacks.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Release.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show a stack trace with an error.")
  private boolean debug;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // No option has these types, and loading their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(args, new LocalEngine()));
  }

  /** Runs one command on the standard streams, and returns its exit code. */
  public static int run(String[] args, Engine engine) {
    return run(args, writer(FileDescriptor.out), writer(FileDescriptor.err), engine);
  }

  /** Runs one command, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err, Engine engine) {
    Terminal terminal = new Terminal(out, err);
    Map<String, Supplier<Runnable>> commands = commands(terminal, engine);

    Main main = new Main();
    CommandLine line = new CommandLine(main);
    // Building a command's model takes time, so only the one in use is built.
    boolean chosen =
        args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!chosen || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setHelpFactory(GroupedHelp::new)
        .setExecutionStrategy(parsed -> TypedPaths.checkAndRun(parsed, engine))
        .setParameterExceptionHandler((e, ignored) -> usageError(e, terminal))
        .setExecutionExceptionHandler((e, ignored, parsed) -> main.failure(e, terminal));
    try {
      int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
      if (code == 0 && out.checkError()) {
        terminal.error("Cannot write to standard output, so what was printed is incomplete.");
        return FAILURE;
      }
      return code;
    } catch (OutOfMemoryError | LinkageError e) {
      return main.failure(e, terminal);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The commands by name, in the order of the help. */
  static Map<String, Supplier<Runnable>> commands(Terminal terminal, Engine engine) {
    Map<String, Supplier<Runnable>> commands = new LinkedHashMap<>();
    commands.put("demo", () -> new DemoCommand(terminal));
    commands.put("list", () -> new ListCommand(terminal));
    commands.put("inspect", () -> new InspectCommand(terminal));
    commands.put("run", () -> new RunCommand(terminal, engine));
    commands.put("well", () -> new WellCommand(terminal));
    commands.put("calibrate", () -> new CalibrateCommand(terminal));
    commands.put("fluids", () -> new FluidsCommand(terminal));
    commands.put("track", () -> new TrackCommand(terminal));
    commands.put("model", () -> new ModelCommand(terminal));
    commands.put("velan", () -> new VelanCommand(terminal));
    commands.put("stack", () -> new StackCommand(terminal, engine));
    commands.put("view", () -> new ViewCommand(terminal));
    commands.put("opendtect", () -> new OpendTectCommand(terminal));
    commands.put("completion", () -> new CompletionCommand(terminal));
    return commands;
  }

  private static int usageError(CommandLine.ParameterException e, Terminal terminal) {
    terminal.error(
        explain(e) + " See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static String explain(CommandLine.ParameterException e) {
    if (e.getCause() instanceof BadInputException cause) {
      return String.valueOf(cause.getMessage());
    }
    if (FileNames.hasLostLetters(String.valueOf(e.getMessage()))) {
      return "An argument has letters that Java cannot read in this locale. Set LC_ALL=C.UTF-8.";
    }
    if (!(e instanceof CommandLine.UnmatchedArgumentException stray)) {
      return e.getMessage() + ".";
    }
    String word = stray.getUnmatched().get(0);
    Set<String> commands = e.getCommandLine().getSubcommands().keySet();
    if (Words.number(word).isPresent()) {
      return "'" + word + "' belongs to no option. Join a list with commas, as in --scale 1,2,3.";
    }
    if (!stray.isUnknownOption() && !commands.isEmpty()) {
      return "There is no command '" + word + "'. " + Words.suggestion(word, commands);
    }
    List<String> near = stray.getSuggestions();
    return e.getMessage()
        + (near.isEmpty() ? "." : ". Did you mean " + String.join(" or ", near) + "?");
  }

  private int failure(Throwable e, Terminal terminal) {
    if (e instanceof UncheckedIOException io) {
      terminal.error(
          io.getMessage()
              + ": "
              + OutputFolder.reason(requireNonNull(io.getCause()))
              + ". Try again once that is mended.");
    } else if (e instanceof OutOfMemoryError) {
      terminal.error(
          "Out of memory. Use fewer --threads, or allow more, as in AVOJ_JAVA_OPTS=-Xmx8g.");
    } else if (e instanceof BadInputException || e instanceof IllegalStateException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else {
      terminal.error("Unexpected failure: " + e + ". Add --debug for details.");
    }
    if (debug) {
      e.printStackTrace(terminal.err());
    }
    return e instanceof BadInputException ? BAD_INPUT : FAILURE;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.text()};
    }
  }
}
