package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.FluidModel;
import org.avoj.api.Kernel;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StandIns;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SectorAveragingTest {
  private static final Sampling SAMPLING = new Sampling(0, 4, 60);
  private static final List<Integer> ANGLES = List.of(5, 18, 30, 45);
  private static final FluidModel FLUIDS =
      new FluidModel(
          List.of(-0.1, 0.03, -0.06),
          12,
          ANGLES.size() * WaveMode.values().length,
          Map.of(
              "brine", new FluidModel.Response(0, 0, 0.2, 0.2, 0, 0.5),
              "gas", new FluidModel.Response(0.1, 0.1, 0.2, 0.3, 0, 0.9)));

  static Stream<String> isotropic() {
    return Catalog.load().attributes().stream()
        .map(Attribute::descriptor)
        .filter(descriptor -> !descriptor.usesAzimuths())
        .map(Descriptor::id);
  }

  /** Its change with azimuth cancels between 0° and 90°. */
  private static float[] trace(int angle, double anisotropy, double scale) {
    float[] trace = new float[SAMPLING.count()];
    for (int i = 0; i < trace.length; i++) {
      trace[i] =
          (float)
              (((0.04 + 4e-4 * angle) * LayeredEarth.ricker(4 * (i - 30)) + anisotropy * angle)
                  / scale);
    }
    return trace;
  }

  @ParameterizedTest
  @MethodSource("isotropic")
  void anAttributeSeesTheMeanOfTheScaledSectors(String id) {
    MemoryHost whole = new MemoryHost(SAMPLING);
    MemoryHost split = new MemoryHost(SAMPLING);
    for (int angle : ANGLES) {
      for (WaveMode mode : WaveMode.values()) {
        AngleStack stack = LayeredEarth.tied(AngleStack.of("s", mode, angle, angle), 0);
        Wavelet wavelet = stack.wavelet().orElseThrow();
        double noise = Math.sqrt(2) * stack.noise().orElseThrow().rms();
        whole.add(stack, trace(angle, 0, stack.scale()));
        split.add(
            stack.withAzimuth(0).withNoise(NoiseSpectrum.white(noise, 4)),
            trace(angle, 3e-4, stack.scale()));
        split.add(
            stack
                .withAzimuth(90)
                .withScale(-2 * stack.scale())
                .withWavelet(
                    Wavelet.of(
                        wavelet.step(),
                        DoubleStream.of(wavelet.samples()).map(w -> w / -2).toArray()))
                .withNoise(NoiseSpectrum.white(noise / 2, 4)),
            trace(angle, -3e-4, -2 * stack.scale()));
      }
    }
    Attribute attribute = Catalog.load().get(id);
    Settings settings =
        attribute
            .descriptor()
            .defaults()
            .withTrend(LayeredEarth.trend(LayeredEarth.MEAN, RockPrior.USUAL).withFluids(FLUIDS));
    float[][] expected = whole.compute(attribute, settings);
    float[][] found = split.compute(attribute, settings);
    for (int o = 0; o < expected.length; o++) {
      assertThat(found[o][30])
          .isCloseTo(expected[o][30], within(1e-5f + 1e-4f * Math.abs(expected[o][30])));
    }
  }

  @Test
  void liveSectorsStandInForAMutedOneEvenIfBoundDirectly() {
    List<AngleStack> sectors =
        DoubleStream.of(0, 60, 120).mapToObj(AngleStack.pp("s", 30)::withAzimuth).toList();
    Attribute j = new ImpedanceJ();
    Kernel kernel = j.bind(sectors, new Sampling(0, 4, 3), j.descriptor().defaults());
    float nan = Float.NaN;
    float[][] found = new float[1][3];
    kernel.compute(
        new float[][] {{0.1f, 0.1f, nan}, {0.2f, nan, nan}, {0.3f, 0.4f, nan}}, 0, 3, found);
    assertThat(found[0][0]).isCloseTo(0.8f / 1.2f, within(1e-6f));
    assertThat(found[0][1]).isCloseTo(0.75f / 1.25f, within(1e-6f));
    assertThat(found[0][2]).isNaN();
    assertThat(StandIns.among(kernel.counts())).isEqualTo(new StandIns(1, Map.of(1, 1L), Map.of()));
    assertThat(j.availability(sectors, j.descriptor().defaults()).estimates().get(0).weights())
        .containsExactly(1 / 3.0, 1 / 3.0, 1 / 3.0);
  }
}
