package org.avoj.report.run;

import static org.avoj.api.internal.Words.counted;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;

/**
 * How far a run's results can be trusted: a sentence, the few warnings behind it, and the rest
 * folded away.
 */
record Verdict(Findings findings) {
  private static final int FEW = 3;

  void addTo(Page page) {
    List<Finding> ranked = findings.ranked();
    int grave = (int) ranked.stream().filter(found -> found.impact() == Impact.WHOLE).count();
    int shown = Math.min(ranked.size(), Math.max(FEW, grave));
    List<String> texts = findings.warnings();
    List<String> lesser = texts.subList(shown, texts.size());
    List<String> notes = findings.notes();
    page.verdict(
            ranked.isEmpty()
                ? "None of avoj's checks raised a warning."
                : sentence(ranked.get(0).impact()))
        .worries(texts.subList(0, shown));
    String rest =
        Stream.of(
                lesser.isEmpty() ? "" : counted(lesser.size(), "more warning"),
                notes.isEmpty() ? "" : counted(notes.size(), "note"))
            .filter(some -> !some.isEmpty())
            .collect(Collectors.joining(" and "));
    if (!rest.isEmpty()) {
      page.folded(rest, () -> page.worries(lesser).notes(notes));
    }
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
