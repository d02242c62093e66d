package org.avoj.report.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.avoj.analysis.well.FillingEffect;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCode;
import org.avoj.analysis.well.TieSetup;
import org.avoj.analysis.well.TieVerdict;
import org.avoj.analysis.well.Well;
import org.avoj.analysis.well.WellSite;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellLog;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TieFindingsTest {
  private static final DoubleUnaryOperator QUARTER_TURN =
      t -> RICKER.applyAsDouble(t + 1) - RICKER.applyAsDouble(t - 1);

  private final SyntheticWell truth = new SyntheticWell();

  private SurveyTie tie(float[][] traces, double timeError, @Nullable Polarity polarity) {
    Well well =
        new Well(truth.log(), Range.ALL, truth.timeOfDepth(timeError), new Position(11, 21));
    return SurveyTie.of(
        new TieSetup(STACKS.subList(0, 2), SAMPLING, 40, Optional.ofNullable(polarity)),
        List.of(new WellSite(well, traces, List.of())));
  }

  private static String warnings(SurveyTie tie) {
    return String.join("\n", TieFindings.of(tie).warnings());
  }

  private static List<Code> codes(SurveyTie tie) {
    return TieFindings.of(tie).all().stream().map(Finding::code).toList();
  }

  private static String headline(SurveyTie tie) {
    return TieText.summary(tie, Numbering.GRID);
  }

  @Test
  void aSoundTieRaisesNoDoubt() {
    SurveyTie tie = tie(truth.traces(RICKER, 0.15, 6), 0, null);
    assertThat(warnings(tie)).isEmpty();
    assertThat(headline(tie)).startsWith("The polarity is reversed");
    assertThat(TieText.remedy(tie)).isEmpty();
  }

  @Test
  void noiseMakesATiePoor() {
    SurveyTie tie = tie(truth.traces(RICKER, 20, 6), 0, null);
    assertThat(headline(tie)).contains("too poor");
    assertThat(codes(tie)).containsExactly(TieCode.TIE_UNSETTLED);
  }

  @Test
  void oneNoisyStackIsPoorAndItsScaleUncertain() {
    float[][] traces = truth.traces(RICKER, 0.05, 6);
    traces[1] = truth.traces(RICKER, 1.6, 6)[1];
    assertThat(codes(tie(traces, 0, null))).contains(TieCode.TIE_POOR_STACK);
    Well brief =
        new Well(truth.log(), new Range(1000, 1400), truth.timeOfDepth(0), new Position(11, 21));
    SurveyTie tie =
        SurveyTie.of(
            new TieSetup(STACKS.subList(0, 2), SAMPLING, 20, Optional.empty()),
            List.of(new WellSite(brief, traces, List.of())));
    assertThat(codes(tie)).contains(TieCode.TIE_UNCERTAIN_SCALE);
  }

  @Test
  void aQuarterTurnOfPhaseLeavesThePolarityToTheUser() {
    float[][] traces = truth.traces(QUARTER_TURN, 0.15, 6);
    SurveyTie open = tie(traces, 0, null);
    assertThat(headline(open)).contains("undecided", "as much a peak as a trough");
    assertThat(TieText.remedy(open).orElseThrow().controls())
        .contains(JobKey.DECONVOLVE, WellSetting.POLARITY);
    assertThat(codes(open))
        .contains(TieCode.TIE_QUARTER_TURN)
        .doesNotContain(TieCode.TIE_UNSETTLED);

    SurveyTie told = tie(traces, 0, Polarity.REVERSED);
    assertThat(headline(told)).contains("reversed, as given");
    assertThat(codes(told)).contains(TieCode.TIE_ROTATED_PHASE);
  }

  @Test
  void aPolarityThatTheDataRuleOutIsKeptButWarnedOf() {
    SurveyTie tie = tie(truth.traces(RICKER, 0.15, 6), 0, Polarity.NORMAL);
    assertThat(tie.stacks()).allMatch(tied -> tied.stack().scale() > 0);
    assertThat(warnings(tie)).contains("clearly say otherwise");
  }

  @Test
  void aNegatedStackIsNeverPassedAsSound() {
    float[][] traces = truth.traces(RICKER, 0.15, 6);
    traces[1] = truth.traces(t -> -RICKER.applyAsDouble(t), 0.15, 6)[1];
    SurveyTie tie = tie(traces, 0, null);
    assertThat(headline(tie)).contains("do not share one polarity");
    assertThat(codes(tie)).contains(TieCode.TIE_OPPOSITE_PHASE);
  }

  @Test
  void aShiftBeyondTheSearchCallsForAWiderOne() {
    SurveyTie tie = tie(truth.traces(RICKER, 0.05, 6), -32, null);
    assertThat(headline(tie)).contains("limit of the search");
    assertThat(TieText.remedy(tie).orElseThrow().controls()).contains(WellSetting.SEARCH);
  }

  @ParameterizedTest
  @CsvSource({"SETTLED, helped", "POOR, did not settle the tie", "CHANCE, did not settle the tie"})
  void fillingHelpsOnlyIfTheTieIsThenSettled(TieVerdict verdict, String outcome) {
    FillingEffect.Figures filled =
        new FillingEffect.Figures(400, 0.2, Double.NaN, Polarity.NORMAL, verdict);
    assertThat(TieFindings.of(new FillingEffect(filled, Optional.empty())).text())
        .startsWith("Filling the logs " + outcome + ":");
  }

  @Test
  void fillingIsSuggestedOnlyForLogsThatLackSomething() {
    SurveyTie complete = tie(truth.traces(RICKER, 0.15, 6), 0, null);
    assertThat(VerdictText.moreLog(complete)).hasToString("another --well");

    List<WellLog.Sample> samples = new ArrayList<>(truth.log().samples());
    samples.add(new WellLog.Sample(truth.log().base() + 1, 3000, Double.NaN, 2.3, false));
    WellSite lacking = complete.wells().get(0).site().withLog(truth.log().with(samples));
    assertThat(VerdictText.moreLog(SurveyTie.of(complete.setup(), List.of(lacking))).controls())
        .contains(WellSetting.FILL_LOGS);
  }

  @Test
  void aRingingWaveletLeavesTheOtherCycleOpen() {
    DoubleUnaryOperator ringing =
        t -> Math.cos(2 * Math.PI * 0.045 * t) * Math.exp(-t * t / (70 * 70));
    SurveyTie tie = tie(truth.traces(ringing, 0.3, 6), 0, null);
    assertThat(headline(tie)).contains("undecided", "half a cycle away");
    assertThat(TieText.remedy(tie).orElseThrow().controls()).contains(WellSetting.POLARITY);
  }
}
