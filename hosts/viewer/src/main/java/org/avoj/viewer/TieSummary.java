package org.avoj.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.well.Accuracy;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.well.Calibrating;
import org.avoj.report.well.AccuracyText;
import org.avoj.report.well.CheckText;
import org.avoj.report.well.PsSearchFindings;
import org.avoj.report.well.TieText;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;

/**
 * A calibration that was saved, and what to tell of it.
 *
 * @param isSettled whether its polarity and scales can be relied on
 * @param paragraphs the verdict, then the warnings and the evidence
 * @param advice empty if no attribute could be scored
 */
record TieSummary(
    Path file, Path page, boolean isSettled, List<Message> paragraphs, Optional<TieAdvice> advice) {
  /** A job with this calibration, run as the tie advises. */
  JobDocument usedIn(JobDocument job, Catalog catalog) {
    JobDocument tied = job.copy().set(JobKey.CALIBRATION, file);
    return advice.map(best -> best.applyTo(tied, catalog)).orElse(tied);
  }

  /** The job's stacks and their conditioning, less all that came from an earlier tie. */
  static Job stacksOf(JobDocument job) {
    // Setting a scale drops the calibration, and each stack's own scale.
    JobDocument bare = job.copy().set(JobKey.SCALE, "1");
    Stream.of(JobKey.SCALE, JobKey.DECONVOLVE, JobKey.VPVS, JobKey.BACKGROUND)
        .forEach(bare::remove);
    return bare.parse();
  }

  /** Ties and saves, which takes some seconds. */
  static TieSummary of(Calibrating calibrating, Path file, boolean overwrite) {
    Findings findings = new Findings();
    Calibrating.Outcome outcome =
        calibrating.run(
            file,
            overwrite,
            new Listener() {
              @Override
              public void tell(Finding finding) {
                findings.add(finding);
              }
            });
    SurveyTie tie = outcome.tie();
    Optional<Message> remedy =
        outcome.faults().stream()
            .findFirst()
            .map(Finding::remedy)
            .or(() -> PsSearchFindings.remedy(outcome.psSearches()))
            .or(() -> TieText.remedy(tie));
    Accuracy accuracy = outcome.check().accuracy();
    Optional<TieAdvice> advice =
        accuracy
            .recommendation()
            .flatMap(best -> accuracy.lead().map(lead -> new TieAdvice(best, lead)));
    List<Message> paragraphs = new ArrayList<>();
    paragraphs.add(Message.of(TieText.summary(tie, outcome.numbering())));
    remedy.ifPresent(how -> paragraphs.add(Message.of("Settle it before you make a map. %s", how)));

    outcome.blind().forEach(well -> paragraphs.add(Message.of("%s", CheckText.blind(well))));
    advice.ifPresent(best -> paragraphs.add(Message.of("%s", best.text())));
    findings
        .ranked()
        .forEach(warning -> paragraphs.add(Message.of("Warning: %s", warning.message())));
    paragraphs.add(lines(TieText.table(tie)));
    if (tie.wells().size() > 1) {
      paragraphs.add(lines(TieText.wellTable(tie)));
    }

    if (!accuracy.scores().isEmpty()) {
      List<List<String>> errors = AccuracyText.table(accuracy);
      paragraphs.add(Message.of("%s:\n%s", errors.get(0).get(0), lines(errors)));
    }
    paragraphs.add(Message.of("%s", AccuracyText.summary(outcome.check())));
    CheckText.notes(outcome.check()).forEach(note -> paragraphs.add(Message.of("%s", note)));

    paragraphs.add(Message.of("Saved as %s, and drawn in %s", file, outcome.page()));
    return new TieSummary(file, outcome.page(), remedy.isEmpty(), paragraphs, advice);
  }

  /** Each row of a table on a line, with its figures after their headings. */
  private static Message lines(List<List<String>> table) {
    List<String> headings = table.get(0);
    return Message.of(
        "%s",
        table.stream()
            .skip(1)
            .map(
                row ->
                    IntStream.range(1, row.size())
                        .mapToObj(c -> headings.get(c).toLowerCase(Locale.ROOT) + " " + row.get(c))
                        .collect(Collectors.joining(", ", row.get(0) + ": ", "")))
            .collect(Collectors.joining("\n")));
  }
}
