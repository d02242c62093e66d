package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.VtiMedium;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.TimedLayer;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardModelTest {
  private static final double STEP = 0.25;
  private static final double TOP = 300;
  private static final Sampling AXIS = new Sampling(0, 4, 250);
  private static final Rock SHALE = new Rock(3000, 1350, 2.4);
  private static final Rock GAS = new Rock(2300, 1500, 2.0);

  private static Well well(List<Rock> rocks, Blocking blocking) {
    double[] depths = IntStream.range(0, rocks.size()).mapToDouble(k -> 1000 + k * STEP).toArray();
    double[] times = new double[depths.length];
    times[0] = TOP;
    for (int k = 1; k < times.length; k++) {
      times[k] = times[k - 1] + 1000 * STEP * (1 / rocks.get(k - 1).vp() + 1 / rocks.get(k).vp());
    }
    List<WellLog.Sample> samples =
        IntStream.range(0, depths.length)
            .mapToObj(
                k ->
                    new WellLog.Sample(
                        depths[k], rocks.get(k).vp(), rocks.get(k).vs(), rocks.get(k).rho(), false))
            .toList();
    WellLog log = new WellLog(Path.of("log"), Wellhead.UNKNOWN, samples, false, new Findings());
    return new Well(log, Range.ALL, Polyline.of(depths, times), new Position(1, 1))
        .blocked(blocking);
  }

  private static List<Rock> beds(Rock... rocks) {
    return Stream.of(rocks).flatMap(rock -> Collections.nCopies(120, rock).stream()).toList();
  }

  /** Beds of about 5 m, some smooth and some laminated, as real logs are. */
  private static List<Rock> rough(long seed) {
    Random random = new Random(seed);
    List<Rock> rocks = new ArrayList<>();
    while (rocks.size() < 2400) {
      double vp = 3000 * (1 + 0.04 * random.nextGaussian());
      double vpvs = 1.95 + 0.06 * random.nextGaussian();
      double roughness = random.nextBoolean() ? 0.01 : 0.07;
      for (int k = random.nextInt(8, 36); k > 0; k--) {
        double lamina = roughness * random.nextGaussian();
        rocks.add(new Rock(vp * Math.exp(lamina), vp / vpvs * Math.exp(1.5 * lamina), 2.35));
      }
    }
    return rocks;
  }

  private static StackTie farTie(List<Rock> rocks, Blocking blocking) {
    double slowness = Math.sin(Math.toRadians(36)) / VtiMedium.backus(rocks).vertical().vp();
    float[][] traces = {new FullWave(rocks, STEP, slowness).trace(AXIS, TOP)};
    TieSetup setup =
        new TieSetup(List.of(AngleStack.pp("", 36)), AXIS, 8, Optional.of(Polarity.NORMAL));
    return SurveyTie.of(setup, List.of(new WellSite(well(rocks, blocking), traces, List.of())))
        .stacks()
        .get(0);
  }

  @Test
  void theFullWaveOfOneInterfaceIsItsExactCoefficient() {
    float[] trace = new FullWave(List.of(SHALE, GAS), STEP, 0.5 / SHALE.vp()).trace(AXIS, TOP);
    assertThat((double) trace[75])
        .isCloseTo(Zoeppritz.pp(new Reflector(SHALE, GAS), 30).real(), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRoughLogTiesTheFullWaveAtItsTrueScaleOnlyIfItIsUpscaled(long seed) {
    StackTie upscaled = farTie(rough(seed), Blocking.DEFAULT);
    assertThat(upscaled.stack().scale()).isCloseTo(1, within(0.2));
    assertThat(upscaled.correlation())
        .isGreaterThan(farTie(rough(seed), Blocking.OFF).correlation() + 0.05);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "6, false", "0, false"})
  void theSharpTopOfAThickBedKeepsItsExactCoefficient(double length, boolean isTime) {
    Reflectivity seen =
        well(beds(SHALE, GAS, SHALE), new Blocking(length, isTime))
            .model()
            .seenBy(AngleStack.pp("", 36));
    assertThat(seen.spikes()).hasSize(2);
    assertThat(seen.spikes().get(0).time())
        .isCloseTo(TOP + 2000 * 119.5 * STEP / SHALE.vp(), within(0.02));
    assertThat(seen.spikes().get(0).coefficient())
        .isCloseTo(Zoeppritz.pp(new Reflector(SHALE, GAS), 36).real(), within(1e-6));
  }

  @Test
  void aThinFastStringerGetsNoNearCriticalCoefficient() {
    List<Rock> rocks = new ArrayList<>(beds(SHALE, SHALE));
    rocks.addAll(120, Collections.nCopies(26, new Rock(5050, 2700, 2.65)));
    double slowness = Math.sin(Math.toRadians(36)) / SHALE.vp();
    float[] exact = new FullWave(rocks, STEP, slowness).trace(AXIS, TOP);
    double strongest =
        IntStream.range(0, exact.length).mapToDouble(i -> Math.abs(exact[i])).max().orElseThrow();
    List<Reflectivity.Spike> spikes =
        well(rocks, Blocking.DEFAULT).model().seenBy(AngleStack.pp("", 36)).spikes();
    // Into the bed and out again, so the coefficients should all but cancel.
    assertThat(spikes.stream().mapToDouble(Reflectivity.Spike::coefficient).sum())
        .isCloseTo(0, within(0.03));
    assertThat(strongest)
        .isLessThan(Zoeppritz.pp(new Reflector(SHALE, rocks.get(120)), 36).real() / 3);
  }

  @Test
  void laminaeBecomeTheirBackusAverage() {
    List<Rock> laminae = IntStream.range(0, 400).mapToObj(k -> k % 2 == 0 ? SHALE : GAS).toList();
    List<TimedLayer> layers = well(laminae, Blocking.over(4)).model().layers();
    Rock middle = layers.get(layers.size() / 2).rock();
    Rock backus = VtiMedium.backus(List.of(SHALE, GAS)).vertical();
    assertThat(new double[] {middle.vp(), middle.vs(), middle.rho()})
        .containsExactly(new double[] {backus.vp(), backus.vs(), backus.rho()}, within(1e-6));
  }

  @Test
  void aWellInTimeKeepsTheModelThatWasTied() {
    Well well = well(rough(1), Blocking.DEFAULT);
    AngleStack far = AngleStack.pp("", 36);
    assertThat(ForwardModel.of(new TimeConversion(well, 8).convert()).seenBy(far).sampled(AXIS, 0))
        .containsExactly(well.model().seenBy(far).sampled(AXIS, 8), within(1e-9));
  }
}
