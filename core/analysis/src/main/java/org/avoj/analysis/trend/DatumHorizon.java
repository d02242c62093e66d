package org.avoj.analysis.trend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.InterpolatedHorizon;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.well.WellInTime;

/**
 * A horizon that guides the wells' trend away from the wells.
 *
 * @param crossings where it meets each well that lies in the survey; never empty
 */
public record DatumHorizon(InterpolatedHorizon interpolated, List<Crossing> crossings) {
  /** A hole leans far less than a horizon dips in traces, so a few rounds find where they meet. */
  private static final int ROUNDS = 4;

  /**
   * Where a well meets the horizon.
   *
   * @param isPicked false if the time comes from the picks around
   */
  public record Crossing(WellInTime well, double time, boolean isPicked) {}

  /**
   * The horizon that is picked at most wells, and then nearest to their logs; empty if none meets a
   * well.
   */
  public static Optional<DatumHorizon> best(
      List<Surface> horizons, List<WellInTime> wells, TraceIndex traces) {
    return horizons.stream()
        .map(surface -> new InterpolatedHorizon(surface, traces))
        .map(
            interpolated ->
                new DatumHorizon(
                    interpolated,
                    wells.stream()
                        .flatMap(well -> crossing(interpolated, well, traces).stream())
                        .toList()))
        .filter(datum -> !datum.crossings.isEmpty())
        .min(
            Comparator.comparingLong(
                    (DatumHorizon datum) ->
                        -datum.crossings.stream().filter(Crossing::isPicked).count())
                .thenComparingDouble(DatumHorizon::distanceFromLogs));
  }

  /** The horizon's mean time at the wells. */
  public double datum() {
    return crossings.stream().mapToDouble(Crossing::time).average().orElseThrow();
  }

  /** How much later than the datum it is, at the least and at the most. */
  public Range departures() {
    return new Range(interpolated.range().from() - datum(), interpolated.range().to() - datum());
  }

  /** The wells, each moved to meet the horizon at the datum, so that like layers are averaged. */
  List<WellInTime> flattened() {
    return crossings.stream().map(at -> at.well().delayed(Math.rint(datum() - at.time()))).toList();
  }

  Optional<DatumHorizon> without(WellInTime well) {
    List<Crossing> others = crossings.stream().filter(at -> !at.well().equals(well)).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(new DatumHorizon(interpolated, others));
  }

  private double distanceFromLogs() {
    return crossings.stream().mapToDouble(at -> Math.abs(at.time() - middleOf(at.well()))).sum();
  }

  private static Optional<Crossing> crossing(
      InterpolatedHorizon interpolated, WellInTime well, TraceIndex traces) {
    Position at = well.positionAt(middleOf(well));
    for (int round = 0; round < ROUNDS; round++) {
      at = well.positionAt(interpolated.at(at));
    }
    return traces.find(at) == TraceBlock.MISSING || Double.isNaN(interpolated.at(at))
        ? Optional.empty()
        : Optional.of(
            new Crossing(well, interpolated.at(at), !Double.isNaN(interpolated.surface().at(at))));
  }

  private static double middleOf(WellInTime well) {
    return (well.sampling().start() + well.sampling().end()) / 2;
  }
}
