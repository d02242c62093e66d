package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.AngleStack;
import org.avoj.api.AttributeReader;
import org.avoj.api.Availability;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Rock;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BedsTest {
  private static final int STEP = LayeredEarth.STEP;
  private static final int BEDS = 12;
  private static final RockTrend.Allowance ALLOWANCE = RockTrend.Allowance.ASSUMED;

  /** The wells' scatter over all frequencies, and the survey's extra spread of ln Vp. */
  private static final RealMatrix COVARIANCE =
      LayeredEarth.COVARIANCE.add(
          MatrixUtils.createRealDiagonalMatrix(new double[] {0.05 * 0.05, 0, 0}));

  /** The spread of ln Vp/Vs in those rocks, as a mean over two beds. */
  private static final double VPVS_SIGMA = 0.067;

  private static final RockTrend TREND =
      RockTrend.of(List.of(new RockTrend.Knot(0, 3000, 1500, 2.3, VPVS_SIGMA)))
          .withScatter(RockPrior.USUAL);

  private static final List<AngleStack> STACKS =
      DoubleStream.of(12, 24, 36)
          .mapToObj(angle -> LayeredEarth.tied(AngleStack.pp("", angle), 0).withScaleError(0, 0))
          .toList();

  private static final Map<String, ToDoubleBiFunction<Rock, Rock>> TRUTH =
      Map.of(
          "lambda-ratio", (upper, lower) -> upper.lambda() / lower.lambda(),
          "poisson-far-near", (upper, lower) -> upper.poisson() / lower.poisson(),
          "rho-ratio", (upper, lower) -> lower.rho() / upper.rho(),
          "impedance-j", BedsTest::j,
          "t-indicator", (upper, lower) -> 1 - j(upper, lower));

  private final Random random = new Random(17);

  private static double j(Rock upper, Rock lower) {
    double r = LayeredEarth.exact(AngleStack.pp("", 30), upper, lower);
    return (1 - r) / (1 + r);
  }

  private static Settings settings(String id, String beds) {
    return Catalog.load()
        .get(id)
        .descriptor()
        .defaults()
        .withTrend(TREND)
        .with("beds", beds)
        .with(Quantity.VPVS_SIGMA, VPVS_SIGMA)
        .withOutputs(List.of("value", "low", "high"));
  }

  private static float[][] compute(String id, Settings settings, float[][] traces) {
    MemoryHost host = new MemoryHost(new Sampling(0, STEP, traces[0].length));
    IntStream.range(0, traces.length).forEach(s -> host.add(STACKS.get(s), traces[s]));
    return host.compute(Catalog.load().get(id), settings);
  }

  @Test
  void whatRestsOnAHoleIsUndefined() {
    float[][] traces = new float[STACKS.size()][600];
    for (float[] trace : traces) {
      IntStream.range(0, trace.length).forEach(i -> trace[i] = random.nextFloat(-0.02f, 0.02f));
    }
    Settings settings = settings("lambda-ratio", "24");
    float[] clean = compute("lambda-ratio", settings, traces)[0];
    traces[2][300] = Float.NaN;
    float[] spoilt = compute("lambda-ratio", settings, traces)[0];
    assertThat(spoilt[302]).isNaN();
    assertThat(spoilt[50]).isFinite();
    assertThat(IntStream.range(0, 600).filter(i -> Math.abs(spoilt[i] - clean[i]) > 1e-3))
        .isEmpty();
  }

  /**
   * The covariance of the noise that the allowance describes, but for the 5% that is each stack's
   * own.
   */
  private static RealMatrix noise() {
    RealMatrix noise =
        new Array2DRowRealMatrix(new double[][] {{1, 0.6, 0.379}, {0.6, 1, 0.6}, {0.379, 0.6, 1}});
    return noise.scalarMultiply(ALLOWANCE.noiseFactor() * LayeredEarth.NOISE * LayeredEarth.NOISE);
  }

  private float[][] traces(double[][] model) {
    float[][] traces =
        STACKS.stream().map(stack -> LayeredEarth.signal(stack, model, 0)).toArray(float[][]::new);
    RealMatrix root = new CholeskyDecomposition(noise()).getL();
    for (int i = 0; i < traces[0].length; i++) {
      double[] noise = root.operate(DoubleStream.generate(random::nextGaussian).limit(3).toArray());
      for (int s = 0; s < traces.length; s++) {
        traces[s][i] += (float) noise[s];
      }
    }
    return traces;
  }

  /** The weight of the rock at a millisecond in the bed that starts at a time. */
  private static double share(int ms, int top) {
    return ms < top || ms > top + BEDS ? 0 : (ms == top || ms == top + BEDS ? 0.5 : 1) / BEDS;
  }

  private static Rock bed(double[][] model, int top) {
    IntToDoubleFunction mean =
        c ->
            IntStream.rangeClosed(top, top + BEDS)
                .mapToDouble(ms -> share(ms, top) * model[ms][c])
                .sum();
    return LayeredEarth.rock(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2));
  }

  @ParameterizedTest
  @CsvSource({
    "lambda-ratio, 12",
    "poisson-far-near, 12",
    "rho-ratio, 12",
    "impedance-j, 12",
    "t-indicator, 12",
    "lambda-ratio, ''",
    "poisson-far-near, ''",
    "t-indicator, ''"
  })
  void fourFifthsOfTheTruthLieWithinTheInterval(String id, String beds) {
    double[][] model = LayeredEarth.drawn(COVARIANCE, 24_000, random);
    float[][] traces = traces(model);
    for (int top = 0; !beds.isEmpty() && top < traces[0].length; top += 150) {
      Arrays.fill(traces[2], top, top + 30, Float.NaN);
    }
    float[][] found = compute(id, settings(id, beds), traces);
    double inside =
        IntStream.range(10, found[0].length - 10)
            .mapToDouble(
                i -> {
                  double truth =
                      TRUTH
                          .get(id)
                          .applyAsDouble(bed(model, i * STEP - BEDS), bed(model, i * STEP));
                  assertThat(found[0][i]).isBetween(found[1][i], found[2][i]);
                  return truth >= found[1][i] && truth <= found[2][i] ? 1 : 0;
                })
            .average()
            .orElseThrow();

    assertThat(inside).isBetween(0.75, 0.85);
  }

  /** The same problem in time, with the rocks at every millisecond. */
  @Test
  void theFiltersAgreeWithADirectMatrixSolution() {
    int samples = 130;
    LayeredEarth.Direct direct = new LayeredEarth.Direct(STACKS, COVARIANCE, noise(), samples);
    float[][] traces = traces(LayeredEarth.drawn(COVARIANCE, samples * STEP, random));
    Map.of(
            "lambda-ratio", new double[] {-4, 2, -1},
            "poisson-far-near", new double[] {-4 / 3.0, 4 / 3.0, 0},
            "rho-ratio", new double[] {0, 0, 1},
            "impedance-j", new double[] {-4 / 3.0, 0.5, -0.75})
        .forEach(
            (id, logarithm) -> {
              RockTrend exact =
                  RockTrend.of(List.of(new RockTrend.Knot(0, 3000, 1500, 2.3, 0)))
                      .withScatter(RockPrior.USUAL);
              float[][] found =
                  compute(
                      id, settings(id, "12").withTrend(exact).with(Quantity.VPVS_SIGMA, 0), traces);
              for (int i = 55; i < samples - 55; i++) {
                int time = i * STEP;
                LayeredEarth.Posterior expected =
                    direct.solve(logarithm, ms -> share(ms, time) - share(ms, time - BEDS), traces);
                assertThat(Math.log(found[0][i]))
                    .as(id)
                    .isCloseTo(expected.mean(), within(0.05 * expected.sigma()));
                assertThat(Math.log(found[2][i] / found[0][i]) / 1.28155)
                    .as(id)
                    .isCloseTo(expected.sigma(), withinPercentage(2));
              }
            });
  }

  @Test
  void densityFromPpStacksSaysHowLittleOfItTheyGave() {
    Availability availability = new RhoRatio().availability(STACKS, settings("rho-ratio", "12"));
    assertThat(availability.diagnostics().get("value-explained").get(0)).isBetween(0.05, 0.6);
    assertThat(availability.cautions()).singleElement().asString().contains("follows impedance");
    assertThat(new RhoRatio().availability(STACKS, settings("rho-ratio", "")).isAvailable())
        .isFalse();
  }

  @Test
  void bedsNeedATieAndHaveNoPartsOfAnError() {
    Settings beds = settings("lambda-ratio", "12");
    List<AngleStack> untied =
        List.of(AngleStack.pp("", 12), AngleStack.pp("", 24), AngleStack.pp("", 36));
    assertThat(new LambdaRatio().availability(untied, beds).reason().orElseThrow())
        .contains("wavelets", "calibration");
    assertThat(
            new LambdaRatio()
                .availability(STACKS, beds.withOutputs(List.of("sigma")))
                .reason()
                .orElseThrow())
        .contains("low and high");
    assertThat(
            new LambdaRatio()
                .availability(untied, settings("lambda-ratio", ""))
                .cautions()
                .toString())
        .contains("leave out side lobes");
  }

  @Test
  void attributesThatShareATraceGiveWhatEachGivesAlone() {
    float[][] traces = traces(LayeredEarth.drawn(COVARIANCE, 800, random));
    MemoryHost host = new MemoryHost(new Sampling(0, STEP, traces[0].length));
    IntStream.range(0, traces.length).forEach(s -> host.add(STACKS.get(s), traces[s]));
    Settings first = settings("impedance-j", "12").withOutputs(List.of("value"));
    float[][] together =
        AttributeReader.open(new ImpedanceJ(), first, host)
            .add(new RhoRatio(), settings("rho-ratio", "20"))
            .add(new LambdaRatio(), settings("lambda-ratio", "12"))
            .read(MemoryHost.ORIGIN);
    assertThat(Arrays.copyOfRange(together, 1, 4))
        .isEqualTo(compute("rho-ratio", settings("rho-ratio", "20"), traces));
    assertThat(Arrays.copyOfRange(together, 4, 7))
        .isEqualTo(compute("lambda-ratio", settings("lambda-ratio", "12"), traces));
  }
}
