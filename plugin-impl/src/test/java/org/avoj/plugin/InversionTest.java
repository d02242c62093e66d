package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Kernel;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InversionTest {
  private static final Attribute EXACT = new ZoeppritzInversion();
  private static final List<AngleStack> FIVE = RockSets.pp(5, 12, 19, 26, 33);

  private static List<Reflector> interfaces() {
    return RockSets.all().stream()
        .flatMap(
            s ->
                Stream.of(
                    s.gasTop(),
                    new Reflector(s.gas(), s.brine()),
                    new Reflector(s.brine(), s.shale()),
                    s.brineTop()))
        .toList();
  }

  private static Settings settings(Attribute attribute, Reflector reflector) {
    return attribute.descriptor().defaults().with("vpvs", 1 / reflector.vsOverVp());
  }

  /** The largest error of the three half contrasts; infinite if they are undefined. */
  private static double error(float[][] outputs, Reflector r) {
    double error =
        Math.max(
            Math.abs(outputs[0][0] - r.contrast(Rock::vp) / 2),
            Math.max(
                Math.abs(outputs[1][0] - r.contrast(Rock::vs) / 2),
                Math.abs(outputs[2][0] - r.contrast(Rock::rho) / 2)));
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private static MemoryHost noisy(Reflector reflector, Random random) {
    MemoryHost host = new MemoryHost(new Sampling(0, 4, 1));
    FIVE.forEach(
        stack ->
            host.add(
                stack,
                (float)
                    (Zoeppritz.pp(reflector, stack.angle()).real()
                        + 0.005 * random.nextGaussian())));
    return host;
  }

  @ParameterizedTest
  @CsvSource({"pp,-0.0713,-0.0837", "ps,-0.0420,-0.0088", "both,-0.0724,-0.0351"})
  void theQuadraticInversionGivesTheKnownAnswers(String modes, float impedance, float vp) {
    Reflector reflector = new Reflector(new Rock(3270, 1650, 2.2), new Rock(3040, 2050, 2.05));
    List<AngleStack> stacks =
        IntStream.rangeClosed(0, 30)
            .boxed()
            .flatMap(angle -> Stream.of(AngleStack.pp("pp", angle), AngleStack.ps("ps", angle)))
            .toList();
    Attribute quadratic = new QuadraticInversion();
    float[][] x =
        RockSets.exact(reflector, stacks)
            .compute(
                quadratic,
                settings(quadratic, reflector)
                    .with("modes", modes)
                    .with(
                        "fixed-mu",
                        reflector.contrast(Rock::rho) / 2 + reflector.contrast(Rock::vs)));
    assertThat(new float[] {x[0][0], x[1][0]})
        .containsExactly(new float[] {impedance, vp}, within(1e-4f));
  }

  @Test
  void withoutDampingNearlyAllInterfacesAreRecovered() {
    long recovered =
        interfaces().stream()
            .filter(
                r ->
                    error(
                            RockSets.exact(r, FIVE)
                                .compute(EXACT, settings(EXACT, r).with("damping", 0)),
                            r)
                        < 1e-3)
            .count();
    assertThat(recovered).isGreaterThanOrEqualTo(95);
  }

  @Test
  void rangesConvertedWavesAndPostCriticalAnglesGiveTheTrueLambdaRatio() {
    Reflector hard = new Reflector(new Rock(3000, 1400, 2.3), new Rock(3450, 1900, 2.35));
    List<AngleStack> stacks =
        List.of(
            AngleStack.of("a", WaveMode.PP, 0, 15),
            AngleStack.of("b", WaveMode.PP, 15, 35),
            AngleStack.ps("c", 30),
            AngleStack.pp("d", 45),
            AngleStack.pp("e", 62));
    float[][] outputs =
        RockSets.exact(hard, stacks).compute(EXACT, settings(EXACT, hard).with("damping", 0));
    assertThat((double) outputs[3][0]).isCloseTo(hard.ratio(Rock::lambda), within(1e-3));
    assertThat(outputs[4][0]).isLessThan(1e-5f);
  }

  @Test
  void withNoiseTheDefaultDampingIsNoWorseThanTheTruncatedSvd() {
    Attribute svd = new SvdInversion();
    Random random = new Random(1);
    List<double[]> errors =
        Collections.nCopies(20, interfaces()).stream()
            .flatMap(List::stream)
            .map(
                r -> {
                  MemoryHost host = noisy(r, random);
                  return new double[] {
                    error(host.compute(EXACT, settings(EXACT, r)), r),
                    error(host.compute(svd, settings(svd, r)), r)
                  };
                })
            .toList();
    IntToDoubleFunction median =
        k -> StatUtils.percentile(errors.stream().mapToDouble(pair -> pair[k]).toArray(), 50);
    assertThat(median.applyAsDouble(0)).isLessThanOrEqualTo(median.applyAsDouble(1));
  }

  @Test
  void theSolverAgreesWithThatOfCommonsMath() {
    Random random = new Random(2);
    for (Reflector r : interfaces()) {
      MemoryHost host = noisy(r, random);
      double[] target = new double[8];
      float[] sample = new float[1];
      IntStream.range(0, 5)
          .filter(s -> host.read(s, MemoryHost.ORIGIN, sample))
          .forEach(s -> target[s] = sample[0]);
      double k = r.vsOverVp();
      Function<double[], double[]> model =
          x ->
              DoubleStream.concat(
                      FIVE.stream()
                          .mapToDouble(
                              s ->
                                  Zoeppritz.pp(
                                          new Reflector(
                                              new Rock(1 - x[0], k * (1 - x[1]), 1 - x[2]),
                                              new Rock(1 + x[0], k * (1 + x[1]), 1 + x[2])),
                                          s.angle())
                                      .real()),
                      DoubleStream.of(x).map(v -> 0.05 * v))
                  .toArray();
      double[] expected =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(0.1)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(new double[3])
                      .target(target)
                      .model(model::apply, x -> jacobian(model, x))
                      .maxEvaluations(999)
                      .maxIterations(999)
                      .build())
              .getPoint()
              .toArray();
      assertThat(
              Stream.of(host.compute(EXACT, settings(EXACT, r)))
                  .limit(3)
                  .mapToDouble(o -> o[0])
                  .toArray())
          .containsExactly(expected, within(2e-5));
    }
  }

  @Test
  void aSampleThatDoesNotConvergeIsUndefinedAndCounted() {
    Kernel kernel =
        EXACT.bind(
            FIVE,
            new Sampling(0, 4, 2),
            EXACT.descriptor().defaults().with("damping", 0).withOutputs(List.of("vp")));
    float[][] wild = new float[5][200];
    Random random = new Random(3);
    for (float[] trace : wild) {
      IntStream.range(0, 200).forEach(i -> trace[i] = random.nextFloat() - 0.5f);
    }
    float[][] vp = new float[1][200];
    kernel.compute(wild, 0, 200, vp);
    long undefined = IntStream.range(0, 200).filter(i -> Float.isNaN(vp[0][i])).count();
    assertThat(undefined).isBetween(1L, 199L);
    assertThat(kernel.counts().values()).containsExactly(undefined);
  }

  private static double[][] jacobian(Function<double[], double[]> model, double[] x) {
    return MatrixUtils.createRealMatrix(
            IntStream.range(0, 3)
                .mapToObj(
                    j -> {
                      double[] moved = x.clone();
                      moved[j] += 1e-7;
                      return MathArrays.scale(
                          1e7, MathArrays.ebeSubtract(model.apply(moved), model.apply(x)));
                    })
                .toArray(double[][]::new))
        .transpose()
        .getData();
  }
}
