package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.SHIFT;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.signal.Range;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

class TieCheckTest {
  private final SyntheticWell truth = new SyntheticWell();

  /** Some depths of the well, with an error in its times, under seismic of some strength. */
  private WellSite site(Range depths, double timeError, double gain) {
    return new WellSite(
        new Well(truth.log(), depths, truth.timeOfDepth(timeError), new Position(1, 1)),
        truth.traces(time -> gain * RICKER.applyAsDouble(time), 0.05, 3),
        List.of());
  }

  private static TieCheck check(WellSite... sites) {
    TieSetup setup =
        new TieSetup(
            STACKS.stream().map(stack -> stack.withScale(1)).toList(),
            SAMPLING,
            30,
            Optional.empty());
    return TieCheck.of(SurveyTie.of(setup, List.of(sites)), Catalog.load());
  }

  private static Comparison j(TieCheck.Trial trial) {
    return trial.attributes().comparisons().stream()
        .filter(c -> c.attribute().outputFor(Quantity.IMPEDANCE_RATIO).isPresent())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void blindWellsScoreTheFormsAndAChangeOfGainWidensTheAllowance() {
    WellSite upper = site(new Range(1000, 1690), 0, 1);
    TieCheck alike = check(upper, site(new Range(1760, 2500), 0, 1));
    TieCheck unlike = check(upper, site(new Range(1760, 2500), 0, 3));
    Accuracy accuracy = alike.accuracy();
    assertThat(accuracy.isBlind()).isTrue();
    assertThat(accuracy.recommendation().orElseThrow().beds()).hasValue(12);
    assertThat(accuracy.leastError()).isLessThan(1).isLessThan(unlike.accuracy().leastError());
    assertThat(unlike.trend().orElseThrow().allowance().orElseThrow().noiseFactor())
        .isGreaterThan(alike.trend().orElseThrow().allowance().orElseThrow().noiseFactor());
  }

  @Test
  void theTruthBetweenBedsIsTheRatioOfGeometricMeans() {
    WellInTime well = new TimeConversion(site(new Range(1000, 1690), 0, 1).well(), 0).convert();
    double expected = 0;
    for (int k = -12; k <= 12; k++) {
      expected +=
          Integer.signum(k) * (Math.abs(k) == 12 ? 0.5 : 1) * Math.log(well.rho().at(100 + k)) / 12;
    }
    double[] found = TrueContrasts.betweenBeds(TrueRatio.DENSITY, well, 12);
    assertThat(found[100]).isNotZero().isCloseTo(expected, within(1e-9));
    assertThat(found[0]).isNaN();
  }

  @Test
  void oneWellHasNoBlindTrial() {
    TieCheck check = check(site(new Range(1000, 1690), 0, 1));
    assertThat(check.blindTrials()).isEmpty();
    assertThat(check.accuracy().isBlind()).isFalse();
    assertThat(check.trend().orElseThrow().allowance()).isEmpty();
    Comparison j = j(check.wells().get(0).fairest());
    assertThat(j.correlation()).isGreaterThan(0.97);
    assertThat(j.strength()).isCloseTo(1, within(0.07));
  }

  @Test
  void aBlindWellGivesOnlyItsShiftSoAChangeOfGainShowsInFull() {
    TieCheck check = check(site(new Range(1000, 1690), 0, 1), site(new Range(1760, 2500), 8, 1.5));
    TieCheck.Trial weak = check.blindTrials().get(0);
    TieCheck.Trial strong = check.blindTrials().get(1);
    assertThat(strong.well().shift()).isCloseTo(SHIFT - 8, within(1.0));
    assertThat(j(strong).correlation()).isGreaterThan(0.97);
    assertThat(j(strong).strength()).isCloseTo(1.5, withinPercentage(7));
    assertThat(j(weak).strength()).isCloseTo(1 / 1.5, withinPercentage(7));
  }

  @Test
  void deconvolutionMendsARotatedWaveletInBlindTrials() {
    float[][] traces =
        truth.traces(t -> RICKER.applyAsDouble(t + 1) - RICKER.applyAsDouble(t - 1), 0.05, 3);
    WellSite[] sites =
        Stream.of(new Range(1000, 1690), new Range(1760, 2500))
            .map(
                depths ->
                    new WellSite(
                        new Well(truth.log(), depths, truth.timeOfDepth(0), new Position(1, 1)),
                        traces,
                        List.of()))
            .toArray(WellSite[]::new);
    DeconvolutionEffect effect = check(sites).deconvolution();
    assertThat(effect.helps()).isTrue();
    assertThat(effect.wells()).hasSameSizeAs(sites).allMatch(well -> well.gain() > 0);
    assertThat(effect.attributes())
        .filteredOn(change -> change.attribute().outputFor(Quantity.IMPEDANCE_RATIO).isPresent())
        .singleElement()
        .satisfies(
            j -> {
              assertThat(j.before()).isLessThan(0.85);
              assertThat(j.after()).isGreaterThan(0.9);
            });
  }
}
