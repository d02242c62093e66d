package org.avoj.survey.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.avoj.survey.well.WellLog.Repair;
import org.avoj.survey.well.WellLog.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DespikingTest {
  private static final int AT = 50;

  static LongStream seeds() {
    return new Random(1).longs(40);
  }

  /** One rock, sampled at a step from 0.1 to 1 m, with up to 1% of noise on each curve. */
  private static List<Sample> shale(Random random, boolean hasDensity) {
    double step = random.nextDouble(0.1, 1);
    return new ArrayList<>(
        IntStream.range(0, 2 * AT)
            .mapToObj(
                i ->
                    new Sample(
                        1000 + i * step,
                        3000 * random.nextDouble(0.99, 1.01),
                        1500 * random.nextDouble(0.99, 1.01),
                        hasDensity ? 2.4 * random.nextDouble(0.99, 1.01) : Double.NaN,
                        false))
            .toList());
  }

  private static List<Sample> scaled(
      List<Sample> log, int count, double vp, double vs, double rho) {
    List<Sample> changed = new ArrayList<>(log);
    for (int i = AT; i < AT + count; i++) {
      Sample was = log.get(i);
      changed.set(i, new Sample(was.depth(), was.vp() * vp, was.vs() * vs, was.rho() * rho, false));
    }
    return changed;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSpikeInEitherSonicIsBridgedAndNothingElseChanges(long seed) {
    Random random = new Random(seed);
    List<Sample> sound = shale(random, random.nextBoolean());
    int count = random.nextInt(1, 4);
    double factor = Math.pow(random.nextDouble(1.4, 2), random.nextBoolean() ? 1 : -1);
    boolean inVp = random.nextBoolean();
    List<Sample> raw = scaled(sound, count, inVp ? factor : 1, inVp ? 1 : factor, 1);

    Despiking result = Despiking.of(raw);

    assertThat(result.repairs())
        .isEqualTo(
            raw.subList(AT, AT + count).stream()
                .map(
                    at ->
                        new Repair(
                            at.depth(), inVp ? Elastic.VP : Elastic.VS, inVp ? at.vp() : at.vs()))
                .toList());
    assertThat(result.samples())
        .startsWith(sound.subList(0, AT).toArray(Sample[]::new))
        .endsWith(sound.subList(AT + count, 2 * AT).toArray(Sample[]::new))
        .allSatisfy(
            sample -> {
              assertThat(sample.vp()).isCloseTo(3000, withinPercentage(1));
              assertThat(sample.vs()).isCloseTo(1500, withinPercentage(1));
            });
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aThinBedWithAnEchoStays(long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(1, 4);
    List<Sample> gasSand = scaled(shale(random, true), count, 0.7, 1, 0.9);
    List<Sample> stringer = scaled(shale(random, false), count, 1.6, 1.7, 1);

    assertThat(Despiking.of(gasSand).samples()).isEqualTo(gasSand);
    assertThat(Despiking.of(stringer).samples()).isEqualTo(stringer);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBedThickerThanASkipStaysWithItsSharpTopThoughNothingEchoesIt(long seed) {
    Random random = new Random(seed);
    List<Sample> log = shale(random, false);
    int thinnest = Math.max(4, (int) Math.ceil(0.7 / (log.get(1).depth() - log.get(0).depth())));
    List<Sample> raw = scaled(log, thinnest + random.nextInt(3), 1.6, 1, 1);

    assertThat(Despiking.of(raw).samples()).isEqualTo(raw);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBlockyLogStays(long seed) {
    Random random = new Random(seed);
    double step = random.nextDouble(0.1, 1);
    List<Sample> log = new ArrayList<>();
    while (log.size() < 500) {
      double vp = random.nextDouble(2200, 4500);
      double vs = vp / random.nextDouble(1.6, 2.2);
      double rho = 0.31 * Math.pow(vp, 0.25) * random.nextDouble(0.97, 1.03);
      for (int left = random.nextInt(1, 20); left > 0; left--) {
        log.add(new Sample(log.size() * step, vp, vs, rho, false));
      }
    }

    assertThat(Despiking.of(log).repairs()).isEmpty();
  }

  @Test
  void aStrongEchoCountsThoughItsCurveIsRough() {
    List<Sample> rough =
        IntStream.range(0, 2 * AT)
            .mapToObj(i -> new Sample(i * 0.5, 4000, 2000 + 200 * (i % 3 - 1), Double.NaN, false))
            .toList();

    assertThat(Despiking.of(scaled(rough, 1, 1.3, 1.1, 1)).repairs()).isEmpty();
  }

  @Test
  void aReadingBesideAGapStays() {
    List<Sample> raw =
        scaled(scaled(shale(new Random(1), true), 2, 0.5, 1, 1), 1, Double.NaN, 1, 1);

    assertThat(Despiking.of(raw).repairs()).isEmpty();
  }
}
