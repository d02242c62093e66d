package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.SHIFT;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.well.SyntheticWell;
import org.junit.jupiter.api.Test;

class SurveyTieTest {
  private static final Position AT = new Position(11, 21);

  private final SyntheticWell truth = new SyntheticWell();
  private final Well well = new Well(truth.log(), Range.ALL, truth.timeOfDepth(0), AT);

  private static SurveyTie tie(Well well, float[][] traces, double maxShift) {
    return SurveyTie.of(
        new TieSetup(
            STACKS.stream().map(s -> s.withScale(1)).toList(),
            SAMPLING,
            maxShift,
            Optional.empty()),
        List.of(new WellSite(well, traces, List.of())));
  }

  @Test
  void hiddenScalesAndTheShiftComeBackOverManyDrawsOfTheNoise() {

    for (int seed = 6; seed < 22; seed++) {
      SurveyTie tie = tie(well, truth.traces(RICKER, 0.15, seed), 40);
      for (int s = 0; s < STACKS.size(); s++) {
        StackTie tied = tie.stacks().get(s);
        assertThat(tied.stack().scale()).isCloseTo(STACKS.get(s).scale(), withinPercentage(5));
        assertThat(tied.shift()).isCloseTo(SHIFT, within(0.6));
      }

      assertThat(tie.isSound()).isTrue();
      assertThat(tie.with(TieDoubt.ROTATED_PHASE)).isEmpty();
      assertThat(tie.vpvs()).isCloseTo(2, within(0.02));
    }
  }

  @Test
  void aTieOnASideLobeDoesNotClaimAPolarity() {
    float[][] traces = truth.traces(RICKER, 0.05, 6);
    // That moves the true shift to 44 ms, just beyond the search.
    Well early = new Well(truth.log(), Range.ALL, truth.timeOfDepth(-32), AT);
    SurveyTie onSideLobe = tie(early, traces, 40);
    assertThat(onSideLobe.isSound()).isFalse();
    assertThat(tie(early, traces, 60).stacks().get(0).stack().scale())
        .isCloseTo(-0.002, withinPercentage(5));
  }

  @Test
  void aMutedStackIsNamed() {
    float[][] traces = truth.traces(RICKER, 0.05, 6);
    Arrays.fill(traces[1], Float.NaN);
    assertThatThrownBy(() -> tie(well, traces, 40))
        .isInstanceOfSatisfying(
            UntiedStackException.class,
            e -> {
              assertThat(e.stack()).isEqualTo(1);
              assertThat(e.logged().from()).isEqualTo(200);
            });
  }
}
