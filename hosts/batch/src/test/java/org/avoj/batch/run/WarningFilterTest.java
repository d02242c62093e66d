package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.avoj.batch.engine.Listener;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;
import org.junit.jupiter.api.Test;

class WarningFilterTest {
  private final Findings findings = new Findings();
  private final List<String> heard = new ArrayList<>();
  private final Listener listener =
      new Listener() {
        @Override
        public void tell(Finding finding) {
          heard.add(finding.text());
        }
      };

  private void warn(String text, Impact impact) {
    findings.add(Finding.warning(Finding.Kind.TIE, text, "").withImpact(impact));
  }

  private void run(boolean hasReport) {
    findings.note(Finding.Kind.SCALE, "note");
    findings.add(Finding.warning(Finding.Kind.CLIPPING, "elsewhere", "").aside());
    findings.warn(Finding.Kind.MUTE, "mute", "");
    warn("slight", Impact.SLIGHT);
    warn("size 1", Impact.SIZE);
    warn("size 2", Impact.SIZE);
    warn("pattern", Impact.PATTERN);
    warn("whole", Impact.WHOLE);
    WarningFilter warningFilter = new WarningFilter(findings, listener, hasReport);
    warningFilter.beforeWork();
    warn("late and slight", Impact.SLIGHT);
    warningFilter.afterWork();
  }

  @Test
  void theWeightiestAreToldAndTheRestAreCounted() {
    run(true);
    assertThat(heard)
        .containsExactly(
            "note", "whole", "pattern", "size 1", "mute", "report.html has 3 more warnings.");
  }

  @Test
  void withoutAReportEveryWarningIsTold() {
    run(false);
    assertThat(heard).containsAll(findings.warnings()).hasSize(8);
  }

  @Test
  void noneThatCanSpoilTheWholeResultIsWithheld() {
    List.of("a", "b", "c", "d").forEach(text -> warn(text, Impact.WHOLE));
    run(true);
    assertThat(heard).contains("a", "b", "c", "d", "whole");
  }
}
