package org.avoj.signal;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.physics.Arrival;
import org.avoj.physics.Ricker;

/**
 * Makes traces of a Ricker wavelet. It works in frequency, so that an arrival between samples, or
 * with its phase turned past a critical angle, is exact.
 */
public final class Seismogram {
  /** Above this multiple of its peak frequency, the wavelet has under 1e-5 of its peak. */
  public static final double BANDWIDTH = 4;

  /** What the transform leaves between arrivals, as a share of the strongest. */
  private static final double ROUNDING = 1e-6;

  private final Sampling sampling;
  private final FftReal fft;
  private final int length;

  /** The wavelet's amplitude at each frequency of the transform, to the end of its band. */
  private final double[] wavelet;

  /** The sampling, in ms, must hold the wavelet's band. */
  public Seismogram(Ricker ricker, Sampling sampling) {
    this.sampling = sampling;
    // Four periods of padding keep an arrival at one end from showing at the other.
    length =
        FftReal.nfftFast(sampling.count() + (int) (4000 / ricker.frequency() / sampling.step()));
    fft = new FftReal(length);
    double step = 1000 / (length * sampling.step() * ricker.frequency());
    wavelet = new double[Math.min(length / 2, (int) (BANDWIDTH / step) + 1)];
    for (int k = 0; k < wavelet.length; k++) {
      double square = k * step * k * step;
      wavelet[k] = 2 * step * square * Math.exp(-square) / Math.sqrt(Math.PI);
    }
  }

  /** The trace of some arrivals, whose times are in seconds and lie within it. */
  public float[] of(List<Arrival> arrivals) {
    float[] spectrum = new float[length + 2];
    for (Arrival arrival : arrivals) {
      double turn = 2 * Math.PI * sampling.indexOf(1000 * arrival.time()) / length;
      double cos = Math.cos(turn);
      double sin = Math.sin(turn);
      double real = arrival.amplitude().real();
      double imaginary = arrival.amplitude().imaginary();
      for (int k = 0; k < wavelet.length; k++) {
        spectrum[2 * k] += (float) (wavelet[k] * real);
        spectrum[2 * k + 1] += (float) (wavelet[k] * imaginary);
        double next = real * cos - imaginary * sin;
        imaginary = real * sin + imaginary * cos;
        real = next;
      }
    }
    float[] trace = inTime(spectrum);
    double rounding =
        ROUNDING
            * arrivals.stream()
                .mapToDouble(arrival -> arrival.amplitude().modulus())
                .reduce(0, Math::max);
    for (int i = 0; i < trace.length; i++) {
      trace[i] = Math.abs(trace[i]) < rounding ? 0 : trace[i];
    }
    return trace;
  }

  private float[] inTime(float[] spectrum) {
    fft.complexToReal(-1, spectrum, spectrum);
    return Arrays.copyOf(spectrum, sampling.count());
  }
}
