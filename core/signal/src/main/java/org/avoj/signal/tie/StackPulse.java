package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Wavelet;
import org.avoj.signal.Spectrum;

/**
 * What the seismic alone says of a stack's wavelet. Both pulses are zero-phase, with a peak of 1.
 *
 * @param guess with the stack's spectrum, less the colour of the reflectivity
 * @param broad shorter, with a smoother and wider band: its echoes can fill a notch of the guess
 * @param autocorrelation that of the seismic itself
 * @param whiteShare how much of the stack's power is a white floor of noise
 * @param centroid its mean frequency, in hertz
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record StackPulse(
    Wavelet guess, Wavelet broad, double[] autocorrelation, double whiteShare, double centroid) {
  private static final double GUESS_HALF_MS = 60;
  private static final double BROAD_HALF_MS = 24;

  /** The broad pulse's spectrum is this power of the guess's. */
  private static final double FLATTENING = 0.5;

  /** From one stack's observations at all wells. */
  static StackPulse of(List<Observation> observations, double step) {
    Spectrum spectrum = new Spectrum(step);
    observations.forEach(observation -> spectrum.add(observation.spectrum(), 1));
    double[] signal = spectrum.signalAmplitudes();
    double[] ofWavelet = MathArrays.ebeDivide(signal, ReflectivityColour.of(observations, step));
    double[] flattened = DoubleStream.of(ofWavelet).map(a -> Math.pow(a, FLATTENING)).toArray();
    return new StackPulse(
        zeroPhase(spectrum, ofWavelet, GUESS_HALF_MS, step),
        zeroPhase(spectrum, flattened, BROAD_HALF_MS, step),
        Taps.autocorrelation(zeroPhase(spectrum, signal, GUESS_HALF_MS, step).samples()),
        1 - Taps.meanSquare(signal) / Taps.meanSquare(spectrum.amplitudes()),
        spectrum.centroid());
  }

  private static Wavelet zeroPhase(
      Spectrum spectrum, double[] amplitudes, double halfMs, double step) {
    int half = (int) Math.max(2, halfMs / step);
    double[] taps = spectrum.zeroPhaseFilter(amplitudes, half);
    return Wavelet.of(step, MathArrays.scale(1 / taps[half], taps));
  }

  /** The taps of the guess with a phase in degrees, and a delay in ms. */
  double[] rotated(double phase, double delay) {
    return rotated(guess, phase, delay);
  }

  /** The taps of the broad pulse with a phase in degrees, and a delay in ms. */
  double[] echo(double phase, double delay) {
    return rotated(broad, phase, delay);
  }

  private static double[] rotated(Wavelet pulse, double phase, double delay) {
    double cos = Math.cos(Math.toRadians(phase));
    double sin = Math.sin(Math.toRadians(phase));
    double step = pulse.step();
    return Taps.of(
        (int) Math.max(2, Observation.WAVELET_HALF_MS / step),
        lag -> cos * pulse.at(lag * step - delay) - sin * pulse.quadratureAt(lag * step - delay));
  }

  /** How many samples of such seismic count as one independent one. */
  double samplesPerFreedom() {
    return 2 * DoubleStream.of(autocorrelation).map(c -> c * c).sum() - 1;
  }
}
