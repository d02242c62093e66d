package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Rock;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayerPropertiesTest {
  private static final Attribute ATTRIBUTE = new LayerProperties();
  private static final int STEP = LayeredEarth.STEP;
  private static final RealMatrix COVARIANCE = LayeredEarth.COVARIANCE;

  private static final Settings SETTINGS =
      ATTRIBUTE
          .descriptor()
          .defaults()
          .withTrend(LayeredEarth.trend(LayeredEarth.MEAN, RockPrior.USUAL));
  private static final List<AngleStack> STACKS =
      Stream.of(
              AngleStack.pp("near", 12),
              AngleStack.pp("mid", 24),
              AngleStack.pp("far", 36),
              AngleStack.ps("ps", 35))
          .map(stack -> LayeredEarth.tied(stack, 0))
          .toList();
  private static final Map<String, ToDoubleFunction<Rock>> TRUTH =
      Map.of(
          "ip",
          Rock::impedance,
          "vpvs",
          r -> r.vp() / r.vs(),
          "lambda-rho",
          r -> r.lambda() * r.rho() / 1e6,
          "mu-rho",
          r -> r.mu() * r.rho() / 1e6,
          "poisson",
          Rock::poisson,
          "rho",
          Rock::rho);

  private final Random random = new Random(17);

  private double[][] drawn(int ms) {
    return LayeredEarth.drawn(COVARIANCE, ms, random);
  }

  private float[][] traces(double[][] model) {
    return STACKS.stream()
        .map(stack -> LayeredEarth.trace(stack, model, 0, random))
        .toArray(float[][]::new);
  }

  private static MemoryHost host(List<AngleStack> stacks, float[][] traces) {
    MemoryHost host = new MemoryHost(new Sampling(0, STEP, traces[0].length));
    IntStream.range(0, stacks.size()).forEach(s -> host.add(stacks.get(s), traces[s]));
    return host;
  }

  private static float[][] compute(float[][] traces, String... outputs) {
    return host(STACKS, traces).compute(ATTRIBUTE, SETTINGS.withOutputs(List.of(outputs)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoThirdsOfTheTruthLieWithinOneSigma(boolean muted) {
    double[][] model = drawn(24_000);
    float[][] traces = traces(model);
    for (int top = 0; muted && top < traces[0].length; top += 120) {
      for (int s = 0; s < traces.length; s++) {
        Arrays.fill(traces[s], top, top + 10 + 15 * s, Float.NaN);
      }
    }
    List<String> names = List.copyOf(TRUTH.keySet());
    float[][] found =
        compute(
            traces,
            names.stream()
                .flatMap(name -> Stream.of(name, name + "-sigma"))
                .toArray(String[]::new));
    for (int p = 0; p < names.size(); p++) {
      ToDoubleFunction<Rock> truth = Objects.requireNonNull(TRUTH.get(names.get(p)));
      float[] value = found[2 * p];
      float[] sigma = found[2 * p + 1];
      double inside =
          IntStream.range(0, value.length)
              .filter(i -> !Float.isNaN(traces[0][i]))
              .mapToDouble(
                  i -> {
                    double[] m = model[i * STEP];
                    return Math.abs(
                                truth.applyAsDouble(LayeredEarth.rock(m[0], m[1], m[2])) - value[i])
                            <= sigma[i]
                        ? 1
                        : 0;
                  })
              .average()
              .orElseThrow();
      assertThat(inside).as(names.get(p)).isBetween(0.60, 0.76);
    }
  }

  /** The same problem in time: m = ΣGᵀ(GΣGᵀ + N)⁻¹d, with the rocks at every millisecond. */
  @Test
  void theFiltersAgreeWithADirectMatrixSolution() {
    int samples = 140;
    RealMatrix noise =
        MatrixUtils.createRealIdentityMatrix(STACKS.size())
            .scalarMultiply(Math.pow(LayeredEarth.NOISE, 2));
    LayeredEarth.Direct direct = new LayeredEarth.Direct(STACKS, COVARIANCE, noise, samples);
    float[][] traces = traces(drawn(samples * STEP));
    Map.of(
            "ip",
            new double[] {1, 0, 1},
            "vpvs",
            new double[] {1, -1, 0},
            "rho",
            new double[] {0, 0, 1})
        .forEach(
            (name, logarithm) -> {
              float[][] found = compute(traces, name, name + "-sigma");
              double background =
                  Objects.requireNonNull(TRUTH.get(name)).applyAsDouble(LayeredEarth.MEAN);
              double worst = 0;
              for (int i = 60; i < samples - 60; i++) {
                int time = i * STEP;
                LayeredEarth.Posterior expected =
                    direct.solve(logarithm, ms -> ms == time ? 1 : 0, traces);
                double sigma = expected.sigma();
                worst =
                    Math.max(
                        worst,
                        Math.abs(Math.log(found[0][i] / background) - expected.mean()) / sigma);
                assertThat((double) found[1][i] / found[0][i])
                    .as(name)
                    .isCloseTo(sigma, withinPercentage(1));
              }
              assertThat(worst)
                  .as("The greatest difference in %s, in sigmas", name)
                  .isLessThan(0.05);
            });
  }

  @Test
  void aMutedStackDropsOutAndWithNoneThereIsNoResult() {
    float[][] traces = traces(drawn(1200));
    float[][] whole = compute(traces, "vpvs", "vpvs-sigma");
    Arrays.fill(traces[0], 0, 20, Float.NaN);
    IntStream.range(1, 4).forEach(s -> Arrays.fill(traces[s], 0, 150, Float.NaN));
    float[][] muted = compute(traces, "vpvs", "vpvs-sigma");
    float[] nearAlone =
        host(STACKS.subList(0, 1), traces)
            .compute(ATTRIBUTE, SETTINGS.withOutputs(List.of("vpvs")))[0];
    assertThat(muted[0][19]).isNaN();
    assertThat(Arrays.copyOf(muted[0], 159)).isEqualTo(Arrays.copyOf(nearAlone, 159));
    assertThat(muted[1][100] / muted[0][100]).isGreaterThan(1.15f * whole[1][100] / whole[0][100]);
    assertThat(Arrays.copyOfRange(muted[0], 210, 300))
        .isEqualTo(Arrays.copyOfRange(whole[0], 210, 300));
  }

  @Test
  void theNearestStacksDelayIsLeftOutAndTheOthersAreUndone() {
    double[][] model = drawn(800);
    List<AngleStack> delayed =
        IntStream.range(0, 4).mapToObj(s -> LayeredEarth.tied(STACKS.get(s), 8 - 4 * s)).toList();
    float[][] level =
        STACKS.stream()
            .map(stack -> LayeredEarth.trace(stack, model, 0, new Random(1)))
            .toArray(float[][]::new);
    float[][] skewed =
        IntStream.range(0, 4)
            .mapToObj(s -> Arrays.copyOfRange(level[s], s, s + 200))
            .toArray(float[][]::new);
    assertThat(Arrays.copyOfRange(host(delayed, skewed).compute(ATTRIBUTE, SETTINGS)[0], 65, 135))
        .containsExactly(Arrays.copyOfRange(compute(level, "ip")[0], 65, 135), within(10f));
  }

  @Test
  void theBackgroundIsTheTrendOrTheHostsOrLeftOut() {
    Settings sloping =
        SETTINGS.withTrend(
            RockTrend.of(
                List.of(
                    new RockTrend.Knot(0, 2000, 1000, 2, 0),
                    new RockTrend.Knot(8, 3000, 1500, 2, 0))));
    MemoryHost silent =
        host(STACKS, new float[4][3])
            .vary(Quantity.VP, 4000, Float.NaN, -1)
            .vary(Quantity.VS, 2500, 2500, 2500);
    assertThat(silent.compute(ATTRIBUTE, sloping)[0]).containsExactly(4000, 5000, 6000);
    assertThat(silent.compute(ATTRIBUTE, sloping.varying(Quantity.VP))[0])
        .isEqualTo(new float[] {8000, Float.NaN, Float.NaN});
    assertThat(silent.compute(ATTRIBUTE, sloping.varying(Quantity.VP))[1][0]).isEqualTo(2);
    assertThat(silent.compute(ATTRIBUTE, sloping.varying(Quantity.VP).varying(Quantity.VS))[1][0])
        .isEqualTo(1.6f);
    assertThat(silent.compute(ATTRIBUTE, sloping.with("relative", "yes"))[0])
        .containsExactly(0, 0, 0);
    assertThat(ATTRIBUTE.availability(STACKS, sloping).cautions())
        .anyMatch(caution -> caution.statement().contains("usual sands and shales"));
  }

  @Test
  void withoutWaveletsOrATrendItSaysWhatToRun() {
    assertThat(ATTRIBUTE.availability(RockSets.pp(12, 24), SETTINGS).reason().orElseThrow())
        .contains("wavelets", "Calibrate the stacks");
    assertThat(
            ATTRIBUTE
                .availability(STACKS, ATTRIBUTE.descriptor().defaults())
                .reason()
                .orElseThrow())
        .contains("trend", "Calibrate the stacks");
  }

  @Test
  void theShareExplainedIsWhatTheErrorLeaves() {
    float[][] ip = compute(new float[4][140], "ip", "ip-sigma");
    double prior =
        COVARIANCE.getEntry(0, 0) + 2 * COVARIANCE.getEntry(0, 2) + COVARIANCE.getEntry(2, 2);
    assertThat(
            ATTRIBUTE
                .availability(STACKS, SETTINGS)
                .diagnostics()
                .getOrDefault("ip-explained", List.of())
                .get(0))
        .isCloseTo(1 - Math.pow(ip[1][70] / ip[0][70], 2) / prior, within(0.01));
  }

  @Test
  void theFastExponentialHoldsOverItsRange() {
    for (int tenths = -30; tenths <= 30; tenths++) {
      float[] value = {1};
      VectorMath.multiplyByExp(new float[] {tenths / 10f}, 0, 1, value);
      assertThat((double) value[0]).isCloseTo(Math.exp(tenths / 10.0), withinPercentage(1e-3));
    }
  }
}
