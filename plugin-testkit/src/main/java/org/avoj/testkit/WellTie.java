package org.avoj.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.Sectors;
import org.avoj.api.Wavelet;

/** What a well tie would tell, for attributes that need one. */
final class WellTie {
  private static final RockTrend TREND =
      RockTrend.of(
          List.of(
              new RockTrend.Knot(0, 2400, 1100, 2.15, 0.05),
              new RockTrend.Knot(1000, 3200, 1700, 2.35, 0.05)));

  private WellTie() {}

  /** The wells' rocks, with fluids as some stacks would see them. */
  static RockTrend trend(List<AngleStack> stacks) {
    FluidModel.Response brine = new FluidModel.Response(0, 0, 0.1, 0.1, 0.3, 0.5);
    FluidModel.Response hydrocarbon = new FluidModel.Response(0.1, 0.2, 0.1, 0.2, 0.5, 0.85);
    return TREND.withFluids(
        new FluidModel(
            List.of(-0.1, 0.03, -0.06),
            12,
            Math.max(1, Sectors.of(stacks).averaged().size()),
            Map.of(FluidModel.BRINE, brine, "oil", hydrocarbon, "gas", hydrocarbon)));
  }

  /** The stack with a short, lopsided wavelet and white noise. */
  static AngleStack tied(AngleStack stack) {
    return stack
        .withWavelet(Wavelet.of(4, -0.1, -0.4, -0.3, 0.5, 1, 0.3, -0.5, -0.4, -0.1))
        .withNoise(NoiseSpectrum.white(0.01, 4));
  }

  /** A stack as it is when stored with its amplitudes multiplied by a gain. */
  static AngleStack amplified(AngleStack stack, double gain) {
    AngleStack louder = stack.withScale(stack.scale() / gain);
    if (stack.wavelet().isPresent()) {
      Wavelet wavelet = stack.wavelet().get();
      louder = louder.withWavelet(Wavelet.of(wavelet.step(), times(gain, wavelet.samples())));
    }
    if (stack.noise().isPresent()) {
      NoiseSpectrum noise = stack.noise().get();
      louder = louder.withNoise(NoiseSpectrum.of(noise.step(), times(gain * gain, noise.power())));
    }
    return louder;
  }

  private static double[] times(double factor, double[] values) {
    return DoubleStream.of(values).map(value -> factor * value).toArray();
  }
}
