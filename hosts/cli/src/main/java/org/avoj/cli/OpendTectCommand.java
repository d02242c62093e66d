package org.avoj.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.BetweenBeds;
import org.avoj.analysis.attribute.ReservoirFluids;
import org.avoj.analysis.review.ResultCode;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.BadInputException;
import org.avoj.api.Kernels;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.StaleResults;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.Scaling;
import org.avoj.batch.job.StackFile;
import org.avoj.opendtect.Installation;
import org.avoj.opendtect.Launchers;
import org.avoj.opendtect.Recommended;
import org.avoj.opendtect.Tie;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make the attributes available in OpendTect.")
final class OpendTectCommand implements Runnable {
  private final Terminal terminal;

  private enum Action {
    INSTALL
  }

  @Parameters(
      index = "0",
      paramLabel = "install",
      description =
          "Write a launcher for each attribute that these angles allow, and an attribute set.")
  @SuppressWarnings("UnusedVariable") // It has one value, which picocli checks.
  private Action action = Action.INSTALL;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "The folder for the launchers. Its path must have no space.")
  private Path folder = Path.of("");

  @Option(
      names = "--angles",
      split = ",",
      paramLabel = "ANGLE",
      description =
          "The angles or ranges of the PP stacks, as in 12,24,36; or 30@0,30@60,30@120 for"
              + " sectors.")
  private List<String> angles = new ArrayList<>();

  @Option(
      names = "--ps-angles",
      split = ",",
      paramLabel = "ANGLE",
      description = "The angles or ranges of the PS stacks.")
  private List<String> psAngles = new ArrayList<>();

  @Mixin private final JobOptions scales = JobOptions.of().with(JobKey.SCALE, JobKey.CALIBRATION);
  @Mixin private final OutputOptions output = new OutputOptions();

  OpendTectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Listener listener = terminal.listener(output.verbosity());
    Job job = scales.job();
    Scaling scaling = job.input().scaling();
    List<AngleStack> stacks =
        scaled(
            Stream.concat(stacks(WaveMode.PP, angles), stacks(WaveMode.PS, psAngles)).toList(),
            scaling,
            listener);
    Optional<Tie> tie =
        scaling instanceof Scaling.Calibrated tied
            ? Optional.of(new LauncherCalibration(tied.calibration()).keptIn(folder, stacks))
            : Optional.empty();
    List<Installation> installations = new ArrayList<>();
    for (Attribute attribute : terminal.catalog().attributes()) {
      Settings defaults = scaling.defaults(attribute.descriptor());
      Settings settings = BetweenBeds.whereNeeded(attribute, stacks, defaults).orElse(defaults);
      Availability availability = Kernels.availability(attribute, stacks, settings);
      availability
          .reason()
          .ifPresentOrElse(
              reason ->
                  listener.tell(
                      CommandCode.INSTALL_UNAVAILABLE.note(
                          "No launcher for %s: %s",
                          attribute.descriptor().id(),
                          ReservoirFluids.advised(reason, attribute.descriptor(), settings))),
              () ->
                  installations.add(
                      new Installation(
                          attribute,
                          availability.stacksRead().stream().map(stacks::get).toList(),
                          settings,
                          tie)));
    }
    if (installations.isEmpty()) {
      throw new BadInputException(
          "No attribute can run on these stacks. Give the angles of more, as in --angles"
              + " 12,24,36.");
    }
    if (tie.isPresent()) {
      installations.stream().flatMap(OpendTectCommand::doubts).forEach(listener::tell);
    }
    installations.stream()
        .map(installed -> installed.attribute().descriptor())
        .filter(ReservoirFluids::areWeighedBy)
        .forEach(
            weighing ->
                listener.tell(
                    ResultCode.RESULT_ONLY_AT_TOP.note(
                        "%s holds only at the top of the reservoir that was modelled, so show it on"
                            + " that horizon.",
                        weighing.id())));
    Recommended recommended =
        scaling instanceof Scaling.Calibrated tied
            ? new LauncherCalibration(tied.calibration()).recommended()
            : Recommended.NONE;
    Launchers launchers = new Launchers(folder, installations, recommended);
    write(launchers.files(), job.inputFiles(), listener);
    launchers.rehearse();
    explain(launchers, installations, listener);
  }

  /** OpendTect does not say which output it wants, so doubts about single ones are told here. */
  static Stream<Finding> doubts(Installation installation) {
    String id = installation.attribute().descriptor().id();
    return installation.cautions().stream()
        .map(
            c ->
                CommandCode.INSTALL_CAUTION
                    .warning("%s: %s", id, c.statement())
                    .advising(c.remedy()));
  }

  private static Stream<AngleStack> stacks(WaveMode mode, List<String> angles) {
    return angles.stream().map(text -> StackFile.parse("input", mode, text, "An angle"));
  }

  private static List<AngleStack> scaled(
      List<AngleStack> stacks, Scaling scaling, Listener listener) {
    if (scaling instanceof Scaling.Given given) {
      return given.applyTo(stacks);
    }
    if (scaling instanceof Scaling.Calibrated tie) {
      return new LauncherCalibration(tie.calibration()).applyTo(stacks, listener);
    }
    if (scaling instanceof Scaling.Rms) {
      throw new BadInputException(
          "--scale rms needs the stacks themselves. Run avoj run with it once, and give the scale"
              + " that its run.json records.");
    }
    listener.tell(
        CommandCode.INSTALL_UNSCALED
            .warning("No --scale or --calibration was given, so the scale fields start at 1.")
            .advising("Unless the stacks hold reflection coefficients, set them in OpendTect."));
    return stacks;
  }

  private void write(Map<String, String> files, List<Path> inputs, Listener listener) {
    List<String> names =
        Stream.concat(Stream.of(Launchers.ARCHIVE), files.keySet().stream()).toList();
    try (OutputFolder target =
        OutputFolder.open(folder, names, inputs, output.overwrite, listener)) {
      files.forEach(
          (name, text) -> {
            target.write(name, text);
            target.draft(name).toFile().setExecutable(name.endsWith(".sh"), false);
          });
      target.commit();
    }
    StaleResults.in(folder, names, name -> Launchers.isLauncher(folder.resolve(name)))
        .warning()
        .ifPresent(listener::tell);
  }

  private void explain(Launchers launchers, List<Installation> installations, Listener listener) {
    Path absolute = folder.toAbsolutePath().normalize();
    boolean windows = File.separatorChar == '\\';
    if (!windows && absolute.toString().contains(" ")) {
      listener.tell(
          CommandCode.INSTALL_SPACE_IN_PATH
              .warning("OpendTect on Linux cannot start a file whose path has a space.")
              .advising("Install into another folder than %s.", absolute));
    }
    terminal.print(
        "In OpendTect, open the attribute editor (Analysis > Attributes), and load this set with"
            + " its File > Import > From File:\n");
    terminal.print("  " + absolute.resolve(Launchers.ATTRIBUTE_SET) + "\n");
    terminal.print(
        "The prompt fills every input with the same cube, so choose each stack's own. Do not use"
            + " Survey > Import > Attribute Set, which saves an empty set.\n");
    terminal.print(
        "To add one attribute to a set of your own, choose External Attribute, and enter:\n");
    terminal.print(
        windows ? "Interpreter:   the same file as External File" : "Interpreter:   /bin/sh");
    terminal.print("External File: one of these\n");
    terminal.table(
        installations.stream()
            .map(
                i ->
                    List.of(
                        "  " + i.attribute().descriptor().displayName(),
                        launchers.externalFile(i).toString()))
            .toList());
    terminal.print(
        "\n"
            + "Choose your stacks as the inputs, in the order of their angle fields. Angles, scales"
            + " and parameters can be changed there. Launchers from avoj 0.1.0 must be installed"
            + " again, into their folder.");
  }
}
