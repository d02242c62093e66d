package org.avoj.analysis.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendsTest {
  private static WellInTime well(double start, TimedCurve vp, TimedCurve vs, TimedCurve rho) {
    return new WellInTime(
        "A",
        0,
        new Sampling(start, 1, vp.values().length),
        vp,
        vs,
        rho,
        rho,
        List.of(new WellInTime.Waypoint(start, new Position(1, 1), Optional.empty())),
        List.of());
  }

  private static double[] series(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static TimedCurve curve(int count, IntToDoubleFunction value) {
    return TimedCurve.measured(series(count, value));
  }

  private static WellInTime level(double start, int count, double vp, double vs) {
    return well(start, curve(count, i -> vp), curve(count, i -> vs), curve(count, i -> 2.3));
  }

  /** Of variance 1, with the correlation exp(-lag / tau). */
  private static double[] markov(Random random, int count, double tau) {
    double decay = Math.exp(-1 / tau);
    return DoubleStream.iterate(
            random.nextGaussian(),
            last -> decay * last + Math.sqrt(1 - decay * decay) * random.nextGaussian())
        .limit(count)
        .toArray();
  }

  /** The logarithms vary by 0.08, 0.1 and 0.03, and those of Vp and Vs correlate at 0.8. */
  private static WellInTime random(long seed, int count, double tau) {
    Random random = new Random(seed);
    double[] a = markov(random, count, tau);
    double[] b = markov(random, count, tau);
    double[] c = markov(random, count, tau);
    return well(
        1000,
        curve(count, i -> 3000 * Math.exp(0.08 * a[i])),
        curve(count, i -> 1500 * Math.exp(0.08 * a[i] + 0.06 * b[i])),
        curve(count, i -> 2.3 * Math.exp(0.03 * c[i])));
  }

  private static RockTrend trend(WellInTime... wells) {
    return Trends.of(List.of(wells)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 8})
  void theScatterIsThatOfTheSeriesAboveSixHertz(double tau) {
    RockTrend.Scatter scatter =
        trend(random(1, 8000, tau), random(2, 8000, tau)).scatter().orElseThrow();
    double above = 1 - 2 / Math.PI * Math.atan(2 * Math.PI * 6 * tau / 1000);
    double[][] covariance = scatter.covariance();
    assertThat(covariance[0][0]).isCloseTo(0.0064 * above, withinPercentage(10));
    assertThat(covariance[0][1]).isCloseTo(0.0064 * above, withinPercentage(10));
    assertThat(covariance[1][1]).isCloseTo(0.01 * above, withinPercentage(10));
    assertThat(covariance[2][2]).isCloseTo(0.0009 * above, withinPercentage(10));
    assertThat(covariance[0][2]).isCloseTo(0, within(0.1 * 0.08 * 0.03));
    assertThat(scatter.correlationTime()).isCloseTo(tau, withinPercentage(10));
  }

  @Test
  void aGradientIsKeptAndTheSeismicBandIsNot() {
    RockTrend trend =
        trend(
            well(
                1000,
                curve(
                    1000, i -> 2500 * Math.exp(i / 2000.0 + 0.1 * Math.sin(2 * Math.PI * i / 50))),
                curve(1000, i -> 1200),
                curve(1000, i -> 2.3)));
    assertThat(trend.at(1510).vp()).isCloseTo(2500 * Math.exp(0.255), withinPercentage(0.1));
    assertThat(trend.at(1510).vs()).isCloseTo(1200, withinPercentage(0.1));
  }

  @Test
  void shortWellsAtOtherTimesAreJoinedAndTheErrorGrowsAwayFromThem() {
    RockTrend trend = trend(level(1000, 121, 2500, 1000), level(2120, 121, 3600, 2250));
    assertThat(trend.at(0).vpvs()).isCloseTo(2.5, within(1e-9));
    assertThat(trend.at(1620).vpvs()).isCloseTo(2, within(1e-9));
    assertThat(trend.at(5000).vp()).isCloseTo(3600, within(1e-6));
    assertThat(List.of(1060, 1620, 5000).stream().map(time -> trend.at(time).vpvsSigma()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void whereOnlyVpWasLoggedTheRestFollowsItWithALargerError() {
    RockTrend trend =
        trend(
            well(
                1000,
                curve(800, i -> i < 400 ? 3000 : 4000),
                curve(800, i -> i < 400 ? 1500 : Double.NaN),
                curve(800, i -> i < 400 ? 2.3 : Double.NaN)));
    assertThat(trend.at(1700).vp()).isCloseTo(4000, within(1e-6));
    assertThat(trend.at(1700).vpvs()).isCloseTo(2, within(1e-9));
    assertThat(trend.at(1700).rho()).isCloseTo(2.3 * Math.pow(4.0 / 3, 0.25), within(1e-9));
    assertThat(trend.at(1700).vpvsSigma()).isGreaterThan(trend.at(1200).vpvsSigma() + 0.05);
  }

  @Test
  void predictedCurvesAddToTheErrorButNotToTheScatter() {
    WellInTime measured = random(1, 400, 8);
    TimedCurve vp = random(2, 400, 8).vp();
    WellInTime filled =
        well(3000, vp, new TimedCurve(series(400, i -> vp.at(i) / 2), i -> true), measured.rho());
    RockTrend both = trend(measured, filled);
    assertThat(both.scatter()).isEqualTo(trend(measured).scatter());
    assertThat(both.at(3200).vpvsSigma()).isGreaterThan(2 * both.at(1200).vpvsSigma());
    assertThat(trend(filled).scatter()).isEmpty();
  }

  @Test
  void theErrorOfVpVsCoversAnotherWellAboutTwoTimesInThree() {
    RockTrend trend = trend(random(3, 4000, 8));
    WellInTime blind = random(4, 4000, 8);
    double covered =
        IntStream.range(0, 160)
            .map(k -> 25 * k)
            .mapToDouble(
                top -> {
                  double around =
                      IntStream.range(top, top + 25)
                          .mapToDouble(i -> Math.log(blind.vp().at(i) / blind.vs().at(i)))
                          .average()
                          .orElseThrow();
                  RockTrend.Knot expected = trend.at(1012 + top);
                  return Math.abs(around - Math.log(expected.vpvs())) < expected.vpvsSigma()
                      ? 1
                      : 0;
                })
            .average()
            .orElseThrow();
    assertThat(covered).isBetween(0.55, 0.8);
  }
}
