package org.avoj.batch.run;

import static org.avoj.api.internal.Words.counted;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.avoj.analysis.review.ResultCode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.TieVerdict;
import org.avoj.report.run.RunReport;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;

/**
 * Tells a listener the few warnings of a run that matter most, and leaves the rest to its report.
 * It speaks before the work, so that a long run can be stopped, and again after it.
 */
final class WarningFilter {
  /** How many warnings are told before the work, and how many after it. */
  private static final int FEW = 3;

  private final Findings findings;
  private final Listener listener;
  private final boolean hasReport;
  private final Set<Finding> told = new HashSet<>();
  private List<Finding> withheld = List.of();

  /** Without a report, every warning is told but a tie's, of which the verdict is enough. */
  WarningFilter(Findings findings, Listener listener, boolean hasReport) {
    this.findings = findings;
    this.listener = listener;
    this.hasReport = hasReport;
  }

  /** Mutes wait, since the work shows how much they matter. */
  void beforeWork() {
    tell(finding -> finding.kind() != Finding.Kind.MUTE);
  }

  void afterWork() {
    tell(finding -> true);
    int more = withheld.size();
    if (more > 0) {
      listener.tell(
          ResultCode.RESULT_MORE_WARNINGS.warning(
              "%s has %s.", RunReport.FILE, counted(more, "more warning")));
    }
  }

  /** The report of a run is no place to learn that its folder holds files that mislead. */
  private static boolean isNeverWithheld(Finding warning) {
    return warning.impact() == Impact.WHOLE
        || warning.kind() == Finding.Kind.RESULT
        || warning.kind() == Finding.Kind.GUESS
        || TieVerdict.isDoubt(warning);
  }

  /** The warnings by rank, with the tie's verdict in place of its doubts. */
  private Stream<Finding> warnings() {
    List<Finding> ranked = findings.ranked();
    return listener.wantsEveryFinding()
        ? ranked.stream()
        : Stream.concat(
                ranked.stream().filter(finding -> !TieVerdict.isDoubt(finding)),
                TieVerdict.of(ranked).stream())
            .sorted(Comparator.comparing(Finding::impact).reversed());
  }

  private void tell(Predicate<Finding> isDue) {
    findings.all().stream()
        .filter(isDue.and(listener::wantsAsNote))
        .filter(told::add)
        .forEach(listener::tell);
    List<Finding> untold =
        warnings().filter(isDue.and(finding -> !told.contains(finding))).toList();
    // What was withheld before stays so, and so does all that weighs less.
    Impact least = withheld.isEmpty() ? Impact.SLIGHT : withheld.get(0).impact();
    List<Finding> fresh = untold.stream().filter(finding -> !withheld.contains(finding)).toList();
    for (int rank = 0; rank < fresh.size(); rank++) {
      Finding warning = fresh.get(rank);
      if (!hasReport
          || listener.wantsEveryFinding()
          || isNeverWithheld(warning)
          || (rank < FEW && warning.impact().compareTo(least) >= 0)) {
        told.add(warning);
        listener.tell(warning);
      }
    }
    withheld = untold.stream().filter(finding -> !told.contains(finding)).toList();
  }
}
