package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.junit.jupiter.api.Test;

/** How much of the change from brine to gas is found, in a 16 ms bed of each of the 25 sands. */
class UnseenGasTest {
  private static final List<AngleStack> STACKS =
      RockSets.pp(12, 24, 36).stream().map(stack -> LayeredEarth.tied(stack, 0)).toList();
  private static final int MIDDLE = 60;
  private static final int TOP = MIDDLE - 2;
  private static final Sampling AXIS = new Sampling(-4 * MIDDLE, 4, 2 * MIDDLE + 1);

  /** Of noise, for each sand. */
  private static final int DRAWS = 20;

  /** The scatter of equal parts of shale and sand. */
  private static RockTrend.Scatter scatter(List<Reflector> tops) {
    RealMatrix sum = new Array2DRowRealMatrix(3, 3);
    for (Reflector top : tops) {
      RealVector half =
          new ArrayRealVector(
              Stream.<ToDoubleFunction<Rock>>of(Rock::vp, Rock::vs, Rock::rho)
                  .mapToDouble(p -> Math.log(top.ratio(p)) / 2)
                  .toArray());
      sum = sum.add(half.outerProduct(half));
    }
    return RockTrend.Scatter.of(sum.scalarMultiply(1.0 / tops.size()).getData(), 8);
  }

  private static RockTrend.Scatter wet() {
    return scatter(RockSets.all().stream().map(RockSets.RockSet::brineTop).toList());
  }

  private static RockTrend dry(RockSets.RockSet set) {
    return LayeredEarth.trend(set.shale(), wet());
  }

  /** The effect of gas is the mean of the other 24 sands, so that it does not give the answer. */
  private static RockTrend withFluids(RockSets.RockSet set) {
    List<Double> effect =
        Stream.<ToDoubleFunction<Rock>>of(Rock::vp, Rock::vs, Rock::rho)
            .map(
                p ->
                    RockSets.all().stream()
                        .filter(other -> !other.equals(set))
                        .mapToDouble(
                            other ->
                                Math.log(
                                    p.applyAsDouble(other.gas()) / p.applyAsDouble(other.brine())))
                        .average()
                        .orElseThrow())
            .toList();
    return dry(set).withFluids(new FluidModel(effect, 12, STACKS.size(), Map.of()));
  }

  private static float[][] traces(Rock shale, Rock sand, DoubleSupplier noise) {
    float[][] traces = new float[STACKS.size()][AXIS.count()];
    for (int s = 0; s < traces.length; s++) {
      double top = LayeredEarth.exact(STACKS.get(s), shale, sand);
      double base = LayeredEarth.exact(STACKS.get(s), sand, shale);
      for (int i = 0; i < AXIS.count(); i++) {
        double time = AXIS.at(i);
        traces[s][i] =
            (float)
                (top * LayeredEarth.ricker(time + 8)
                    + base * LayeredEarth.ricker(time - 8)
                    + noise.getAsDouble());
      }
    }
    return traces;
  }

  private static float[][] outputs(Kernel kernel, float[][] traces, int sample) {
    float[][] outputs = new float[3][AXIS.count()];
    kernel.compute(traces, sample, sample + 1, outputs);
    return outputs;
  }

  private static double share(
      Kernel kernel,
      RockSets.RockSet set,
      int sample,
      DoubleUnaryOperator scale,
      ToDoubleFunction<Rock> truth) {
    ToDoubleFunction<Rock> found =
        sand ->
            scale.applyAsDouble(
                outputs(kernel, traces(set.shale(), sand, () -> 0), sample)[0][sample]);
    return (found.applyAsDouble(set.gas()) - found.applyAsDouble(set.brine()))
        / (truth.applyAsDouble(set.gas()) - truth.applyAsDouble(set.brine()));
  }

  private static double median(ToDoubleFunction<RockSets.RockSet> figure) {
    return new Median().evaluate(RockSets.all().stream().mapToDouble(figure).toArray());
  }

  private static double medianShare(
      String output, ToDoubleFunction<Rock> truth, Function<RockSets.RockSet, RockTrend> trend) {
    Attribute layers = new LayerProperties();
    Settings settings = layers.descriptor().defaults().withOutputs(List.of(output));
    return median(
        set ->
            share(
                layers.bind(STACKS, AXIS, settings.withTrend(trend.apply(set))),
                set,
                MIDDLE,
                value -> value,
                truth));
  }

  /** Of impedance, λρ, Vp/Vs and density. */
  private static double[] medianShares(Function<RockSets.RockSet, RockTrend> trend) {
    return new double[] {
      medianShare("ip", Rock::impedance, trend),
      medianShare("lambda-rho", rock -> rock.lambda() * rock.rho() / 1e6, trend),
      medianShare("vpvs", rock -> rock.vp() / rock.vs(), trend),
      medianShare("rho", Rock::rho, trend)
    };
  }

  /** With the Vp/Vs that a dry well would give. */
  private static Kernel lambdaRatio(RockSets.RockSet set, RockTrend trend) {
    Attribute ratio = new LambdaRatio();
    double vpvs = (set.shale().vp() + set.brine().vp()) / (set.shale().vs() + set.brine().vs());
    return ratio.bind(
        STACKS,
        AXIS,
        ratio
            .descriptor()
            .defaults()
            .with("beds", 12)
            .with("vpvs", vpvs)
            .withTrend(trend)
            .withOutputs(List.of("value", "low", "high")));
  }

  /** The median share of the change in ln λ, and how often the interval holds gas and brine. */
  private static double[] betweenBeds(Function<RockSets.RockSet, RockTrend> trend) {
    Map<RockSets.RockSet, Kernel> kernels =
        RockSets.all().stream()
            .collect(Collectors.toMap(set -> set, set -> lambdaRatio(set, trend.apply(set))));
    return new double[] {
      median(set -> share(kernels.get(set), set, TOP, Math::log, sand -> -Math.log(sand.lambda()))),
      coverage(kernels, RockSets.RockSet::gas),
      coverage(kernels, RockSets.RockSet::brine)
    };
  }

  private static double coverage(
      Map<RockSets.RockSet, Kernel> kernels, Function<RockSets.RockSet, Rock> sand) {
    Random random = new Random(1);
    int held = 0;
    for (RockSets.RockSet set : RockSets.all()) {
      double truth = set.shale().lambda() / sand.apply(set).lambda();
      for (int draw = 0; draw < DRAWS; draw++) {
        float[][] noisy =
            traces(set.shale(), sand.apply(set), () -> LayeredEarth.NOISE * random.nextGaussian());
        float[][] found = outputs(kernels.get(set), noisy, TOP);
        held += found[1][TOP] <= truth && truth <= found[2][TOP] ? 1 : 0;
      }
    }
    return (double) held / (DRAWS * kernels.size());
  }

  /** Keeps the descriptor and the manual true. Wells that saw gas are the control. */
  @Test
  void theStatedUnderestimateHolds() {
    RockTrend.Scatter both =
        scatter(
            RockSets.all().stream()
                .flatMap(set -> Stream.of(set.brineTop(), set.gasTop()))
                .toList());

    assertThat(medianShares(UnseenGasTest::dry))
        .containsExactly(new double[] {0.96, 0.88, 0.76, 0.49}, within(0.01));
    assertThat(medianShares(set -> LayeredEarth.trend(set.shale(), both)))
        .containsExactly(new double[] {0.93, 1.05, 1.10, 0.81}, within(0.01));
  }

  @Test
  void fluidsInThePriorCureMostOfItForLayers() {
    assertThat(medianShares(UnseenGasTest::withFluids))
        .containsExactly(new double[] {0.95, 1.02, 1.05, 0.72}, within(0.01));
  }

  @Test
  void fluidsInThePriorHelpLambdaRatioBetweenBedsLittle() {
    assertThat(betweenBeds(UnseenGasTest::dry))
        .containsExactly(new double[] {0.65, 0.42, 0.95}, within(0.01));
    assertThat(betweenBeds(UnseenGasTest::withFluids))
        .containsExactly(new double[] {0.67, 0.49, 0.96}, within(0.01));
  }
}
