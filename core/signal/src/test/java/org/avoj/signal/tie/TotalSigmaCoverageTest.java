package org.avoj.signal.tie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Reflectivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a tie on noisy seismic to the error bars at isolated reflectors away from the well. */
class TotalSigmaCoverageTest {
  private static final String J = "impedance-j";
  private static final String LAMBDA = "lambda-ratio";
  private static final String POISSON = "poisson-far-near";
  private static final int TIES = 50;
  private static final int REFLECTORS = 12;
  private static final int SAMPLES_APART = 38;

  /** That of the mean of two seeded beds. */
  private static final double VPVS_SIGMA = 0.1 / 2 / Math.sqrt(2);

  private static final List<Trial> TO_36 = trials(12.0, 24.0, 36.0);
  private static final List<Trial> TO_45 = trials(5.0, 28.0, 45.0);

  private record Trial(List<AngleStack> stacks, List<Reflector> reflectors, List<float[]> traces) {}

  private static List<Trial> trials(Double... angles) {
    return IntStream.range(0, TIES).mapToObj(seed -> trial(seed, List.of(angles))).toList();
  }

  private static Trial trial(int seed, List<Double> angles) {
    Random random = new Random(7919L * seed + 1);
    SeededTie.Truth truth = new SeededTie.Truth();
    truth.angles = angles;
    truth.signalToNoise = 3 + seed % 6;
    List<Recording> well = SeededTie.well(truth, random);
    JointTie tie =
        JointTie.of(new TieProblem(SeededTie.AXIS, angles, List.of(well), 40, Optional.empty()))
            .orElseThrow();
    List<Reflector> reflectors = Stream.generate(() -> strong(random)).limit(REFLECTORS).toList();
    List<AngleStack> stacks = new ArrayList<>();
    List<float[]> traces = new ArrayList<>();
    for (int k = 0; k < well.size(); k++) {
      double angle = angles.get(k);
      JointTie.Stack tied = tie.stacks().get(k);
      stacks.add(
          AngleStack.pp("", angle)
              .withScale(tied.scale())
              .withNoise(tied.noise())
              .withScaleError(tied.scaleSigma(), tie.scaleCorrelation()));
      List<Reflectivity.Spike> spikes =
          IntStream.range(0, REFLECTORS)
              .mapToObj(
                  r ->
                      new Reflectivity.Spike(
                          SeededTie.AXIS.at(sampleOf(r)),
                          Zoeppritz.pp(reflectors.get(r), angle).real()))
              .toList();
      traces.add(SeededTie.elsewhere(truth, k, spikes, well.get(k).trace(), random));
    }
    return new Trial(stacks, reflectors, traces);
  }

  /** One that an interpreter would pick, and that is far from critical at 45°. */
  private static Reflector strong(Random random) {
    return Stream.generate(() -> new Reflector(SeededTie.bed(random), SeededTie.bed(random)))
        .filter(
            reflector ->
                Math.abs(Zoeppritz.pp(reflector, 24).real()) > 0.07
                    && reflector.lower().vp() < 1.25 * reflector.upper().vp())
        .findFirst()
        .orElseThrow();
  }

  private static int sampleOf(int reflector) {
    return SAMPLES_APART * (reflector + 1);
  }

  private static double j(Reflector reflector, double angle) {
    double r = Zoeppritz.pp(reflector, angle).real();
    return (1 - r) / (1 + r);
  }

  private static double exactPoisson(Reflector reflector) {
    return j(reflector, 45) / j(reflector, 5);
  }

  private static double exactLambda(Reflector reflector) {
    double k = reflector.vsOverVp();
    return Math.pow(j(reflector, 45), 1 / (1 - 2 * k * k));
  }

  private static double coverage(List<Trial> trials, String id, ToDoubleFunction<Reflector> truth) {
    Attribute attribute = Catalog.load().get(id);
    Settings settings =
        attribute
            .descriptor()
            .defaults()
            .with(Quantity.VPVS_SIGMA, VPVS_SIGMA)
            .withOutputs(List.of("value", "total-sigma"));
    int samples = SeededTie.AXIS.count();
    float[][] outputs = new float[2][samples];
    double covered = 0;
    for (Trial trial : trials) {
      attribute
          .bind(trial.stacks(), SeededTie.AXIS, settings)
          .compute(trial.traces().toArray(float[][]::new), 0, samples, outputs);
      for (int r = 0; r < REFLECTORS; r++) {
        covered +=
            Math.abs(outputs[0][sampleOf(r)] - truth.applyAsDouble(trial.reflectors().get(r)))
                    <= outputs[1][sampleOf(r)]
                ? 1
                : 0;
      }
    }

    return covered / (TIES * REFLECTORS);
  }

  @Test
  void itCoversTheExactCoefficientsAboutTwoTimesInThree() {
    assertThat(coverage(TO_45, J, reflector -> j(reflector, 30))).isBetween(0.55, 0.85);
    assertThat(coverage(TO_45, LAMBDA, TotalSigmaCoverageTest::exactLambda)).isBetween(0.55, 0.85);
    assertThat(coverage(TO_45, POISSON, TotalSigmaCoverageTest::exactPoisson))
        .isBetween(0.55, 0.85);
  }

  @ParameterizedTest
  @ValueSource(strings = {J, LAMBDA, POISSON})
  void onShorterStacksItCoversWhatTheirExactCoefficientsGive(String id) {
    assertThat(coverage(TO_36, id, ideal(id))).isBetween(0.55, 0.85);
  }

  /** The manual states these limits. */
  @Test
  void itLeavesOutExtrapolationAndTheTheory() {
    assertThat(
            List.of(
                coverage(TO_36, LAMBDA, TotalSigmaCoverageTest::exactLambda),
                    coverage(TO_36, POISSON, TotalSigmaCoverageTest::exactPoisson),
                coverage(TO_36, LAMBDA, reflector -> reflector.ratio(Rock::lambda)),
                    coverage(TO_36, POISSON, reflector -> reflector.ratio(Rock::poisson)),
                coverage(TO_45, LAMBDA, reflector -> reflector.ratio(Rock::lambda)),
                    coverage(TO_45, POISSON, reflector -> reflector.ratio(Rock::poisson))))
        .allSatisfy(share -> assertThat(share).isBetween(0.25, 0.5));
  }

  /** The attribute of noise-free, truly scaled stacks to 36°, with the reflector's own Vp/Vs. */
  private static ToDoubleFunction<Reflector> ideal(String id) {
    Attribute attribute = Catalog.load().get(id);
    List<AngleStack> stacks =
        SeededTie.ANGLES.stream().map(angle -> AngleStack.pp("", angle)).toList();
    return reflector -> {
      float[][] exact =
          SeededTie.ANGLES.stream()
              .map(angle -> new float[] {(float) Zoeppritz.pp(reflector, angle).real()})
              .toArray(float[][]::new);
      float[][] value = new float[1][1];
      attribute
          .bind(
              stacks,
              SeededTie.AXIS,
              attribute.descriptor().defaults().with(Quantity.VPVS, 1 / reflector.vsOverVp()))
          .compute(exact, 0, 1, value);
      return value[0][0];
    };
  }
}
