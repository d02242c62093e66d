package org.avoj.analysis.layer;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.signal.BandPass;
import org.avoj.signal.Correlation;
import org.avoj.signal.Range;

/**
 * How an estimate follows a log within the seismic band, once the background is taken from both.
 *
 * @param isBlind whether the trend and its scatter were made without this well
 * @param duration of the log that was compared, in ms
 * @param size the estimate's RMS over the log's
 */
public record WellMatch(
    String well, boolean isBlind, double duration, double correlation, double size) {
  /** In ms. Fewer than three or four cycles correlate by chance. */
  private static final double LEAST_DURATION = 100;

  /**
   * From departures from the background, which are NaN where unknown. Empty if they share too
   * little.
   */
  static Optional<WellMatch> of(
      String well, boolean isBlind, double[] estimate, double[] log, double step, Range band) {
    double[] seen = shared(estimate, log);
    double duration = step * (double) DoubleStream.of(seen).filter(Double::isFinite).count();
    if (duration < LEAST_DURATION) {
      return Optional.empty();
    }
    double[] seismic = BandPass.filter(seen, step, band);
    double[] logged = BandPass.filter(shared(log, estimate), step, band);
    return Optional.of(
        new WellMatch(
            well,
            isBlind,
            duration,
            Correlation.pearson(seismic, logged),
            Math.sqrt(energy(seismic) / energy(logged))));
  }

  private static double[] shared(double[] values, double[] other) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Double.isFinite(other[i]) ? values[i] : Double.NaN)
        .toArray();
  }

  private static double energy(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).map(value -> value * value).sum();
  }
}
