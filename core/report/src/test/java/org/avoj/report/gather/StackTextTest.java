package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.gather.StackingCode.STACKING_ALL_MUTED;
import static org.avoj.analysis.gather.StackingCode.STACKING_HOLES;
import static org.avoj.analysis.gather.StackingCode.STACKING_RANGE_UNFILLED;
import static org.avoj.analysis.gather.StackingCode.STACKING_STRETCH_GAPS;
import static org.avoj.analysis.gather.StackingCode.STACKING_STRETCH_LOSS;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.AngleHistory;
import org.avoj.analysis.gather.StackedAngles;
import org.avoj.api.WaveMode;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class StackTextTest {
  private static final Range ANGLE_RANGE = new Range(20, 30);
  private static final Range TIMES = new Range(400, 900);
  private static final StackText TEXT =
      new StackText(new StackDesign(List.of(ANGLE_RANGE), Moveout.HYPERBOLA, null), WaveMode.PP);
  private static final AngleHistory FILLED =
      new AngleHistory(new StackedAngles(TIMES, 25, 0, 0), List.of(), List.of());

  private static List<Finding> findings(
      double stretched, List<Range> emptied, long holes, AngleHistory history) {
    return TEXT.findings(
        new AngleCoverage(
            ANGLE_RANGE, Optional.of(TIMES), stretched, emptied, holes, history, List.of()));
  }

  private static Finding strayed(double degrees, double corrected) {
    StackedAngles span = new StackedAngles(TIMES, degrees, corrected, 0);
    return findings(0, List.of(), 0, new AngleHistory(span, List.of(), List.of(span))).get(0);
  }

  @Test
  void theStretchMuteMayTakeTwoPercentUnsaid() {
    assertThat(findings(0.019, List.of(), 0, FILLED)).isEmpty();
    assertThat(findings(0.021, List.of(), 0, FILLED))
        .extracting(Finding::code)
        .containsExactly(STACKING_STRETCH_LOSS);
  }

  @Test
  void gapsAndHolesAreSaid() {
    assertThat(findings(0, List.of(TIMES), 0, FILLED))
        .extracting(Finding::code)
        .containsExactly(STACKING_STRETCH_GAPS);
    assertThat(findings(0, List.of(), 1, FILLED))
        .extracting(Finding::code)
        .containsExactly(STACKING_HOLES);
  }

  @Test
  void aStackWithoutLiveSamplesIsSaid() {
    AngleCoverage empty =
        new AngleCoverage(ANGLE_RANGE, Optional.empty(), 0, List.of(), 0, FILLED, List.of());
    assertThat(TEXT.findings(empty)).extracting(Finding::code).containsExactly(STACKING_ALL_MUTED);
  }

  @Test
  void anUnfilledRangeIsAWarningOnlyIfItIsCommon() {
    assertThat(strayed(22, 0.01))
        .returns(STACKING_RANGE_UNFILLED, Finding::code)
        .returns(false, Finding::isWarning);
    assertThat(strayed(22, 0.03))
        .returns(STACKING_RANGE_UNFILLED, Finding::code)
        .returns(true, Finding::isWarning);
  }

  @Test
  void aRangeThatIsCutShouldBeNarrowedAndASparseOneWidened() {
    assertThat(strayed(22, 0.5).text()).contains("a narrower range, such as 20-24");
    assertThat(strayed(25, 0.5).text()).contains("a wider range");
  }
}
