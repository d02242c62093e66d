package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.junit.jupiter.api.Test;

class FluidProbabilityTest {
  private static final Attribute ATTRIBUTE = new FluidProbability();
  private static final List<AngleStack> STACKS =
      DoubleStream.of(12, 24, 36)
          .mapToObj(angle -> LayeredEarth.tied(AngleStack.pp("", angle), 0))
          .toList();
  private static final Sampling AXIS = new Sampling(0, LayeredEarth.STEP, 200);

  private static RockTrend trend(double separation) {
    return LayeredEarth.trend(LayeredEarth.MEAN, RockPrior.USUAL)
        .withFluids(
            new FluidModel(
                List.of(-0.1, 0.03, -0.06),
                12,
                3,
                Map.of(
                    "brine",
                    new FluidModel.Response(0, 0, 0.05, 0.05, 0, 0.5),
                    "gas",
                    new FluidModel.Response(0.1, 0.1, 0.05, 0.1, 0, separation))));
  }

  private static Settings settings() {
    return ATTRIBUTE.descriptor().defaults().withTrend(trend(0.9));
  }

  /** A bed of 40 ms whose top is at sample 100, with a change of ln Vp. */
  private static float[][] bed(double change) {
    double[][] model =
        IntStream.range(0, 800)
            .mapToObj(ms -> new double[] {ms >= 400 && ms < 440 ? change : 0, 0, 0})
            .toArray(double[][]::new);
    return STACKS.stream()
        .map(stack -> LayeredEarth.signal(stack, model, 0))
        .toArray(float[][]::new);
  }

  private static double atTop(Attribute attribute, Settings settings, float[][] traces) {
    float[][] result = new float[1][AXIS.count()];
    attribute.bind(STACKS, AXIS, settings).compute(traces, 0, AXIS.count(), result);
    return result[0][100];
  }

  @Test
  void itIsBayessRuleOnTheTwoRatiosBetweenBeds() {
    float[][] traces = bed(-0.06);
    ToDoubleFunction<Settings> ofJ =
        s ->
            Math.log(
                atTop(
                    new ImpedanceJ(),
                    s.with("beds", 12).with("angle", 0).withTrend(trend(0.9)),
                    traces));
    double j = ofJ.applyAsDouble(new ImpedanceJ().descriptor().defaults());
    double poisson =
        Math.log(
            atTop(
                new PoissonFarNear(),
                new PoissonFarNear().descriptor().defaults().with("beds", 12).withTrend(trend(0.9)),
                traces));
    double gas =
        0.2
            * new NormalDistribution(0.1, 0.05).density(j)
            * new NormalDistribution(0.1, 0.1).density(poisson);
    double brine =
        0.8
            * new NormalDistribution(0, 0.05).density(j)
            * new NormalDistribution(0, 0.05).density(poisson);
    assertThat(atTop(ATTRIBUTE, settings().with("prior", 0.2), traces))
        .isCloseTo(gas / (gas + brine), within(1e-3));
  }

  @Test
  void aReadingFarFromBothFluidsIsUndefinedAndCounted() {
    Kernel kernel = ATTRIBUTE.bind(STACKS, AXIS, settings());
    float[][] result = new float[1][AXIS.count()];
    kernel.compute(bed(-0.8), 100, 101, result);
    assertThat(result[0][100]).isNaN();
    assertThat(kernel.counts()).containsEntry(FluidModel.LIKE_NEITHER, 1L);
  }

  @Test
  void itHoldsOnlyWhereAllTheModelledStacksAreLive() {
    float[][] traces = bed(-0.1);
    Arrays.fill(traces[2], 0, 105, Float.NaN);
    assertThat(atTop(ATTRIBUTE, settings(), traces)).isNaN();
    assertThat(ATTRIBUTE.availability(STACKS.subList(0, 2), settings()).reason().orElseThrow())
        .contains("for 3 stacks");
  }

  @Test
  void itNeedsFluidsAndWarnsOfAPoorSeparation() {
    assertThat(ATTRIBUTE.availability(STACKS, settings().with("fluid", "oil")).isAvailable())
        .isFalse();
    assertThat(ATTRIBUTE.availability(STACKS, settings()).cautions()).isEmpty();
    assertThat(ATTRIBUTE.availability(STACKS, settings().withTrend(trend(0.74))).cautions())
        .hasSize(1);
  }
}
