package org.avoj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.well.Blocking;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.batch.job.Job;
import org.avoj.batch.well.Calibrating;
import org.avoj.batch.well.TieChoices;
import org.avoj.batch.well.WellInput;
import org.avoj.report.well.AccuracyText;
import org.avoj.report.well.CheckText;
import org.avoj.report.well.PsSearchFindings;
import org.avoj.report.well.TieText;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.JobKey.Group;
import org.avoj.survey.setting.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    description = "Tie the stacks to wells, and find their polarity, scales and wavelets.",
    preprocessor = CalibrateCommand.LaterWells.class)
final class CalibrateCommand implements Runnable {
  private final Terminal terminal;
  private final List<WellOptions> laterWells = new ArrayList<>();

  @Mixin
  private final JobOptions stacks =
      JobOptions.of(Group.STACKS, Group.CONDITIONING, Group.HEADERS).without(JobKey.DECONVOLVE);

  @Mixin private final WellOptions firstWell = new WellOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "TIE.json",
      description = "The calibration file. A page of the same name goes beside it.")
  private Path out = Path.of("");

  @Option(
      names = "--search",
      paramLabel = "MS",
      description = "The largest shift between well and seismic to try. Default: 40.")
  private double search = TieChoices.DEFAULT.maxShift();

  @Option(
      names = "--polarity",
      paramLabel = "normal|reversed",
      description = "That of the PP stacks, if known. Normal: an impedance increase is a peak.")
  private @Nullable Polarity polarity;

  @Option(
      names = "--block",
      paramLabel = "LENGTH|off",
      converter = BlockingConverter.class,
      description =
          "Backus-average the logs over this length, in their unit. Default: 2 ms of two-way time.")
  private Blocking blocking = Blocking.DEFAULT;

  @Option(
      names = "--despike",
      paramLabel = "on|off",
      description = "Repair cycle skips and spikes in the sonic logs. Default: on.")
  private Switch despike = Switch.ON;

  @Mixin private final FillOption fill = new FillOption();

  @Option(
      names = "--map-unit",
      paramLabel = "m|ft",
      description = "The unit of the stacks' X and Y. Default: as stated, or m.")
  private @Nullable LengthUnit mapUnit;

  @Mixin private final OutputOptions output = new OutputOptions();

  CalibrateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Job job = stacks.job();
    List<WellInput> wells =
        Stream.concat(Stream.of(firstWell), laterWells.stream()).map(WellOptions::input).toList();
    TieChoices choices =
        new TieChoices(
            search,
            Optional.ofNullable(polarity),
            fill.wanted,
            Optional.ofNullable(mapUnit).map(LengthUnit::unit),
            blocking,
            despike == Switch.ON);
    Calibrating.Outcome outcome =
        new Calibrating(job, wells, choices, terminal.catalog())
            .run(out, output.overwrite, terminal.listener(output.verbosity()));

    SurveyTie tie = outcome.tie();
    terminal.table(TieText.table(tie));
    if (tie.wells().size() > 1) {
      terminal.print("");
      terminal.table(TieText.wellTable(tie));
    }
    print(outcome.check());
    terminal.print("\n" + TieText.summary(tie, outcome.numbering()));
    outcome.blind().forEach(well -> terminal.print(CheckText.blind(well)));
    Message best = AccuracyText.bestRun(outcome.check().accuracy(), job.input().conditioning());
    terminal.print(
        outcome.faults().stream()
            .findFirst()
            .map(fault -> Message.of("Do not run on these stacks yet. %s", fault.remedy()))
            .or(() -> PsSearchFindings.remedy(outcome.psSearches()))
            .or(() -> TieText.remedy(tie))
            .map(remedy -> remedy + " The tie is drawn in " + outcome.page())
            .orElse("Look at " + outcome.page() + ", then run with --calibration " + out + best));
  }

  private void print(TieCheck check) {
    List<List<String>> table = AccuracyText.table(check.accuracy());
    if (!table.isEmpty()) {
      terminal.print("");
      terminal.table(table);
    }
    terminal.print(AccuracyText.summary(check));
    CheckText.notes(check).forEach(terminal::print);
  }

  private enum Switch {
    ON,
    OFF
  }

  /** Reads a length, or "off". */
  static final class BlockingConverter implements CommandLine.ITypeConverter<Blocking> {
    @Override
    public Blocking convert(String text) {
      try {
        return text.equalsIgnoreCase("off")
            ? Blocking.OFF
            : Blocking.over(Double.parseDouble(text));
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is neither a positive length nor off");
      }
    }
  }

  /** Takes the wells after the first off the command line, and parses each on its own. */
  static final class LaterWells implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's interface has a Stack.
    public boolean preprocess(
        java.util.Stack<String> stack, CommandSpec spec, ArgSpec none, Map<String, Object> info) {
      List<String> args = new ArrayList<>(stack);
      Collections.reverse(args);
      WellArguments split = WellArguments.of(args);
      split
          .strayOption()
          .ifPresent(
              option -> {
                throw new ParameterException(
                    spec.commandLine(),
                    "With several wells, " + option + " must follow the --well that it belongs to");
              });
      for (List<String> own : split.later()) {
        ((CalibrateCommand) spec.userObject()).laterWells.add(parse(own, spec));
      }
      stack.clear();
      split.first().forEach(arg -> stack.add(0, arg));
      return false;
    }

    private static WellOptions parse(List<String> args, CommandSpec spec) {
      WellOptions options = new WellOptions();
      try {
        new CommandLine(options)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .parseArgs(args.toArray(String[]::new));
      } catch (ParameterException e) {
        throw new ParameterException(
            spec.commandLine(),
            "For "
                + String.join(" ", args.subList(0, Math.min(2, args.size())))
                + ": "
                + e.getMessage(),
            e);
      }
      return options;
    }
  }
}
