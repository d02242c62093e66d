package org.avoj.survey.well;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.avoj.api.RockTrend;
import org.avoj.signal.Range;

/**
 * What the wells of a tie tell of the rocks.
 *
 * @param vpvs one background for all times
 * @param blind wells that are only shown: nothing may be computed from them
 */
public record WellControl(
    Optional<Double> vpvs,
    Optional<RockTrend> trend,
    List<WellInTime> wells,
    List<WellInTime> blind) {
  public static final WellControl NONE =
      new WellControl(Optional.empty(), Optional.empty(), List.of());

  /** Without blind wells. */
  public WellControl(Optional<Double> vpvs, Optional<RockTrend> trend, List<WellInTime> wells) {
    this(vpvs, trend, wells, List.of());
  }

  /** The wells to draw: the tied ones, then the blind ones. */
  public List<WellInTime> shown() {
    return Stream.concat(wells.stream(), blind.stream()).toList();
  }

  /**
   * The relative error of taking {@link #vpvs} for the rock around any reflector: the trend's own
   * error, and its departure from that one value. Two thirds of the trend's knots stay within it.
   */
  public Optional<Double> vpvsSigma() {
    return vpvs.flatMap(constant -> trend.map(known -> errorOf(constant, known)));
  }

  /** From the first Vs of any well to the last, in whole ms. */
  public Optional<Range> shearTimes() {
    DoubleSummaryStatistics times =
        wells.stream()
            .flatMapToDouble(
                well ->
                    IntStream.range(0, well.sampling().count())
                        .filter(i -> !Double.isNaN(well.vs().at(i)))
                        .mapToDouble(well.sampling()::at))
            .summaryStatistics();
    return times.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(Math.floor(times.getMin()), Math.ceil(times.getMax())));
  }

  private static double errorOf(double constant, RockTrend trend) {
    return new Percentile(200.0 / 3)
        .evaluate(
            trend.knots().stream()
                .mapToDouble(knot -> Math.hypot(knot.vpvsSigma(), Math.log(knot.vpvs() / constant)))
                .toArray());
  }
}
