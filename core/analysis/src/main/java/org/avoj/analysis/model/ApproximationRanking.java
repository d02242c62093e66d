package org.avoj.analysis.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.WaveMode;
import org.avoj.physics.Approximation;
import org.avoj.physics.Reflector;

/**
 * Approximations of one wave mode, compared by their RMS error over 0° to 89° on many interfaces.
 */
public record ApproximationRanking(Field field, List<Entry> entries) {
  private static final int ANGLES = 90;

  /** Which approximations take part. */
  public enum Field {
    MAIN_PP,
    PS,
    ALL_PP;

    static Field of(WaveMode mode) {
      return mode == WaveMode.PP ? ALL_PP : PS;
    }

    List<Approximation> entrants() {
      return switch (this) {
        case MAIN_PP ->
            List.of(
                Approximation.AKI_RICHARDS_PP,
                Approximation.ELASTIC_IMPEDANCE,
                Approximation.REFLECTION_IMPEDANCE);
        case PS -> Stream.of(Approximation.values()).filter(Approximation::isConverted).toList();
        case ALL_PP -> Stream.of(Approximation.values()).filter(a -> !a.isConverted()).toList();
      };
    }
  }

  /** One approximation, with its RMS error on each interface. */
  public record Entry(Approximation approximation, List<Double> errors) {
    public double medianError() {
      return StatUtils.percentile(errors.stream().mapToDouble(Double::doubleValue).toArray(), 50);
    }
  }

  /** Tries each approximation of a field on each interface. */
  public static ApproximationRanking of(Field field, List<Reflector> reflectors) {
    return new ApproximationRanking(
        field,
        field.entrants().stream()
            .map(a -> new Entry(a, reflectors.stream().map(r -> rmsError(a, r)).toList()))
            .toList());
  }

  /** On how many interfaces no other does better. */
  public long wins(Entry entry) {
    return within(entry, 1);
  }

  /** On how many interfaces its error is at most a factor times the least. */
  public long within(Entry entry, double factor) {
    return IntStream.range(0, entry.errors().size())
        .filter(
            i ->
                entries.stream()
                    .allMatch(other -> entry.errors().get(i) <= factor * other.errors().get(i)))
        .count();
  }

  /** {@link #within}, as a share of all interfaces: the performance profile. */
  public double shareWithin(Entry entry, double factor) {
    return (double) within(entry, factor) / entry.errors().size();
  }

  private static double rmsError(Approximation approximation, Reflector reflector) {
    return Math.sqrt(
        IntStream.range(0, ANGLES)
            .mapToDouble(
                angle ->
                    approximation.coefficient(reflector, angle)
                        - approximation.exact(reflector, angle))
            .map(error -> error * error)
            .average()
            .orElseThrow());
  }
}
