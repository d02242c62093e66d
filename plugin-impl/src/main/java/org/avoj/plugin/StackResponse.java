package org.avoj.plugin;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;
import org.avoj.api.internal.Response;

/** How one scaled stack records the components of a {@link RockPrior}, at some frequencies. */
final class StackResponse {
  /** A tie says little of a wavelet this far under its greatest power, so noise is never less. */
  private static final double NOISE_FLOOR = 1e-3;

  private final double scale;
  private final RealVector weights;

  /** The wavelet's time derivative, which turns layers into a trace. */
  private final List<Response> transfer;

  private final double[] noise;

  /**
   * The response of a stack that has its wavelet and noise. A delay in ms is left out of the
   * wavelet.
   */
  StackResponse(AngleStack stack, double delay, RockPrior prior, double[] frequencies) {
    scale = stack.scale();
    weights = akiRichards(stack, prior.meanRock().vpvs());
    Wavelet wavelet = stack.wavelet().orElseThrow();
    transfer =
        DoubleStream.of(frequencies)
            .mapToObj(
                hertz ->
                    Response.ofWavelet(wavelet.samples(), wavelet.step(), hertz)
                        .times(Response.ofDelay(-delay, hertz))
                        .times(new Response(0, 2 * Math.PI * hertz * scale)))
            .toList();
    double strongest =
        weights.dotProduct(prior.covariance().operate(weights))
            * IntStream.range(0, frequencies.length)
                .mapToDouble(k -> transfer.get(k).power() * prior.shareAt(frequencies[k]))
                .max()
                .orElseThrow();
    NoiseSpectrum stated = stack.noise().orElseThrow();
    noise =
        DoubleStream.of(frequencies)
            .map(
                hertz ->
                    Math.max(
                        prior.allowance().noiseFactor() * stated.at(hertz) * scale * scale,
                        NOISE_FLOOR * strongest))
            .toArray();
  }

  /** The reflection coefficient of a unit step in each component. */
  static RealVector akiRichards(AngleStack stack, double vpvs) {
    RealVector weights = new ArrayRealVector(RockPrior.COMPONENTS);
    for (int c = 0; c < RockPrior.COMPONENTS; c++) {
      int component = c;
      weights.setEntry(
          c,
          stack.mean(angle -> weightsAt(stack.mode(), Math.toRadians(angle), 1 / vpvs)[component]));
    }
    return weights;
  }

  private static double[] weightsAt(WaveMode mode, double theta, double vsOverVp) {
    double sin = StrictMath.sin(theta);
    double cos = StrictMath.cos(theta);
    double sin2Phi = vsOverVp * vsOverVp * sin * sin;
    if (mode == WaveMode.PP) {
      return onComponents(0.5 / (cos * cos), -4 * sin2Phi, 0.5 - 2 * sin2Phi);
    }
    double cosPhi = Math.sqrt(1 - sin2Phi);
    double rigidity = sin / cosPhi * (sin2Phi - vsOverVp * cos * cosPhi);
    return onComponents(0, 2 * rigidity, rigidity - sin / (2 * cosPhi));
  }

  private static double[] onComponents(double onVp, double onVs, double onRho) {
    return new double[] {onVp + onVs, -onVs, onRho - onVp - onVs};
  }

  double scale() {
    return scale;
  }

  /** The transfer's phase, as a response of magnitude 1. */
  Response phase(int frequency) {
    double magnitude = Math.sqrt(transfer.get(frequency).power());
    return magnitude > 0 ? transfer.get(frequency).times(1 / magnitude) : new Response(1, 0);
  }

  /** The amplitude that a unit of each component gives, over that of the noise. */
  double[] signalToNoise(int frequency) {
    return weights
        .mapMultiply(Math.sqrt(transfer.get(frequency).power() / noise[frequency]))
        .toArray();
  }

  /** One-sided power per hertz. */
  double noise(int frequency) {
    return noise[frequency];
  }
}
