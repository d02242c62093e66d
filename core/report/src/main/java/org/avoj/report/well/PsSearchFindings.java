package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.well.PsSearch;
import org.avoj.analysis.well.TieCode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Message;
import org.avoj.survey.well.PsAnchor;

/** The doubts about where a well lies in PS time. */
public final class PsSearchFindings {
  private PsSearchFindings() {}

  /** Empty if the search leaves no doubt. */
  public static Optional<Finding> doubt(PsSearch search) {
    PsAnchor anchor = search.anchor();
    String found =
        format(
            "The PS stacks match %s best with an average Vp/Vs of %.2f above its logs, but ",
            anchor.well(), anchor.vpvsAbove());
    if (search.rival().isPresent()) {
      double rival = search.rival().getAsDouble();
      return warning(
          found
              + format(
                  "%.2f fits nearly as well, and would move their events by %.0f ms.",
                  rival, Math.abs(rival - anchor.vpvsAbove()) / anchor.vpvsPerMs()));
    }
    return search.isChance()
        ? warning(
            found
                + format(
                    "in a search over %s so good a match could be chance.", PsSearch.VPVS_ABOVE))
        : Optional.empty();
  }

  /** What to do before a run, if any search is in doubt. */
  public static Optional<Message> remedy(List<PsSearch> searches) {
    return searches.stream().allMatch(PsSearch::isSure)
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "Where the logs lie in PS time is not settled. %s",
                TieAdvice.of(TieCode.TIE_PS_TIME_UNSURE)));
  }

  private static Optional<Finding> warning(String statement) {
    return Optional.of(TieAdvice.warning(TieCode.TIE_PS_TIME_UNSURE, statement));
  }
}
