package org.avoj.analysis.track;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.avoj.api.Wavelet;

/**
 * The strongest peak or trough of a wavelet, which is the one that tracking follows.
 *
 * @param time in ms after the reflector
 */
public record MainLobe(double time) {
  /** This far from its peak, a 30 Hz wavelet has lost a tenth. */
  private static final double NOTABLE_MS = 2;

  public static MainLobe of(Wavelet wavelet) {
    double reach = wavelet.sampling().end();
    return new MainLobe(
        DoubleStream.iterate(-reach, time -> time <= reach, time -> time + wavelet.step() / 8)
            .boxed()
            .max(Comparator.comparingDouble(time -> Math.abs(wavelet.at(time))))
            .orElse(0.0));
  }

  public boolean isOffTheReflector() {
    return Math.abs(time) >= NOTABLE_MS;
  }
}
