package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.avoj.analysis.fill.LogFilling;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.physics.Rock;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;

class WellStudyTest {
  /** A log with a sample every metre from 1000 m. */
  private static WellLog log(int samples, IntFunction<Rock> rocks) {
    return new WellLog(
        Path.of("log"),
        Wellhead.UNKNOWN,
        IntStream.range(0, samples)
            .mapToObj(
                k -> {
                  Rock rock = rocks.apply(k);
                  return new WellLog.Sample(1000 + k, rock.vp(), rock.vs(), rock.rho(), false);
                })
            .toList(),
        false,
        new Findings());
  }

  private static WellStudy study(WellLog log) {
    return WellStudy.of(RockColumn.of(log, Range.ALL, 0), Catalog.load());
  }

  @Test
  void lambdaAndDensityRatiosHoldAtTheirAnglesWhereContrastsAreWeak() {
    Random random = new Random(1);
    DoubleUnaryOperator varied = mean -> mean * (1 + 0.002 * random.nextGaussian());
    WellStudy study =
        study(
            log(
                100,
                k ->
                    new Rock(
                        varied.applyAsDouble(3000),
                        varied.applyAsDouble(1500),
                        varied.applyAsDouble(2.3))));
    assertThat(study.vpvs()).isCloseTo(2, within(0.002));
    Agreement lambda = study.agreements().get(0);
    Agreement density = study.agreements().get(1);
    assertThat(lambda.bestAngle()).isEqualTo(45);
    assertThat(density.angle()).isCloseTo(Math.toDegrees(Math.atan(2)), within(0.05));
    assertThat(List.of(lambda, density))
        .allSatisfy(
            a -> {
              assertThat(a.correlation()).isGreaterThan(0.99);
              assertThat(a.medianError()).isLessThan(1e-3);
            });
  }

  @Test
  void theStrongestAnisotropyIsWhereTheThinLayersAre() {
    Rock soft = new Rock(2000, 1000, 2);
    Rock stiff = new Rock(4000, 2000, 2);
    LayerAnisotropy strongest =
        study(log(90, k -> k / 30 == 1 && k % 2 == 0 ? stiff : soft)).strongest();
    assertThat(strongest.depth()).isEqualTo(1044.5);
    // Backus: γ = (<μ><1/μ> − 1)/2, and δ = 0 where Vp/Vs does not vary.
    assertThat(strongest.thomsen().gamma()).isCloseTo((2.5 * 0.625 - 1) / 2, within(1e-9));
    assertThat(strongest.thomsen().delta()).isCloseTo(0, within(1e-9));
    // Rüger's term is −ε/4 at 45°, and λ-ratio is J² at a Vp/Vs of 2.
    double r = -strongest.thomsen().epsilon() / 4;
    assertThat(strongest.lambdaBias()).isCloseTo(Math.pow((1 - r) / (1 + r), 2) - 1, within(1e-6));
  }

  @Test
  void onlyTheRatiosThatCannotUseASampleLeaveItOut() {
    WellLog log = log(9, k -> new Rock(3000 + k, k == 4 ? 2100 : 1500, 2.3));
    RockColumn all = RockColumn.of(log, Range.ALL, 0);
    assertThat(all.lowVpvs().list()).hasSize(1);
    assertThat(all.lowVpvsZones()).isEmpty();
    assertThat(all.reflectorsFor(TrueRatio.LAMBDA)).hasSize(6);
    assertThat(all.reflectorsFor(TrueRatio.DENSITY)).hasSize(8);
    assertThat(RockColumn.of(log, new Range(1000, 1003), 0).isEnoughToJudge()).isTrue();
    assertThat(RockColumn.of(log, Range.ALL, 3).isEnoughToJudge()).isFalse();
  }

  @Test
  void aGasSandCountsInVpvsAndIsFoundAsOneZone() {
    RockColumn rocks =
        RockColumn.of(
            log(191, k -> new Rock(3000, k >= 50 && k < 134 ? 3000 / 1.45 : 1500, 2.3)),
            Range.ALL,
            0);
    assertThat(rocks.lowVpvsZones()).containsExactly(new LowVpvsZone(new Range(1050, 1133), 84));
    assertThat(rocks.samples().vpvs())
        .isCloseTo(Math.sqrt(191 / (84 / (1.45 * 1.45) + 107 / 4.0)), within(1e-9));
    Layers gas = RockColumn.of(log(9, k -> new Rock(2800, 2000, 2.1)), Range.ALL, 0).samples();
    assertThat(gas.loggedVpvs()).isCloseTo(1.4, within(1e-9));
    assertThat(gas.vpvs()).isEqualTo(1.45);
  }

  @Test
  void predictedSamplesLengthenTheTieButChangeNoFigureOfTheStudy() {
    SyntheticWell well = new SyntheticWell();
    WellLog gapped =
        well.log()
            .with(
                well.log().samples().stream()
                    .filter(s -> s.depth() < 1400)
                    .map(
                        s ->
                            new WellLog.Sample(
                                s.depth(),
                                s.vp(),
                                s.depth() < 1200 ? Double.NaN : s.vs(),
                                s.rho(),
                                false))
                    .toList());
    WellLog filled = LogFilling.of(List.of(gapped)).get(0).log();
    assertThat(study(filled).vpvs()).isEqualTo(study(gapped).vpvs());
    assertThat(study(filled).agreements())
        .extracting(Agreement::correlation)
        .containsExactlyElementsOf(
            study(gapped).agreements().stream().map(Agreement::correlation).toList());
    Polyline times = well.timeOfDepth(0);
    Reflectivity far =
        new Well(filled, Range.ALL, times, new Position(1, 1))
            .model()
            .seenBy(AngleStack.pp("", 35));
    assertThat(far.unknownShare(times.at(1100))).isStrictlyBetween(0.0, 1.0);
    assertThat(far.unknownShare(times.at(1300))).isZero();
  }
}
