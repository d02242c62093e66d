package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.avoj.signal.Range;
import org.avoj.signal.Spectrum;

/**
 * The reflectivity of layered rock grows as a power of frequency. Left in a wavelet's first guess,
 * that would weaken its low end, which the logs constrain least, and so its peak.
 */
final class ReflectivityColour {
  private static final Range BAND_HZ = new Range(5, 60);
  private static final double USUAL_POWER = 0.5;

  /** With this many ms of log, its own power counts as much as the usual one. */
  private static final double HALF_TRUST_MS = 150;

  private ReflectivityColour() {}

  /** The relative amplitude at each frequency of a {@link Spectrum}. */
  static double[] of(List<Observation> observations, double step) {
    Spectrum spectrum = new Spectrum(step);
    observations.forEach(observation -> spectrum.add(observation.reflectivitySpectrum(), 1));
    double logged = step * observations.stream().mapToInt(Observation::rows).sum();
    double own = powerOfFrequency(spectrum);
    double power =
        Double.isNaN(own)
            ? USUAL_POWER
            : USUAL_POWER + (own - USUAL_POWER) * logged / (logged + HALF_TRUST_MS);
    return DoubleStream.of(spectrum.frequencies())
        .map(hertz -> Math.pow(Math.max(BAND_HZ.from(), hertz), power))
        .toArray();
  }

  /** From 0 for lone reflectors to 1 for thin beds. */
  private static double powerOfFrequency(Spectrum spectrum) {
    double[] frequencies = spectrum.frequencies();
    double[] amplitudes = spectrum.amplitudes();
    SimpleRegression line = new SimpleRegression();
    for (int k = 0; k < frequencies.length; k++) {
      if (BAND_HZ.contains(frequencies[k])) {
        line.addData(Math.log(frequencies[k]), Math.log(amplitudes[k]));
      }
    }
    return Math.max(0, Math.min(1, line.getSlope()));
  }
}
