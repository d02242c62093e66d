package org.avoj.analysis.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;
import org.junit.jupiter.api.Test;

/** Learns at one well, and tries at others whose seismic is summed in time, bed by bed. */
class FluidDiscriminationTest {
  private static final Catalog CATALOG = Catalog.load();
  private static final List<AngleStack> ANGLES =
      List.of(AngleStack.pp("", 12), AngleStack.pp("", 24), AngleStack.pp("", 36));
  private static final Sampling AXIS = new Sampling(-240, 4, 121);
  private static final Ricker RICKER = new Ricker(30);
  private static final int BLIND = 300;

  private record Trial(double predicted, double[] wet, double[] gas) {}

  private static Trial trial(Rock sand, double signalToNoise, long seed) {
    Random random = new Random(seed);
    SandAndShale well = new SandAndShale(sand, 45, random);
    FluidSurvey survey = FluidSurvey.planned(ANGLES, 30, signalToNoise, well);
    FluidDiscrimination learnt = FluidDiscrimination.of(well, survey, CATALOG);
    Attribute attribute = CATALOG.estimating(Quantity.FLUID_PROBABILITY).orElseThrow();
    Kernel kernel =
        attribute.bind(
            survey.stacks(),
            AXIS,
            attribute.descriptor().defaults().withTrend(survey.with(learnt.model()).trend()));
    Function<PoreFluid, double[]> blind =
        fluid ->
            DoubleStream.generate(
                    () -> {
                      WellLog log =
                          new SandAndShale(
                                  sand, sand.vp() * random.nextDouble(8, 40) / 2000, random)
                              .filledWith(fluid);
                      float[][] result = new float[1][AXIS.count()];
                      kernel.compute(
                          survey.stacks().stream()
                              .map(stack -> trace(log, stack, random))
                              .toArray(float[][]::new),
                          60,
                          61,
                          result);
                      return result[0][60];
                    })
                .limit(BLIND)
                .toArray();
    return new Trial(
        learnt.separation(PoreFluid.GAS), blind.apply(PoreFluid.BRINE), blind.apply(PoreFluid.GAS));
  }

  /** With the top at time zero, and noise from reflectors of random strength. */
  private static float[] trace(WellLog log, AngleStack stack, Random random) {
    List<WellLog.Sample> samples = log.samples();
    float[] trace = new float[AXIS.count()];
    double time =
        -samples.stream()
            .filter(s -> s.depth() < SandAndShale.TOP)
            .mapToDouble(s -> 1000 / s.vp())
            .sum();
    for (int k = 1; k < samples.size(); k++) {
      time += 1000 / samples.get(k - 1).vp();
      if (samples.get(k - 1).vp() != samples.get(k).vp()) {
        add(
            Zoeppritz.pp(
                    new Reflector(samples.get(k - 1).rock(), samples.get(k).rock()), stack.angle())
                .real(),
            time,
            trace);
      }
    }
    double norm = Math.sqrt(StatUtils.sumSq(stack.wavelet().orElseThrow().samples()));
    for (int i = 0; i < trace.length; i++) {
      add(stack.noise().orElseThrow().rms() / norm * random.nextGaussian(), AXIS.at(i), trace);
    }
    return trace;
  }

  private static void add(double coefficient, double time, float[] trace) {
    int at = (int) AXIS.indexOf(time);
    for (int i = Math.max(0, at - 10); i < Math.min(trace.length, at + 11); i++) {
      trace[i] += (float) (coefficient * RICKER.at(AXIS.at(i) - time));
    }
  }

  @Test
  void probabilitiesAreReliableAndSeparationsForeseenAtBlindWells() {
    List<Trial> trials =
        List.of(
            trial(SandAndShale.SOFT, 4, 1),
            trial(SandAndShale.SOFT, 1, 2),
            trial(SandAndShale.MEDIUM, 4, 3),
            trial(SandAndShale.MEDIUM, 1, 4),
            trial(SandAndShale.HARD, 3, 5),
            trial(SandAndShale.HARD, 1, 6));
    Range near = new Range(0.7, 0.9);
    double gas = 0;
    double all = 0;
    for (Trial trial : trials) {
      assertThat(FluidDiscrimination.chanceAbove(trial.gas, trial.wet))
          .isCloseTo(trial.predicted, within(0.1));
      gas += DoubleStream.of(trial.gas).filter(near::contains).count();
      all +=
          DoubleStream.concat(DoubleStream.of(trial.gas), DoubleStream.of(trial.wet))
              .filter(near::contains)
              .count();
    }
    assertThat(all).isGreaterThan(100);
    assertThat(gas / all).isBetween(0.7, 0.9);
    assertThat(trials.get(0).predicted).isGreaterThan(0.9);
    assertThat(trials.get(5).predicted).isLessThan(FluidModel.LEAST_SEPARATION);
  }

  @Test
  void gasShowsBetterThanOilAndEachFormThatCanRunIsRanked() {
    SandAndShale well = new SandAndShale(SandAndShale.SOFT, 45, new Random(1));
    FluidDiscrimination learnt =
        FluidDiscrimination.of(well, FluidSurvey.planned(ANGLES, 30, 3, well), CATALOG);
    assertThat(learnt.separation(PoreFluid.OIL)).isBetween(0.55, learnt.separation(PoreFluid.GAS));
    assertThat(learnt.model().gasEffect()).map(Math::signum).containsExactly(-1.0, 1.0, -1.0);
    // Without PS stacks, density has no form at samples.
    assertThat(learnt.ranking())
        .hasSize(9)
        .extracting(FluidDiscrimination.Ranked::separation)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }
}
