package org.avoj.signal.tie;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.Resampler;
import org.avoj.signal.Spectrum;

/**
 * A recording, ready to be compared with synthetics. Comparisons are made at <em>rows</em>: times
 * of the well at which the logs account for the seismic, and the seismic is live.
 */
final class Observation {
  /** Wavelets are cut off this many ms from their middle. */
  static final double WAVELET_HALF_MS = 100;

  private static final int LEAST_ROWS = 8;

  /** Spectra are measured this far, in ms, beyond the logs: short logs alone give ragged ones. */
  private static final double SPECTRUM_MARGIN_MS = 400;

  final int well;
  final int stack;
  private final Recording recording;
  private final Sampling axis;
  private final Resampler seismic;

  /** The well's own times, a wavelet beyond its logs. */
  private final Sampling logged;

  private final double[] reflectivity;
  private final double[] unknown;
  private final int[] rows;

  private Observation(int well, int stack, TieProblem problem) {
    this.well = well;
    this.stack = stack;
    recording = problem.wells().get(well).get(stack);
    axis = problem.axis();
    seismic = new Resampler(axis.count()).load(recording.trace());
    Reflectivity logs = recording.reflectivity();
    Range span = logs.coverage().span();
    int first = (int) Math.floor(axis.indexOf(span.from() - WAVELET_HALF_MS));
    int last = (int) Math.ceil(axis.indexOf(span.to() + WAVELET_HALF_MS));
    logged = new Sampling(axis.at(first), axis.step(), last - first + 1);
    reflectivity = logs.sampled(logged, 0);
    unknown =
        IntStream.range(0, logged.count())
            .mapToDouble(i -> logs.unknownShare(logged.at(i)))
            .toArray();
    rows =
        IntStream.range(0, logged.count())
            .filter(i -> logs.coverage().explains(logged.at(i)))
            .toArray();
  }

  /** Empty if the stack is dead or the logs are flat, at every shift that is allowed. */
  static Optional<Observation> of(int well, int stack, TieProblem problem) {
    Observation observation = new Observation(well, stack, problem);
    boolean live =
        DoubleStream.of(0, -problem.maxShift(), problem.maxShift())
            .anyMatch(shift -> isEnough(observation.seismic(shift)));
    return live && Taps.meanSquare(observation.reflectivity) > 0
        ? Optional.of(observation)
        : Optional.empty();
  }

  static boolean isEnough(double[] seismic) {
    return DoubleStream.of(seismic).filter(value -> Math.abs(value) > 0).count() >= LEAST_ROWS;
  }

  int rows() {
    return rows.length;
  }

  /** How many samples lie between two rows. */
  int lag(int row, int other) {
    return Math.abs(rows[row] - rows[other]);
  }

  /** The seismic at each row, if it is later than the well by a shift; NaN where it is muted. */
  double[] seismic(double shift) {
    return IntStream.of(rows)
        .mapToDouble(row -> seismic.at(axis.indexOf(logged.at(row) + shift)))
        .toArray();
  }

  /** The synthetic at each row. */
  double[] synthetic(double[] wavelet) {
    return IntStream.of(rows)
        .mapToDouble(row -> Taps.filtered(reflectivity, wavelet, row))
        .toArray();
  }

  /**
   * The covariance between two rows of what the logs leave unknown: the reflectors beyond their
   * ends, and the errors of predicted stretches. It is 1 at a row where all is unknown.
   */
  double unknownCovariance(double[] wavelet, int row, int other) {
    int half = wavelet.length / 2;
    double sum = 0;
    double energy = 0;
    for (int lag = -half; lag <= half; lag++) {
      int source = rows[row] - lag;
      double share = source < 0 || source >= unknown.length ? 1 : unknown[source];
      sum += share * wavelet[half + lag] * Taps.at(wavelet, rows[other] - source);
      energy += wavelet[half + lag] * wavelet[half + lag];
    }
    return sum / energy;
  }

  /** The seismic and a synthetic, on the seismic's times. */
  Overlay overlay(double shift, double[] wavelet) {
    int count = rows[rows.length - 1] - rows[0] + 1;
    double[][] pair = new double[2][count];
    double[][] atRows = {seismic(shift), synthetic(wavelet)};
    for (int k = 0; k < pair.length; k++) {
      Arrays.fill(pair[k], Double.NaN);
      for (int row = 0; row < rows.length; row++) {
        pair[k][rows[row] - rows[0]] = atRows[k][row] + 0 * atRows[0][row];
      }
    }
    return new Overlay(
        new Sampling(logged.at(rows[0]) + shift, axis.step(), count), pair[0], pair[1]);
  }

  /** The spectrum of the seismic around the logs. */
  Spectrum spectrum() {
    Spectrum spectrum = new Spectrum(axis.step());
    Stream.concat(Stream.of(recording.trace()), recording.neighbours().stream())
        .forEach(
            trace ->
                spectrum.addStretch(
                    trace,
                    sampleAt(logged.start() - SPECTRUM_MARGIN_MS),
                    sampleAt(logged.end() + SPECTRUM_MARGIN_MS)));
    return spectrum;
  }

  /** The spectrum of the reflectivity. */
  Spectrum reflectivitySpectrum() {
    float[] series = new float[reflectivity.length];
    IntStream.range(0, series.length).forEach(i -> series[i] = (float) reflectivity[i]);
    return new Spectrum(axis.step()).addStretch(series, 0, series.length);
  }

  private int sampleAt(double time) {
    return (int) Math.max(0, Math.min(axis.count(), axis.indexOf(time)));
  }
}
