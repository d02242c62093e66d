package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Wavelet;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Range;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

/** One sand in shale, from 200 to 300 ms, under a Ricker wavelet. */
class AttributeCheckTest {
  private static final Rock SHALE = new Rock(3000, 1500, 2.4);
  private static final Rock SAND = new Rock(2900, 1530, 2.36);
  private static final Sampling LOGGED = new Sampling(100.5, 1, 300);
  private static final Sampling SAMPLING = new Sampling(0, 4, 128);
  private static final Ricker RICKER = new Ricker(30);
  private static final List<AngleStack> STACKS =
      List.of(AngleStack.pp("", 5), AngleStack.pp("", 30), AngleStack.pp("", 45));

  private static WellInTime well(Rock sand, IntPredicate predictedShear) {
    Function<ToDoubleFunction<Rock>, double[]> curve =
        property ->
            IntStream.range(0, LOGGED.count())
                .mapToDouble(i -> property.applyAsDouble(i / 100 == 1 ? sand : SHALE))
                .toArray();
    return new WellInTime(
        "A",
        0,
        LOGGED,
        TimedCurve.measured(curve.apply(Rock::vp)),
        new TimedCurve(curve.apply(Rock::vs), predictedShear),
        TimedCurve.measured(curve.apply(Rock::rho)),
        TimedCurve.measured(curve.apply(rock -> Double.NaN)),
        List.of(new WellInTime.Waypoint(100, new Position(1, 1), Optional.empty())),
        List.of());
  }

  private static AttributeCheck check(List<AngleStack> stacks, WellInTime well, double delay) {
    float[][] traces = new float[stacks.size()][SAMPLING.count()];
    for (int s = 0; s < traces.length; s++) {
      double top = Zoeppritz.pp(new Reflector(SHALE, SAND), stacks.get(s).angle()).real();
      double base = Zoeppritz.pp(new Reflector(SAND, SHALE), stacks.get(s).angle()).real();
      for (int i = 0; i < SAMPLING.count(); i++) {
        double time = SAMPLING.at(i) - delay;
        traces[s][i] = (float) (top * RICKER.at(time - 200) + base * RICKER.at(time - 300));
      }
    }
    Wavelet wavelet =
        Wavelet.of(
            4, IntStream.rangeClosed(-25, 25).mapToDouble(k -> RICKER.at(4 * k - delay)).toArray());
    return AttributeCheck.of(
        new AttributeCheck.Seismic(
            traces,
            SAMPLING,
            stacks.stream().map(stack -> stack.withWavelet(wavelet)).toList(),
            1.95),
        well,
        Catalog.load());
  }

  private static double peak(Comparison comparison) {
    return DoubleStream.of(comparison.log()).filter(Double::isFinite).max().orElseThrow();
  }

  @Test
  void aLoneContrastKeepsItsSizeAndTheAttributesMatchIt() {
    AttributeCheck check = check(STACKS, well(SAND, i -> false), 6);

    assertThat(check.comparisons())
        .hasSize(3)
        .allMatch(c -> c.lag() == 6 && c.correlation() > 0.99);
    Comparison lambda = check.comparisons().get(0);
    // λ = ρ(Vp² − 2Vs²) is 10.8 GPa in the shale, and 8.799 in the sand.
    assertThat(peak(lambda)).isCloseTo(Math.log(10.8 / 8.799), withinPercentage(2));
    assertThat(lambda.strength()).isCloseTo(1, within(0.1));
    assertThat(check.comparisons().get(1).strength()).isCloseTo(1, within(0.03));
  }

  @Test
  void scalesThatAreTwiceTooLargeShowInTheStrength() {
    List<AngleStack> wrong = STACKS.stream().map(stack -> stack.withScale(2)).toList();
    assertThat(check(wrong, well(SAND, i -> false), 0).comparisons().get(1).strength())
        .isCloseTo(2, within(0.06));
  }

  @Test
  void aHardBedInTheLogDoesNotMatchASoftOneInTheSeismic() {
    Comparison j =
        check(STACKS, well(new Rock(3200, 1550, 2.45), i -> false), 0).comparisons().get(1);
    assertThat(j.correlation()).isLessThan(-0.99);
  }

  @Test
  void predictedLogsAreNoTruth() {
    Comparison half = check(STACKS, well(SAND, i -> i >= 150), 0).comparisons().get(0);
    assertThat(Arrays.copyOfRange(half.log(), 150, 300)).containsOnly(Double.NaN);
    assertThat(half.duration()).isBetween(100.0, 150.0);
    assertThat(check(STACKS, well(SAND, i -> true), 0).comparisons()).isEmpty();
  }

  @Test
  void aNegativeLambdaIsHeldAndMarkedButJTakesTheRockAsItIs() {
    List<Comparison> all =
        check(STACKS, well(new Rock(2800, 2000, 2), i -> false), 0).comparisons();
    // At a Vp/Vs of 1.5, λ is ρVp²/9.
    assertThat(peak(all.get(0)))
        .isCloseTo(Math.log(10.8 / (2 * 2.8 * 2.8 / 9)), withinPercentage(2));
    assertThat(all.get(0).held()).containsExactly(new Range(200, 300));
    assertThat(all.get(1).held()).isEmpty();
  }

  @Test
  void whatTheStacksCannotGiveIsLeftOutWithItsReason() {
    AttributeCheck check = check(List.of(AngleStack.pp("", 30)), well(SAND, i -> false), 0);
    assertThat(check.comparisons()).hasSize(1);
    assertThat(check.leftOut())
        .extracting(AttributeCheck.LeftOut::attribute)
        .containsExactly("λ-ratio", "Poisson far/near");
    assertThat(check.leftOut().get(0).reason()).contains("45");
  }
}
