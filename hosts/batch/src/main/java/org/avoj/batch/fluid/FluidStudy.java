package org.avoj.batch.fluid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.FluidFeasibility;
import org.avoj.analysis.fluid.FluidLogs;
import org.avoj.analysis.fluid.FluidSurvey;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.analysis.fluid.SurveyPlan;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.RockTrend;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.StaleResults;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.JsonInput;
import org.avoj.formats.well.LasWriter;
import org.avoj.report.Json;
import org.avoj.report.fluid.FluidAnswer;
import org.avoj.report.fluid.FluidsJson;
import org.avoj.report.fluid.FluidsPage;
import org.avoj.report.fluid.SubstitutionFindings;
import org.avoj.report.fluid.SubstitutionText;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.WellName;

/**
 * The workflow of {@code fluids}: substitutes a reservoir's fluids, and finds whether a survey
 * tells them apart.
 *
 * @param calibration the survey as tied
 * @param plan the survey if there is no tie
 */
public record FluidStudy(ReservoirLog well, Optional<Path> calibration, SurveyPlan plan) {
  public static final String PAGE = "fluids.html";
  public static final String TIE = "tie.json";
  private static final String JSON = "fluids.json";

  /** What was found, and the files that hold it. */
  public record Result(String answer, FluidDiscrimination discrimination, List<Path> files) {}

  /** Refuses a survey that is both tied and planned. */
  public FluidStudy {
    if (calibration.isPresent() && plan.isStated()) {
      throw new RefusalException(
          "%s has the survey's angles, wavelets and noise. Leave out either it, or %s, %s and %s.",
          JobKey.CALIBRATION,
          FluidSetting.ANGLES,
          FluidSetting.FREQUENCY,
          FluidSetting.SIGNAL_TO_NOISE);
    }
  }

  /** Writes all results into a folder, or none. */
  public Result writeTo(Path out, boolean overwrite, Catalog catalog, Listener listener) {
    WatchedInputs inputs =
        WatchedInputs.of(
            Stream.concat(Stream.of(well.file().path()), calibration.stream()).toList());
    Substitution logs = well.substitute();
    Findings findings = logs.log().findings();
    FluidSurvey survey =
        calibration.map(file -> tied(file, findings)).orElseGet(() -> planned(logs, findings));

    try (OutputFolder folder = OutputFolder.open(out, names(), inputs, overwrite, listener)) {
      StaleResults.in(out, names(), name -> name.equals(TIE) && holdsFluids(out.resolve(name)))
          .warning()
          .ifPresent(findings::add);
      listener.tell(findings);
      FluidDiscrimination found = FluidDiscrimination.of(logs, survey, catalog);
      String name =
          logs.log()
              .head()
              .name()
              .map(WellName::text)
              .orElse(OutputFolder.stemOf(well.file().path()));
      FluidFeasibility feasibility = FluidFeasibility.of(logs, survey, found, catalog);
      String answer = FluidAnswer.of(feasibility);
      folder.write(
          PAGE,
          FluidsPage.html(
              name, feasibility, SubstitutionText.conditions(logs, surveyText()), findings));
      for (PoreFluid fluid : PoreFluid.values()) {
        folder.write(
            lasName(fluid),
            LasWriter.text(logs.filledWith(fluid), name, SubstitutionText.remarks(logs, fluid)));
      }
      calibration.ifPresent(
          file -> folder.write(TIE, CalibrationFile.withFluids(file, found.model())));
      folder.write(
          JSON,
          Json.text(
              FluidsJson.of(
                  answer,
                  logs,
                  calibration.isPresent() ? Optional.empty() : Optional.of(plan),
                  found,
                  findings)));
      return new Result(answer, found, folder.commit());
    }
  }

  /** Tells the tie of an earlier study from a plain calibration of the same name. */
  private static boolean holdsFluids(Path tie) {
    try {
      return JsonInput.read(tie).has("fluids");
    } catch (BadInputException notATie) {
      return false;
    }
  }

  private String surveyText() {
    return calibration
        .map(file -> "as tied in " + OutputFolder.nameOf(file))
        .orElseGet(() -> SubstitutionText.survey(plan));
  }

  private List<String> names() {
    List<String> names =
        new ArrayList<>(Stream.of(PoreFluid.values()).map(FluidStudy::lasName).toList());
    calibration.ifPresent(file -> names.add(TIE));
    names.addAll(List.of(PAGE, JSON));
    return names;
  }

  private static String lasName(PoreFluid fluid) {
    return fluid.id() + ".las";
  }

  private FluidSurvey planned(FluidLogs logs, Findings findings) {
    SubstitutionFindings.of(plan).ifPresent(findings::add);
    return plan.over(logs);
  }

  private static FluidSurvey tied(Path file, Findings findings) {
    Calibration tie = CalibrationFile.read(file);
    Optional<RockTrend> trend = tie.control().trend();
    if (!tie.hasWavelets() || trend.isEmpty()) {
      throw new RefusalException(
          "%s lacks the wavelets, noise or rock trend that fluids are modelled with. %s again.",
          file, Command.CALIBRATE.use());
    }
    FluidSurvey survey =
        FluidSurvey.tied(
            tie.survey().stacks().stream().map(TiedStack::stack).toList(), trend.get());
    if (survey.stacks().stream().filter(stack -> stack.mode() == WaveMode.PP).count() < 2) {
      throw new RefusalException(
          "Telling fluids apart takes PP stacks at two or more angles, and %s has fewer. %s with"
              + " more stacks.",
          file, Command.CALIBRATE.use());
    }
    findings.addAll(tie.doubts(tie.conditioning()));
    return survey;
  }
}
