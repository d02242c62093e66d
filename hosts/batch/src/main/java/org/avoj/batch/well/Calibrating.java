package org.avoj.batch.well;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.review.StackQc;
import org.avoj.analysis.well.BlindWell;
import org.avoj.analysis.well.FillingEffect;
import org.avoj.analysis.well.PsSearch;
import org.avoj.analysis.well.RepeatedWells;
import org.avoj.analysis.well.SiteReader;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TieSetup;
import org.avoj.analysis.well.TracePanel;
import org.avoj.analysis.well.UntiedStackException;
import org.avoj.analysis.well.Well;
import org.avoj.analysis.well.WellSite;
import org.avoj.api.Catalog;
import org.avoj.api.Sectors;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.report.run.StackQcFindings;
import org.avoj.report.well.AccuracyText;
import org.avoj.report.well.CheckJson;
import org.avoj.report.well.PsSearchFindings;
import org.avoj.report.well.TieFindings;
import org.avoj.report.well.TieJson;
import org.avoj.report.well.TiePage;
import org.avoj.report.well.VpvsFindings;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.WellLog;

/**
 * The workflow of {@code calibrate}: ties a job's stacks to some wells, and writes the calibration
 * and its page.
 */
public record Calibrating(Job job, List<WellInput> wells, TieChoices choices, Catalog catalog) {

  /**
   * The tie, its check against the logs, the wells kept out of it, any searches in PS time, the
   * numbering of its position, the page that shows it, and the faults of the stacks that forbid a
   * run.
   */
  public record Outcome(
      SurveyTie tie,
      TieCheck check,
      List<BlindWell> blind,
      List<PsSearch> psSearches,
      Numbering numbering,
      Path page,
      List<Finding> faults) {}

  /** Writes the calibration to {@code out}, and a page of the same name beside it. */
  public Outcome run(Path out, boolean overwrite, Listener listener) {
    List<WellInput> tied = wells.stream().filter(well -> !well.blind()).toList();
    List<WellInput> withheld = wells.stream().filter(WellInput::blind).toList();
    if (tied.isEmpty()) {
      throw new RefusalException(
          "Every well is %s, so none is left to tie. Add a %s without it.",
          WellSetting.BLIND, WellSetting.WELL);
    }
    WatchedInputs inputs = WatchedInputs.of(inputs());
    // Apart, so that no tied log is filled with what a blind one knows.
    List<WellLog> logs = logsOf(tied);
    List<WellLog> blindLogs = withheld.isEmpty() ? List.of() : logsOf(withheld);
    return Inputs.withSurvey(
        job.input(),
        listener,
        survey -> {
          Findings findings = survey.findings();

          Findings doubts = new Findings();
          List<Well> placed = place(survey, tied, logs, doubts);
          List<Well> apart = place(survey, withheld, blindLogs, findings);
          RepeatedWells.refuseAmong(Stream.concat(placed.stream(), apart.stream()).toList());
          List<PsSearch> searches = anchorPsTime(survey, placed);
          searches.forEach(search -> PsSearchFindings.doubt(search).ifPresent(doubts::add));

          PreparedSurvey prepared = Inputs.prepared(survey, job.input());
          SiteReader reader = new SiteReader(prepared);
          SurveyTie tie = tie(survey, placed, reader);
          List<WellSite> unseen = apart.stream().map(well -> reader.site(well, 0)).toList();
          TieCheck check = TieCheck.of(tie, unseen, catalog);
          List<BlindWell> blind = unseen.stream().map(site -> BlindWell.of(site, tie)).toList();
          AccuracyText.doubt(check.accuracy()).ifPresent(doubts::add);
          doubts.addAll(review(tie, reader, survey.numbering()).all());
          List<Finding> faults = StackQcFindings.doubts(StackQc.in(prepared), check);
          doubts.addAll(faults);
          findings.addAll(doubts.all());
          String page = OutputFolder.stemOf(out) + ".html";
          try (OutputFolder folder =
              OutputFolder.around(out, List.of(page), inputs, overwrite, listener)) {
            folder.write(
                page,
                TiePage.html(
                    tie,
                    check,
                    well -> TracePanel.around(well, reader),
                    survey.numbering(),
                    findings));
            folder.write(
                OutputFolder.nameOf(out),
                CalibrationFile.text(
                    Calibration.of(prepared, tie, check, blind, doubts.ranked()),
                    figures(survey, tie),
                    CheckJson.of(check)));
            folder.commit();
          }
          listener.tell(findings);
          return new Outcome(
              tie, check, blind, searches, survey.numbering(), out.resolveSibling(page), faults);
        });
  }

  /** For each stack, the figures of the tie of its angle. */
  private static List<JsonObject> figures(Survey survey, SurveyTie tie) {
    Sectors sectors = Sectors.of(survey.stacks());
    return survey.all().stream()
        .map(s -> TieJson.figures(tie.stacks().get(sectors.angleOf(s))))
        .toList();
  }

  private List<WellLog> logsOf(List<WellInput> some) {
    return LogFile.readAll(
        some.stream().map(well -> well.files().log()).toList(),
        choices.fillLogs(),
        choices.despike());
  }

  private List<Well> place(
      Survey survey, List<WellInput> some, List<WellLog> logs, Findings doubts) {
    if (survey.master().file().isDepth()) {
      throw new RefusalException(
          "A well tie needs stacks in time, and these are in depth. If their text header is wrong,"
              + " %s.",
          JobKey.DOMAIN.use("time"));
    }
    return IntStream.range(0, some.size())
        .mapToObj(w -> some.get(w).read(logs.get(w), survey, choices, doubts))
        .toList();
  }

  /** If the PS stacks are in PS time, finds the wells on them, and registers the survey by that. */
  private List<PsSearch> anchorPsTime(Survey survey, List<Well> placed) {
    Optional<Registration> registration = survey.registration();
    if (registration.isEmpty()) {
      return List.of();
    }
    List<PsSearch> searches = PsSearch.at(placed, survey, setup(survey));
    survey.register(
        registration.get().anchoredAt(searches.stream().map(PsSearch::anchor).toList()));
    return searches;
  }

  private TieSetup setup(Survey survey) {
    return new TieSetup(
        Sectors.of(survey.stacks()).averaged(),
        survey.sampling(),
        choices.maxShift(),
        choices.polarity());
  }

  private SurveyTie tie(Survey survey, List<Well> placed, SiteReader reader) {
    try {
      return SurveyTie.along(setup(survey), placed, reader);
    } catch (UntiedStackException e) {
      Well well = placed.get(e.well());
      throw new RefusalException(
          Message.of(
              "%s cannot be tied to %s at %s: from %.0f to %.0f ms the logs are too short, broken"
                  + " or flat, or the stack is dead. Tie more log, as with wider %s; check %s and"
                  + " the time-depth table; or leave the stack or the well out.",
              setup(survey).stacks().get(e.stack()),
              well.name(),
              well.position(),
              e.logged().from(),
              e.logged().to(),
              WellSetting.DEPTHS,
              WellSetting.AT),
          e);
    }
  }

  private static Findings review(SurveyTie tie, SiteReader reader, Numbering numbering) {
    Findings findings = TieFindings.of(tie);
    for (Well well : tie.wells().stream().map(tied -> tied.well()).toList()) {
      VpvsFindings.of(well.rocks()).forEach(finding -> findings.add(finding.in(well.log().path())));
    }
    tie.betterTraces(reader).forEach(better -> findings.add(TieFindings.of(better, numbering)));
    if (tie.wells().stream().anyMatch(tied -> tied.well().log().hasPredictions())) {
      findings.add(TieFindings.of(FillingEffect.of(tie)));
    }
    return findings;
  }

  private List<Path> inputs() {
    return Stream.concat(job.inputFiles().stream(), wells.stream().flatMap(WellInput::paths))
        .toList();
  }
}
