package org.avoj.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.model.Modelling;
import org.avoj.batch.model.SurveyModelling;
import org.avoj.report.model.Listing;
import org.avoj.report.model.ModelReport;
import org.avoj.report.model.SurveyText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Model the reflection coefficients and attributes of one interface or of a table of them,"
            + " or gathers over flat layers.")
final class ModelCommand implements Runnable {

  private final Terminal terminal;

  @Mixin private final RockOptions rocks = new RockOptions();

  @Option(
      names = "--interfaces",
      paramLabel = "TABLE",
      description =
          "Columns upper_vp to lower_rho; or gas_vp to shale_rho, for gas, brine and shale.")
  private @Nullable Path interfaces;

  @Option(
      names = "--angles",
      paramLabel = "A,B,...",
      description = "The angles to list. Default: 0 to 70 in steps of 5.")
  private @Nullable String angles;

  @Option(
      names = "--azimuths",
      paramLabel = "A,B,...",
      description = "In degrees clockwise from grid north. Default: some that suit the fractures.")
  private @Nullable String azimuths;

  @Mixin private final LayerOptions layers = new LayerOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "PAGE.html|DIR",
      description = "Also write a page with the plots. With --layers, the folder for the gathers.")
  private @Nullable Path out;

  @Mixin private final OutputOptions output = new OutputOptions();

  ModelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (layers.isAsked()) {
      survey();
      return;
    }
    ModelReport report = model();
    if (out != null) {
      output.writePage(
          out, "model.html", report.html(), Stream.ofNullable(interfaces).toList(), terminal);
    }
    if (json) {
      terminal.print(report.json());
      return;
    }
    report.listings().forEach(this::print);
    if (out == null) {
      listener().tell(CommandCode.COMMAND_PLOTS_OFFERED.note("Add --out model.html for plots."));
    }
  }

  private void survey() {
    if (interfaces != null || rocks.isGiven() || rocks.hasThomsen() || angles != null) {
      throw new BadInputException(
          "Gathers take their rocks from --layers and their angles from --offsets. Leave out"
              + " --upper, --lower, --interfaces and --angles, or else the options for gathers.");
    }
    SurveyText survey =
        layers.shoot(
            new SurveyModelling(output.overwrite, listener()),
            rocks.crackTheory(),
            azimuths(),
            out);
    if (json) {
      terminal.print(survey.json());
      return;
    }
    print(survey.reflectors());
    print(survey.files());
    terminal.print("Next:");
    survey.next(terminal.catalog()).forEach(command -> terminal.print("  " + command));
  }

  private void print(Listing listing) {
    terminal.print(listing.title());
    terminal.table(listing.rows());
    terminal.print("");
  }

  private ModelReport model() {
    List<Double> listed =
        angles == null
            ? IntStream.rangeClosed(0, 14).mapToObj(k -> 5.0 * k).toList()
            : NumberList.parse("--angles", angles, 1, 1000);
    if (listed.stream().anyMatch(angle -> angle < 0 || angle >= 90)) {
      throw new BadInputException("--angles must be from 0 to under 90, not " + angles + ".");
    }
    Modelling modelling = new Modelling(terminal.catalog(), listener());
    if (interfaces != null && !rocks.isGiven() && azimuths == null) {
      if (rocks.hasThomsen()) {
        listener()
            .tell(
                CommandCode.COMMAND_THOMSEN_IGNORED
                    .warning("A table of interfaces is modelled as isotropic.")
                    .advising("Thomsen's parameters need --upper and --lower."));
      }
      return modelling.ofTable(interfaces, listed);
    }
    if (interfaces != null || !rocks.isComplete()) {
      throw new BadInputException(
          "Give --upper and --lower, as in --upper 3270,1650,2.2 --lower 3040,1740,2.05; or else"
              + " --interfaces, which takes no fractures or azimuths.");
    }
    try {
      return modelling.ofInterface(
          rocks.upper(listener()), rocks.lower(listener()), listed, azimuths());
    } catch (IllegalArgumentException impossible) {
      throw new BadInputException(String.valueOf(impossible.getMessage()), impossible);
    }
  }

  private List<Double> azimuths() {
    return azimuths == null ? List.of() : NumberList.parse("--azimuths", azimuths, 1, 1000);
  }

  private Listener listener() {
    return terminal.listener(output.verbosity());
  }
}
