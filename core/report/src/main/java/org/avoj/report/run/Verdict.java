package org.avoj.report.run;

import static org.avoj.api.internal.Words.counted;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;

/** How far a run's results can be trusted: a sentence, and at most three reasons for it. */
record Verdict(Findings findings) {
  private static final int FEW = 3;

  /**
   * The sentence and its reasons, the gravest first.
   *
   * @param atWells how the map fared at the wells, in a sentence that follows a space; or nothing
   */
  void addTo(Page page, String atWells) {
    List<Finding> ranked = findings.ranked();
    page.verdict(
            (ranked.isEmpty()
                    ? "None of avoj's checks raised a warning."
                    : sentence(ranked.get(0).impact()))
                + atWells
                + (further(false).isEmpty()
                    ? ""
                    : " The three gravest reasons are here, and the others follow the figures."))
        .worries(ranked.stream().limit(FEW).map(Finding::text).toList());
  }

  /** The other findings. Only slight warnings and notes are folded. */
  void addRestTo(Page page) {
    if (!further(false).isEmpty()) {
      page.heading("Further warnings").worries(further(false));
    }
    List<String> lesser = further(true);
    List<String> notes = findings.notes();
    String rest =
        Stream.of(
                lesser.isEmpty() ? "" : counted(lesser.size(), "slight warning"),
                notes.isEmpty() ? "" : counted(notes.size(), "note"))
            .filter(some -> !some.isEmpty())
            .collect(Collectors.joining(" and "));
    if (!rest.isEmpty()) {
      page.folded(rest, () -> page.worries(lesser).notes(notes));
    }
  }

  private List<String> further(boolean slight) {
    return findings.ranked().stream()
        .skip(FEW)
        .filter(found -> (found.impact() == Impact.SLIGHT) == slight)
        .map(Finding::text)
        .toList();
  }

  private static String sentence(Impact worst) {
    return switch (worst) {
      case WHOLE -> "Do not rely on these results until the first warning is settled.";
      case PATTERN -> "Some anomalies may be artefacts, and others may be hidden.";
      case SIZE -> "Anomalies may be too strong or too weak.";
      case SLIGHT -> "avoj's checks found only slight concerns.";
    };
  }
}
