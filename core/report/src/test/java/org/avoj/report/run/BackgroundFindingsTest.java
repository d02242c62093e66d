package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.review.ResultCode.RESULT_CAUTION;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_DISALLOWED;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_EXTRAPOLATED;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_LOW;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_NOT_AS_TIED;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_OVERRIDDEN;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_SOURCE;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_VPVS_UNUSUAL;
import static org.avoj.report.run.SmallRun.stack;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.well.WellControl;
import org.junit.jupiter.api.Test;

/** The Vp/Vs of λ-ratio, on traces of 0-1196 ms. */
class BackgroundFindingsTest {
  private final SmallRun run = new SmallRun();

  private List<Finding> findings() {
    run.attribute = "lambda-ratio";
    return AttributeFindings.of(run.on(stack(30).pp(30), stack(30).pp(45)));
  }

  private List<Code> codesWith(double vpvs) {
    run.choices = settings -> settings.with(Quantity.VPVS, vpvs);
    return SmallRun.codes(findings());
  }

  private List<Finding> following(Field field) {
    Range range = field.range(Range.ALL);
    run.vpvs = Optional.of(field);
    run.choices = settings -> settings.varying(Quantity.VPVS, range.from(), range.to());
    return findings();
  }

  private static Profile rising(double first, double end) {
    return Profile.of(new double[] {0, end}, new double[] {first, 2.5});
  }

  @Test
  void aVpvsNearThePoleIsQuestionedByTheRunAndByTheAttribute() {
    assertThat(codesWith(1.45)).contains(BACKGROUND_VPVS_UNUSUAL, RESULT_CAUTION);
    assertThat(codesWith(2)).isEmpty();
    assertThat(codesWith(4.1)).containsExactly(BACKGROUND_VPVS_UNUSUAL);
  }

  @Test
  void aVpvsOtherThanTheCalibrationsIsQuestioned() {
    run.control = new WellControl(Optional.of(2.104), Optional.empty(), List.of());
    assertThat(codesWith(2.1)).isEmpty();
    assertThat(codesWith(2.11)).containsExactly(BACKGROUND_VPVS_NOT_AS_TIED);
  }

  @Test
  void anAttributeThatIgnoresTheJobsVpvsIsNamed() {
    run.vpvs = Optional.of(Profile.constant(2.2));
    assertThat(codesWith(2.2)).isEmpty();
    assertThat(codesWith(2)).containsExactly(BACKGROUND_VPVS_OVERRIDDEN);
  }

  @Test
  void extrapolatingLogsIsAWarningAndATableANote() {
    assertThat(SmallRun.codes(following(rising(2, 1180)))).containsExactly(BACKGROUND_VPVS_SOURCE);
    Finding ofLogs = following(rising(2, 1100)).get(1);
    Finding ofTable = following(rising(2, 1100).readFrom(Path.of("table"))).get(1);
    assertThat(SmallRun.codes(List.of(ofLogs, ofTable))).containsOnly(BACKGROUND_VPVS_EXTRAPOLATED);
    assertThat(ofLogs.isWarning()).isTrue();
    assertThat(ofLogs.scope().times()).isEqualTo(new Range(1100, 1196));
    assertThat(ofTable.isWarning()).isFalse();
  }

  @Test
  void aFieldThatFallsLowIsQuestionedAndThenDisallowed() {
    assertThat(SmallRun.codes(following(rising(1.56, 1200)))).doesNotContain(BACKGROUND_VPVS_LOW);
    assertThat(SmallRun.codes(following(rising(1.5, 1200))))
        .contains(BACKGROUND_VPVS_LOW)
        .doesNotContain(BACKGROUND_VPVS_DISALLOWED);
    assertThat(SmallRun.codes(following(rising(1.4, 1200)))).contains(BACKGROUND_VPVS_DISALLOWED);
  }
}
