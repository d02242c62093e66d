package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.Wavelet;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.Spectrum;

/**
 * The band of some stacks, in which a log can be compared with them.
 *
 * @param pulse zero-phase, with the stacks' mean power spectrum and a peak of 1, so that a lone
 *     contrast keeps its size
 * @param lag how long after a lone reflector, in ms, the stacks show its main lobe; 0 at zero phase
 */
public record Band(Wavelet pulse, double lag) {

  /**
   * From stacks whose wavelets are known, and have one interval.
   *
   * @param weights how much each stack counts, from 0 up; not all 0
   */
  public static Band of(List<AngleStack> stacks, double[] weights) {
    List<Wavelet> scaled =
        IntStream.range(0, weights.length)
            .filter(s -> weights[s] > 0)
            .mapToObj(s -> scaledWavelet(stacks.get(s), weights[s]))
            .toList();
    double step = scaled.get(0).step();
    int half = scaled.get(0).samples().length / 2;
    Spectrum spectrum = new Spectrum(step);
    for (Wavelet wavelet : scaled) {
      double[] samples = wavelet.samples();
      float[] trace = new float[samples.length];
      IntStream.range(0, trace.length).forEach(i -> trace[i] = (float) samples[i]);
      spectrum.addWindow(trace, trace.length / 2, 0, trace.length);
    }
    double[] taps = spectrum.zeroPhaseFilter(spectrum.amplitudes(), half);
    return new Band(
        Wavelet.of(step, DoubleStream.of(taps).map(tap -> tap / taps[half]).toArray()),
        mainLobe(scaled));
  }

  /**
   * Contrasts as the stacks would show them at zero phase, {@link #lag} late; NaN where the logs do
   * not account for the seismic.
   */
  public double[] filter(Reflectivity contrasts, Sampling axis) {
    int half = (int) (pulse.sampling().end() / axis.step());
    double[] taps =
        IntStream.rangeClosed(-half, half).mapToDouble(k -> pulse.at(k * axis.step())).toArray();
    double[] series = contrasts.sampled(axis, lag);
    return IntStream.range(0, series.length)
        .mapToDouble(
            i ->
                contrasts.coverage().explains(axis.at(i) - lag)
                    ? Taps.filtered(series, taps, i)
                    : Double.NaN)
        .toArray();
  }

  private static Wavelet scaledWavelet(AngleStack stack, double weight) {
    Wavelet wavelet = stack.wavelet().orElseThrow();
    return Wavelet.of(
        wavelet.step(),
        DoubleStream.of(wavelet.samples())
            .map(sample -> sample * stack.scale() * weight)
            .toArray());
  }

  private static double mainLobe(List<Wavelet> scaled) {
    return Taps.crest(
        time -> scaled.stream().mapToDouble(wavelet -> wavelet.at(time)).sum(),
        scaled.get(0).sampling().end());
  }
}
