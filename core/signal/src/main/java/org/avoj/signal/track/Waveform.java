package org.avoj.signal.track;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.avoj.signal.Resampler;

/** The samples around a pick, without their mean. */
public final class Waveform {
  private final double[] samples;
  private final double norm;

  private Waveform(double[] raw) {
    double sum = 0;
    for (double sample : raw) {
      sum += sample;
    }
    double energy = 0;
    for (int i = 0; i < raw.length; i++) {
      raw[i] -= sum / raw.length;
      energy += raw[i] * raw[i];
    }
    samples = raw;
    norm = Math.sqrt(energy);
  }

  /** Cuts {@code half} samples on either side of an index. Undefined ones count as zero. */
  static Waveform around(Resampler trace, double index, int half) {
    double[] raw = new double[2 * half + 1];
    for (int i = 0; i < raw.length; i++) {
      float value = trace.at(index + i - half);
      raw[i] = Float.isFinite(value) ? value : 0;
    }
    return new Waveform(raw);
  }

  /** This waveform, less so many samples at its start and at its end. */
  Waveform trimmed(int before, int after) {
    return new Waveform(Arrays.copyOfRange(samples, before, samples.length - after));
  }

  /** The correlation with another of the same length; 0 if either is flat. */
  double likeness(Waveform other) {
    double product = 0;
    for (int i = 0; i < samples.length; i++) {
      product += samples[i] * other.samples[i];
    }
    return product == 0 ? 0 : product / (norm * other.norm);
  }

  /** How many times stronger the stronger of the two is. */
  double contrast(Waveform other) {
    return Math.max(norm / other.norm, other.norm / norm);
  }

  /** Twice the lag of the first trough of the autocorrelation, if it has one. */
  OptionalDouble period() {
    double[] products = new double[samples.length / 2];
    for (int lag = 0; lag < products.length; lag++) {
      for (int i = lag; i < samples.length; i++) {
        products[lag] += samples[i] * samples[i - lag];
      }
    }
    return IntStream.range(1, products.length - 1)
        .filter(lag -> products[lag] < 0 && products[lag] <= products[lag + 1])
        .mapToDouble(lag -> 2 * (lag + Resampler.vertex(products, lag)))
        .findFirst();
  }
}
