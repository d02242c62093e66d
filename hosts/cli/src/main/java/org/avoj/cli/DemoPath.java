package org.avoj.cli;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.batch.demo.DemoField;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.report.plot.Pictures;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import picocli.CommandLine;

/**
 * A user's way from the demo's field to its maps. The commands that it runs are those it prints.
 */
final class DemoPath {
  private static final String HORIZON = "top-reservoir";
  private static final String RESULTS = "results";
  private static final String FLUIDS = "fluids";

  /** Marks a file of the field within a command. */
  private static final String IN_FIELD = "@";

  private final Path folder;
  private final String lambdaRatio;
  private final String probability;

  /** A picture needs a font, unless it is an SVG. */
  private final String picture = Pictures.canWriteText() ? "png" : "svg";

  /** A command, and its options as they are printed, line by line. */
  private record Step(String name, Function<Terminal, Runnable> command, List<String> lines) {}

  /** The field has a folder of its own within the demo's. */
  DemoPath(Path demo, Catalog catalog) {
    folder = demo.resolve("field");
    lambdaRatio = TrueRatio.LAMBDA.attributeIn(catalog).descriptor().id();
    probability = catalog.estimating(Quantity.FLUID_PROBABILITY).orElseThrow().descriptor().id();
  }

  /** The job of the map, which is made first unless an earlier demo has left it. */
  JobDocument job() {
    Path record = folder.resolve(RESULTS).resolve("run.json");
    if (!DemoField.isIn(folder) || !Files.exists(record)) {
      follow(false, Listener.SILENT);
    }
    // The record spells out the parameters that its tie gave, which would outlast a new tie.
    return JobDocument.read(record).set(JobKey.ATTRIBUTES, List.of(lambdaRatio));
  }

  /** Models the field, and runs the commands in silence: their pages hold what they would say. */
  void follow(boolean mayOverwrite, Listener listener) {
    boolean overwrite = mayOverwrite || DemoField.isIn(folder);
    DemoField.write(folder, overwrite, listener);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (Step step : steps()) {
      Runnable command = step.command.apply(new Terminal(nowhere, nowhere));
      new CommandLine(command)
          .setExpandAtFiles(false)
          .parseArgs(
              Stream.of(
                      (String.join(" ", step.lines) + (overwrite ? " --overwrite" : "")).split(" "))
                  .map(word -> word.replace(IN_FIELD, folder + File.separator))
                  .toArray(String[]::new));
      command.run();
    }
  }

  /** Says how good the maps are, and how to make them again. */
  void tell(Terminal terminal) {
    DemoField.Score score = DemoField.score(map(lambdaRatio, "txt"));
    terminal.print(
        "\n"
            + "A faulted field, from unscaled, rotated and noisy stacks. λ-ratio at the top of the"
            + " sand:\n");
    terminal.table(
        List.of(
            List.of("", "Mapped", "true"),
            row(score.tied(), "brine, tied"),
            row(score.blind(), "gas, not in the tie")));
    terminal.print(
        format(
            "\n"
                + "At the blind well the map is %.0f%% off. It is above %s on %s of the gas, and on"
                + " %s of the brine.",
            100 * score.blind().relativeError(),
            plain(DemoField.Score.THRESHOLD),
            percent(score.gasFound()),
            percent(score.falseAlarms())));
    DemoField.Probabilities gas = DemoField.probabilities(map(probability, "txt"));
    terminal.print(
        format(
            "From the dry well alone, the probability of gas averages %.2f on the gas and %.2f on"
                + " the brine.",
            gas.onGas(), gas.onBrine()));
    terminal.print(
        format(
            "It is over a half on %s of the gas and %s of the brine, and undefined on %s of the"
                + " map.",
            percent(gas.gasFound()), percent(gas.falseAlarms()), percent(gas.undefined())));
    terminal.print("Maps:     " + map(lambdaRatio, picture) + ", " + map(probability, picture));
    terminal.print(
        "Evidence: "
            + folder.resolve(RESULTS).resolve("report.html")
            + ", "
            + folder.resolve("tie.html")
            + ", "
            + folder.resolve(FLUIDS).resolve("fluids.html"));
    terminal.print("\nTo make them again and explore them, in " + folder + ":\n");
    for (Step step : steps()) {
      terminal.print(
          "  avoj "
              + step.name
              + " "
              + String.join(" \\\n      ", step.lines).replace(IN_FIELD, "")
              + " --overwrite");
    }
    terminal.print("  avoj view " + RESULTS + "/run.json");
  }

  private List<Step> steps() {
    String stacks =
        DemoField.STACKS.stream()
            .map(stack -> "--pp " + plain(stack.angles().angle()) + "=@" + stack.angles().name())
            .collect(Collectors.joining(" "));
    String tied = stacks + " --calibration @" + FLUIDS + "/tie.json";
    Range reservoir = DemoField.TIED.reservoir();
    String horizon = "@" + HORIZON + ".txt";

    return List.of(
        new Step(
            "calibrate",
            CalibrateCommand::new,
            List.of(
                stacks, well(DemoField.TIED), well(DemoField.BLIND), "--blind --out @tie.json")),
        new Step(
            "fluids",
            FluidsCommand::new,
            List.of(
                format(
                    "@%s --reservoir %s-%s --in-situ brine --calibration @tie.json --out @%s",
                    DemoField.TIED.log(), plain(reservoir.from()), plain(reservoir.to()), FLUIDS))),
        new Step(
            "track",
            TrackCommand::new,
            List.of(tied, "--deconvolve --on 36 --seed " + DemoField.TOP + " --out " + horizon)),
        new Step(
            "run",
            terminal -> new RunCommand(terminal, new LocalEngine()),
            List.of(
                tied,
                // The gas has a strong, isolated top, which samples size better than beds do.
                format("--deconvolve --attribute %s --attribute %s", lambdaRatio, probability),
                "--horizon " + horizon + " --save-maps " + picture + " --out @" + RESULTS)));
  }

  private static String well(DemoField.Well well) {
    return format(
        "--well @%s --time-depth @%s --deviation @%s --tops @%s",
        well.log(), well.checkshots(), well.deviation(), DemoField.TOPS);
  }

  private Path map(String attribute, String extension) {
    return folder.resolve(RESULTS).resolve(attribute + "." + HORIZON + "." + extension);
  }

  private static List<String> row(DemoField.Reading reading, String role) {
    return List.of(
        reading.well() + ": " + role,
        format("%6.2f", reading.mapped()),
        format("%.2f", reading.truth()));
  }
}
