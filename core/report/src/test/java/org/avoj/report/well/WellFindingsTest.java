package org.avoj.report.well;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.avoj.analysis.fill.FilledLog;
import org.avoj.analysis.fill.LogCurve;
import org.avoj.analysis.well.FillingEffect;
import org.avoj.analysis.well.RockColumn;
import org.avoj.analysis.well.TieCode;
import org.avoj.analysis.well.TieVerdict;
import org.avoj.analysis.well.WellCode;
import org.avoj.analysis.well.WellPlace;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellLog;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WellFindingsTest {
  private static final Position AT = new Position(11, 21);

  private static List<Code> codes(Collection<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  private static List<Code> placed(
      double drift, double beyond, boolean mapped, @Nullable Position stated) {
    WellPlace place =
        new WellPlace(AT, List.of(), drift, beyond, mapped, Optional.ofNullable(stated));
    return codes(PlaceFindings.of("A", place, Numbering.GRID).all());
  }

  private static List<Code> filled(boolean published, OptionalDouble error, double extrapolated) {
    FilledLog.Part part =
        new FilledLog.Part(
            LogCurve.VS, published, List.of(LogCurve.VP), 9, new Range(1, 9), error, extrapolated);
    return codes(FillingFindings.of(new FilledLog(new SyntheticWell().log(), List.of(part))));
  }

  private static List<Code> rocksWith(double vpvs) {
    WellLog log = new SyntheticWell().log();
    List<WellLog.Sample> samples =
        log.samples().stream()
            .map(s -> new WellLog.Sample(s.depth(), s.vp(), s.vp() / vpvs, s.rho(), false))
            .toList();
    return codes(VpvsFindings.of(RockColumn.of(log.with(samples), Range.ALL, 0)));
  }

  @Test
  void aHoleIsRemarkedOnOnlyIfItLeavesItsBinOrTheSurveyOrItsStatedPlace() {
    assertThat(placed(20, 0, true, null)).isEmpty();
    assertThat(placed(30, 0, true, null)).containsExactly(WellCode.WELL_PATH_FOLLOWED);
    assertThat(placed(30, 0, false, null)).containsExactly(WellCode.WELL_PATH_NOT_FOLLOWED);
    assertThat(placed(0, 50, true, null)).containsExactly(TieCode.TIE_BEYOND_SURVEY);
    assertThat(placed(0, 0, true, new Position(11, 29)))
        .containsExactly(TieCode.TIE_POSITION_CONFLICT);
  }

  @Test
  void aPredictedCurveIsAGuessUnlessItWasFittedAndCheckedWithinItsRange() {
    OptionalDouble checked = OptionalDouble.of(0.03);
    assertThat(filled(false, checked, 0.1))
        .containsExactly(WellCode.FILL_FITTED, WellCode.FILL_MISSING_POWER);
    assertThat(filled(false, checked, 0.3)).startsWith(WellCode.FILL_EXTRAPOLATED);
    assertThat(filled(true, checked, 0)).startsWith(WellCode.FILL_BY_PUBLISHED_RELATION);
    assertThat(filled(true, OptionalDouble.empty(), 0)).startsWith(WellCode.FILL_UNCHECKED);
    assertThat(codes(FillingFindings.of(new FilledLog(new SyntheticWell().log(), List.of()))))
        .containsExactly(WellCode.FILL_NOT_NEEDED);
  }

  @Test
  void fillingIsWarnedOfIfTheMeasuredLogsThenMatchWorse() {
    FillingEffect.Figures before =
        new FillingEffect.Figures(200, 0.3, 0.8, Polarity.NORMAL, TieVerdict.SETTLED);
    DoubleFunction<Code> after =
        match ->
            TieFindings.of(
                    new FillingEffect(
                        new FillingEffect.Figures(
                            400, 0.2, match, Polarity.NORMAL, TieVerdict.SETTLED),
                        Optional.of(before)))
                .code();
    assertThat(after.apply(0.78)).isEqualTo(WellCode.FILL_EFFECT);
    assertThat(after.apply(0.7)).isEqualTo(TieCode.TIE_FILLING_HARMED);
  }

  @Test
  void aLowVpvsIsWarnedOfAndALowerOneLimited() {
    assertThat(rocksWith(1.6)).isEmpty();
    assertThat(rocksWith(1.48)).containsExactly(TieCode.TIE_LOW_VPVS);
    assertThat(rocksWith(1.43)).containsExactly(TieCode.TIE_LOW_VPVS, TieCode.TIE_LIMITED_VPVS);
  }
}
