package org.avoj.signal;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A power spectrum, summed over tapered windows of about half a second. It serves one thread. */
public final class Spectrum {
  private static final double WINDOW_MS = 512;

  /** Smooths away the notches of interfering reflectors, which are geology and not wavelet. */
  private static final double SMOOTHING_HZ = 2;

  private final double step;
  private final float[] taper;
  private final FftReal fft;
  private final float[] buffer;
  private final double[] power;

  /** An empty spectrum for traces with a sample interval in ms. */
  public Spectrum(double step) {
    this.step = step;
    taper = new float[2 * (int) Math.max(8, Math.min(512, WINDOW_MS / step / 2))];
    for (int i = 0; i < taper.length; i++) {
      taper[i] = (float) Math.sin(Math.PI * (i + 0.5) / taper.length);
    }
    fft = new FftReal(FftReal.nfftSmall(2 * taper.length));
    buffer = new float[fft.getNfft() + 2];
    power = new double[fft.getNfft() / 2 + 1];
  }

  /** The distance in samples at which windows overlap so as to weigh all samples alike. */
  public int hop() {
    return taper.length / 2;
  }

  /** Adds the window around a sample. What is undefined, or outside the limits, counts as zero. */
  public void addWindow(float[] trace, int centre, int from, int to) {
    Arrays.fill(buffer, 0);
    int start = centre - hop();
    for (int i = Math.max(from, start); i < Math.min(to, centre + hop()); i++) {
      buffer[i - start] = Float.isNaN(trace[i]) ? 0 : taper[i - start] * trace[i];
    }
    fft.realToComplex(-1, buffer, buffer);
    for (int k = 0; k < power.length; k++) {
      power[k] +=
          (double) buffer[2 * k] * buffer[2 * k] + (double) buffer[2 * k + 1] * buffer[2 * k + 1];
    }
  }

  /** Adds a stretch of a trace, and returns this. */
  public Spectrum addStretch(float[] trace, int from, int to) {
    for (int centre = from; centre < to + hop(); centre += hop()) {
      addWindow(trace, centre, from, to);
    }
    return this;
  }

  /** Adds a multiple of another spectrum, and returns this. */
  public Spectrum add(Spectrum other, double weight) {
    Arrays.setAll(power, k -> power[k] + weight * other.power[k]);
    return this;
  }

  /** The frequencies, in hertz. */
  public double[] frequencies() {
    return IntStream.range(0, power.length)
        .mapToDouble(k -> 1000.0 * k / (fft.getNfft() * step))
        .toArray();
  }

  /** The smoothed amplitude at each frequency. */
  public double[] amplitudes() {
    return DoubleStream.of(smoothedPower()).map(Math::sqrt).toArray();
  }

  /** Like {@link #amplitudes()}, less the white noise that shows near the Nyquist frequency. */
  public double[] signalAmplitudes() {
    double[] smooth = smoothedPower();
    double floor =
        Math.min(
            0.25 * StatUtils.max(smooth),
            1.2 * StatUtils.percentile(smooth, smooth.length * 4 / 5, smooth.length / 5, 50));
    return DoubleStream.of(smooth).map(p -> Math.sqrt(Math.max(0, p - floor))).toArray();
  }

  /** The mean frequency of the signal, weighted by amplitude; NaN if there is none. */
  public double centroid() {
    double[] amplitudes = signalAmplitudes();
    return MathArrays.linearCombination(amplitudes, frequencies()) / StatUtils.sum(amplitudes);
  }

  /** The {@code 2 * half + 1} taps of the symmetric filter with a gain at each frequency. */
  public double[] zeroPhaseFilter(double[] gains, int half) {
    Arrays.fill(buffer, 0);
    for (int k = 0; k < gains.length; k++) {
      buffer[2 * k] = (float) gains[k];
    }
    fft.complexToReal(1, buffer, buffer);
    // The outer half is tapered.
    return IntStream.rangeClosed(-half, half)
        .map(Math::abs)
        .mapToDouble(
            lag ->
                (lag < power.length ? buffer[lag] : 0)
                    / fft.getNfft()
                    * Math.pow(Math.cos(Math.PI * Math.max(0, lag / (half + 1.0) - 0.5)), 2))
        .toArray();
  }

  private double[] smoothedPower() {
    return Gaussian.smooth(power, SMOOTHING_HZ * fft.getNfft() * step / 1000);
  }
}
