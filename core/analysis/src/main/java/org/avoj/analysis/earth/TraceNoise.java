package org.avoj.analysis.earth;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.physics.Ricker;

/**
 * Gaussian noise with a wavelet's spectrum, for one trace after another. A sample's noise does not
 * depend on how long the traces are, so a slower model only has more of it at the end.
 */
final class TraceNoise {
  /** Beyond so many periods from its peak, the wavelet is under 1e-7 of it. */
  private static final double REACH = 1.5;

  private final double[] filter;
  private final SplittableRandom traces;

  /** The step between samples is in ms. */
  TraceNoise(Ricker wavelet, double step, double rms, long seed) {
    int half = (int) (REACH * 1000 / wavelet.frequency() / step);
    double[] samples =
        IntStream.rangeClosed(-half, half).mapToDouble(k -> wavelet.at(k * step)).toArray();
    double norm = Math.sqrt(DoubleStream.of(samples).map(w -> w * w).sum());
    filter = DoubleStream.of(samples).map(w -> w * rms / norm).toArray();
    traces = new SplittableRandom(seed);
  }

  /** A copy of a trace, with the next trace's noise. */
  float[] addedTo(float[] trace) {
    RandomGenerator random = traces.split();
    double[] white =
        DoubleStream.generate(random::nextGaussian).limit(trace.length + filter.length).toArray();
    float[] noisy = new float[trace.length];
    for (int i = 0; i < noisy.length; i++) {
      double sum = trace[i];
      for (int k = 0; k < filter.length; k++) {
        sum += filter[k] * white[i + k];
      }
      noisy[i] = (float) sum;
    }
    return noisy;
  }
}
