package org.avoj.batch.job;

import static org.avoj.api.internal.Words.counted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.avoj.analysis.well.TieCode;
import org.avoj.batch.engine.Listener;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;
import org.avoj.survey.setting.Message;

/** What a command that uses a calibration repeats of the warnings that were given with the tie. */
public final class TieVerdict {
  private TieVerdict() {}

  /** Whether a finding is a warning about a tie. */
  public static boolean isDoubt(Finding finding) {
    return finding.isWarning() && finding.code() instanceof TieCode;
  }

  /**
   * The gravest doubt among some findings, with a count of those left out. A doubt that could void
   * the whole result is never left out, nor is one whose gravity this release does not know.
   */
  public static List<Finding> of(List<Finding> findings) {
    List<Finding> doubts =
        findings.stream()
            .filter(TieVerdict::isDoubt)
            .sorted(Comparator.comparing(Finding::impact).reversed())
            .toList();
    List<Finding> kept = new ArrayList<>();
    for (Finding doubt : doubts) {
      if (kept.isEmpty() || doubt.impact() == Impact.WHOLE || doubt.code() == TieCode.TIE_OTHER) {
        kept.add(doubt);
      }
    }
    int more = doubts.size() - kept.size();
    if (more > 0) {
      Finding last = kept.remove(kept.size() - 1);
      kept.add(
          last.advising(
              last.remedy().then(Message.of("The tie has %s.", counted(more, "more warning")))));
    }
    return kept;
  }

  /** A listener that hears the verdict in place of a tie's doubts, unless it wants them all. */
  public static Listener toldTo(Listener listener) {
    if (listener.wantsEveryFinding()) {
      return listener;
    }
    return new Listener() {
      @Override
      public void tell(Finding finding) {
        listener.tell(finding);
      }

      @Override
      public void tell(Findings findings) {
        Findings others = new Findings();
        findings.all().stream().filter(finding -> !isDoubt(finding)).forEach(others::add);
        others.addAll(of(findings.all()));
        listener.tell(others);
      }

      @Override
      public Progress progress(String task, long total) {
        return listener.progress(task, total);
      }
    };
  }
}
