package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.NoiseSpectrum;

/**
 * What no wavelet can explain of one observation, in stored amplitudes: white noise, and a misfit
 * with the colour of the signal, such as multiples and errors of the logs. Its size is that of the
 * residual. What differs between neighbouring traces would be far too little, since migration makes
 * them share their noise.
 *
 * @param variance of both together
 * @param white the variance of the floor under the stack's spectrum
 * @param power the mean square of the seismic
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TieNoise(double variance, double white, double[] signalAutocorrelation, double power) {
  /** No model is exact, and no frequency is free of noise. Both are shares of the power. */
  private static final double LEAST_MISFIT = 1e-3;

  private static final double WHITE_FLOOR = 1e-3;

  private static final double SPECTRUM_STEP_HZ = 2.5;

  TieNoise withVariance(double other) {
    return new TieNoise(other, white, signalAutocorrelation, power);
  }

  double misfit() {
    return Math.max(LEAST_MISFIT * power, variance - white);
  }

  double covariance(int lag) {
    return misfit() * at(signalAutocorrelation, lag)
        + (lag == 0 ? Math.min(variance, white) + WHITE_FLOOR * power : 0);
  }

  /** The mean spectrum of some noises, in traces with a sample interval in ms. */
  static NoiseSpectrum meanSpectrum(List<TieNoise> noises, double step) {
    double nyquist = 500 / step;
    int intervals = (int) Math.ceil(nyquist / SPECTRUM_STEP_HZ);
    return NoiseSpectrum.of(
        nyquist / intervals,
        IntStream.rangeClosed(0, intervals)
            .mapToDouble(
                k ->
                    noises.stream()
                            .mapToDouble(noise -> noise.powerAt(Math.PI * k / intervals))
                            .average()
                            .orElseThrow()
                        / nyquist)
            .toArray());
  }

  private double powerAt(double radiansPerSample) {
    return covariance(0)
        + 2
            * IntStream.range(1, signalAutocorrelation.length)
                .mapToDouble(lag -> covariance(lag) * Math.cos(lag * radiansPerSample))
                .sum();
  }

  private static double at(double[] autocorrelation, int lag) {
    return lag < autocorrelation.length ? autocorrelation[lag] : 0;
  }
}
