package org.avoj.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.job.VpvsSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** The files and folders that a command line names, as they were typed. */
final class TypedPaths {
  private TypedPaths() {}

  /** Runs the command, unless the engine refuses one of its paths. */
  static int checkAndRun(ParseResult parsed, Engine engine) {
    try {
      in(parsed).forEach(engine::checkPath);
    } catch (RuntimeException e) {
      // Only this kind reaches the handler of failures.
      throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "", e);
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static Stream<String> in(ParseResult parsed) {
    return Stream.concat(
        parsed.matchedArgs().stream().distinct().flatMap(TypedPaths::in),
        parsed.subcommands().stream().flatMap(TypedPaths::in));
  }

  private static Stream<String> in(ArgSpec argument) {
    Stream<String> values = argument.originalStringValues().stream();
    if (List.of(argument.auxiliaryTypes()).contains(Path.class)) {
      return values;
    }
    if (argument.paramLabel().endsWith("=FILE")) {
      // A cube's unit is given by the same option, as in vp-unit=ft/s.
      return values
          .filter(value -> !value.contains("-unit="))
          .map(value -> value.substring(value.indexOf('=') + 1));
    }
    return argument.paramLabel().endsWith("FILE|NUMBER")
        ? values.filter(VpvsSource::namesFile)
        : Stream.empty();
  }
}
