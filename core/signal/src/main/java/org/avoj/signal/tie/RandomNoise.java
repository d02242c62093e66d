package org.avoj.signal.tie;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Spectrum;

/** The noise that changes from one trace to the next, in stored amplitudes. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record RandomNoise(double variance, double[] autocorrelation) {
  private static final double COLOUR_HALF_MS = 32;
  private static final int LEAST_SAMPLES = 16;

  static RandomNoise white(double variance) {
    return new RandomNoise(variance, new double[] {1});
  }

  /** Takes a trace less the mean of its neighbours, in which a steady dip cancels. */
  static Optional<RandomNoise> between(
      float[] trace, List<float[]> neighbours, int from, int to, double step) {
    float[] difference = new float[trace.length];
    Arrays.fill(difference, Float.NaN);
    for (int i = from; i < to; i++) {
      int sample = i;
      DoubleSummaryStatistics around =
          neighbours.stream()
              .mapToDouble(neighbour -> neighbour[sample])
              .filter(Double::isFinite)
              .summaryStatistics();
      if (around.getCount() > 0) {
        difference[i] =
            (float) ((trace[i] - around.getAverage()) / Math.sqrt(1 + 1.0 / around.getCount()));
      }
    }
    Amplitudes amplitudes = new Amplitudes();
    amplitudes.add(difference);
    if (amplitudes.count() < LEAST_SAMPLES) {
      return Optional.empty();
    }
    Spectrum spectrum = new Spectrum(step).addStretch(difference, from, to);
    double[] colour =
        spectrum.zeroPhaseFilter(spectrum.amplitudes(), (int) Math.max(2, COLOUR_HALF_MS / step));
    return Optional.of(
        new RandomNoise(Math.pow(amplitudes.rms(), 2), Taps.autocorrelation(colour)));
  }
}
