package org.avoj.analysis.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.physics.Reflector;
import org.avoj.physics.Zoeppritz;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;

class LogFillingTest {
  private static final int SAMPLES = 1200;

  /** Beds of 10 m, in which Vs follows Vp and shaliness but for some scatter. */
  private static WellLog truth(long seed, double scatter) {
    Random random = new Random(seed);
    List<WellLog.Sample> samples = new ArrayList<>();
    while (samples.size() < SAMPLES) {
      double vp = 2600 + 800 * random.nextDouble();
      double shale = random.nextDouble();
      double vs =
          1700
              * Math.pow(vp / 3000, 1.3)
              * Math.exp(-0.2 * shale + scatter * random.nextGaussian());
      for (int i = 0; i < 10; i++) {
        samples.add(
            new WellLog.Sample(
                1000 + samples.size(),
                vp,
                vs,
                2.4 * Math.pow(vp / 3000, 0.2),
                20 + 100 * shale,
                false,
                Infill.NONE));
      }
    }
    return new WellLog(Path.of("log"), Wellhead.UNKNOWN, samples, false, new Findings());
  }

  private static WellLog changed(WellLog log, UnaryOperator<WellLog.Sample> change) {
    return log.with(log.samples().stream().map(change).toList());
  }

  private static WellLog withVs(WellLog log, ToDoubleFunction<WellLog.Sample> vs) {
    return changed(
        log,
        s ->
            new WellLog.Sample(
                s.depth(), s.vp(), vs.applyAsDouble(s), s.rho(), s.gammaRay(), false, Infill.NONE));
  }

  private static WellLog withoutVsAbove(double depth, WellLog log) {
    return withVs(log, s -> s.depth() < depth ? Double.NaN : s.vs());
  }

  private static FilledLog filled(WellLog log) {
    return LogFilling.of(List.of(log)).get(0);
  }

  private static double rmsError(WellLog truth, WellLog filled) {
    return Math.sqrt(
        IntStream.range(0, SAMPLES)
            .filter(i -> filled.samples().get(i).isVsPredicted())
            .mapToDouble(
                i ->
                    Math.pow(
                        Math.log(filled.samples().get(i).vs() / truth.samples().get(i).vs()), 2))
            .average()
            .orElseThrow());
  }

  @Test
  void aWellWithoutShearLearnsFromAnotherAndKnowsItsError() {
    WellLog truth = truth(1, 0.03);
    FilledLog filled =
        LogFilling.of(List.of(withVs(truth, s -> Double.NaN), truth(2, 0.03))).get(0);
    FilledLog.Part part = filled.parts().get(0);
    assertThat(part.predictors()).containsExactly(LogCurve.VP, LogCurve.GAMMA_RAY);
    assertThat(part.error().orElseThrow()).isCloseTo(0.03, within(0.006));
    assertThat(rmsError(truth, filled.log())).isCloseTo(0.03, within(0.006));
  }

  @Test
  void whatWasMeasuredStays() {
    WellLog log = withoutVsAbove(1500, truth(1, 0.03));
    WellLog filled = filled(log).log();
    assertThat(filled.complete()).hasSize(SAMPLES);
    assertThat(filled.measured().samples()).isEqualTo(log.samples());
  }

  @Test
  void withNothingToLearnFromThePublishedRelationsServe() {
    FilledLog filled =
        filled(
            changed(
                truth(1, 0),
                s -> new WellLog.Sample(s.depth(), 3048, Double.NaN, Double.NaN, false)));
    assertThat(filled.parts())
        .hasSize(2)
        .allMatch(part -> part.published() && part.error().isEmpty());
    assertThat(filled.log().samples().get(7).vs()).isCloseTo(1455, within(1.0));
    assertThat(filled.log().samples().get(7).rho()).isCloseTo(2.3, within(0.005));
    assertThat(filled.unknownShare(AngleStack.pp("", 0))).isBetween(0.05, 0.3);
  }

  @Test
  void aSeamWithinABedMakesNoReflector() {
    List<WellLog.Sample> samples = filled(withoutVsAbove(1501, truth(1, 0.08))).log().samples();
    assertThat(samples.get(500).isVsPredicted()).isTrue();
    assertThat(samples.get(500).vs() / samples.get(501).vs()).isCloseTo(1, within(0.003));
  }

  @Test
  void aFitIsNotExtrapolated() {
    // Over a narrow range Vs falls steeply with Vp, which cannot go on.
    WellLog log =
        changed(
            truth(1, 0),
            s ->
                s.depth() < 1300
                    ? new WellLog.Sample(s.depth(), 5000, Double.NaN, 2.4, false)
                    : new WellLog.Sample(
                        s.depth(), s.vp(), 1400 * Math.pow(3000 / s.vp(), 2), 2.4, false));
    FilledLog filled = filled(log);
    assertThat(5000 / filled.log().samples().get(0).vs()).isBetween(1.5, 3.0);
    assertThat(filled.parts().get(0).extrapolatedShare()).isEqualTo(1);
  }

  @Test
  void theUnknownShareIsThatOfTheExactReflectivityAndGrowsWithAngle() {
    WellLog truth = truth(3, 0.05);
    FilledLog filled = filled(withoutVsAbove(1600, truth));
    assertThat(filled.unknownShare(AngleStack.pp("", 0))).isLessThan(1e-9);
    double power = 0;
    double missed = 0;
    for (int i = 10; i < 600; i += 10) {
      double exact = farCoefficient(truth, i);
      power += exact * exact;
      missed += Math.pow(farCoefficient(filled.log(), i) - exact, 2);
    }
    assertThat(filled.unknownShare(AngleStack.pp("", 35)))
        .isCloseTo(missed / power, withinPercentage(40))
        .isGreaterThan(10 * filled.unknownShare(AngleStack.pp("", 10)));
  }

  private static double farCoefficient(WellLog log, int i) {
    return Zoeppritz.pp(
            new Reflector(log.samples().get(i - 1).rock(), log.samples().get(i).rock()), 35)
        .real();
  }

  @Test
  void predictedDensityLengthensATieOnlyUntilItIsLongEnough() {
    // At 2000 m/s a metre takes a millisecond.
    DoubleFunction<WellLog> withDensityBelow =
        depth ->
            TieInterval.of(
                changed(
                    truth(1, 0),
                    s ->
                        new WellLog.Sample(
                            s.depth(), 2000, 1000, s.depth() < depth ? Double.NaN : 2.2, false)));
    assertThat(withDensityBelow.apply(1400).samples()).hasSize(800);
    assertThat(withDensityBelow.apply(2100).samples())
        .hasSize(501)
        .last()
        .matches(s -> s.depth() == 2199);
    assertThat(withDensityBelow.apply(9000).samples()).hasSize(SAMPLES);
  }
}
