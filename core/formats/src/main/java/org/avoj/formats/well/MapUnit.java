package org.avoj.formats.well;

import java.util.List;
import java.util.Optional;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.WellPath;

/** Tells feet from metres in a survey's X and Y, which need not be in the unit of its depths. */
final class MapUnit {
  /** A path that misses its measured length by less, in metres, raises no doubt. */
  private static final double TOLERANCE = 1;

  /** How many times better a unit must fit to replace that of the depths. */
  private static final double CLEARLY = 4;

  private MapUnit() {}

  /**
   * The other of feet and metres, if only that makes the hole as long as it was measured.
   *
   * @param points with their offsets converted to metres from {@code taken}
   * @param guide the same stations as other columns place them, which tell more if they have
   *     offsets
   */
  static Optional<Unit> betterThan(
      Unit taken, List<WellPath.Point> points, List<WellPath.Point> guide) {
    Unit other = taken == Unit.FEET ? Unit.METRES : Unit.FEET;
    double span = span(guide);
    if (span > TOLERANCE) {
      double stretched = span(points) * other.convert(1) / taken.convert(1);
      return Math.abs(span(points) - span) > CLEARLY * Math.abs(stretched - span)
          ? Optional.of(other)
          : Optional.empty();
    }
    double misfit = misfit(points, 1);
    return misfit > TOLERANCE
            && misfit > CLEARLY * misfit(points, other.convert(1) / taken.convert(1))
        ? Optional.of(other)
        : Optional.empty();
  }

  /** The greatest distance on the map from the first station. */
  private static double span(List<WellPath.Point> points) {
    WellPath.Point first = points.get(0);
    return points.stream()
        .mapToDouble(at -> Math.hypot(at.east() - first.east(), at.north() - first.north()))
        .max()
        .orElseThrow();
  }

  /** By how much the path misses its measured length, if its offsets are stretched. */
  private static double misfit(List<WellPath.Point> points, double stretch) {
    double excess = 0;
    for (int k = 1; k < points.size(); k++) {
      WellPath.Point above = points.get(k - 1);
      WellPath.Point below = points.get(k);
      double across =
          stretch * Math.hypot(below.east() - above.east(), below.north() - above.north());
      excess += Math.hypot(across, below.tvd() - above.tvd()) - (below.md() - above.md());
    }
    return Math.abs(excess);
  }
}
