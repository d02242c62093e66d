package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.condition.ScaleCode.SCALE_GIVEN;
import static org.avoj.analysis.review.QcCode.QC_CLIPPED;
import static org.avoj.analysis.review.QcCode.QC_MISALIGNED;
import static org.avoj.analysis.review.QcCode.QC_MUTED;
import static org.avoj.analysis.review.ResultCode.RESULT_MORE_WARNINGS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.avoj.analysis.review.ResultCode;
import org.avoj.analysis.well.TieCode;
import org.avoj.batch.engine.Listener;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.finding.Impact;
import org.junit.jupiter.api.Test;

class WarningFilterTest {
  private final Findings findings = new Findings();
  private final List<String> heard = new ArrayList<>();
  private final List<Code> codes = new ArrayList<>();
  private UnaryOperator<String> words = UnaryOperator.identity();
  private final Listener listener =
      new Listener() {
        @Override
        public void tell(Finding finding) {
          heard.add(finding.text());
          codes.add(finding.code());
        }
      };

  private void warn(String text, Impact impact) {
    Code code =
        switch (impact) {
          case SLIGHT -> ResultCode.RESULT_ANGLE_EXTRAPOLATED;
          case SIZE -> QC_CLIPPED;
          case PATTERN -> QC_MISALIGNED;
          case WHOLE -> TieCode.TIE_UNSETTLED;
        };
    findings.add(code.warning(words.apply(text)));
  }

  private void run(boolean hasReport) {
    findings.add(SCALE_GIVEN.note(words.apply("note")));
    findings.add(QC_CLIPPED.warning(words.apply("elsewhere")).aside());
    findings.add(QC_MUTED.warning(words.apply("mute")));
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
  void rewordingChangesNothingOfWhatIsTold() {
    words = text -> "The opposite polarity spoils all: run with --deconvolve. " + text;
    run(true);
    assertThat(heard)
        .startsWith(
            Stream.of("note", "whole", "pattern", "size 1", "mute")
                .map(words)
                .toArray(String[]::new))
        .hasSize(6);
    assertThat(codes).endsWith(QC_MUTED, RESULT_MORE_WARNINGS);
  }

  @Test
  void withoutAReportEveryWarningIsTold() {
    run(false);
    assertThat(heard).containsAll(findings.warnings()).hasSize(8);
    assertThat(codes).doesNotContain(RESULT_MORE_WARNINGS);
  }

  @Test
  void noneThatCanSpoilTheWholeResultIsWithheld() {
    List.of("a", "b", "c", "d").forEach(text -> warn(text, Impact.WHOLE));
    run(true);
    assertThat(heard).contains("a", "b", "c", "d", "whole");
  }
}
