package org.avoj.analysis.gather;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.Numbering;

/**
 * What is doubtful about the velocities of some gathers.
 *
 * @param falls where Dix's formula rejects them
 * @param shortfall present if some gathers lie far from any function
 */
public record VelocityCheck(Numbering numbering, List<Fall> falls, Optional<Shortfall> shortfall) {
  private static final int CHECKED_FUNCTIONS = 2000;
  private static final int CHECKED_GATHERS = 32;

  /** The bending of rays in isotropic layers seldom gives a greater η. */
  private static final double NOTABLE_ETA = 0.03;

  /** The first interval of a function over which the velocity falls too fast. */
  public record Fall(Position place, Range times) {}

  /**
   * Gathers beyond the velocities.
   *
   * @param percent about how many of all gathers they are
   * @param example one of them
   * @param first the place of the first function
   * @param last the place of the last function
   */
  public record Shortfall(double percent, Position example, Position first, Position last) {
    /** Whether they are so many that the two files may be numbered differently. */
    public boolean suggestsMisnumbering() {
      return percent > 50;
    }
  }

  /** Checks functions and gathers from all over a survey. */
  public static VelocityCheck of(VelocityField field, Gathers gathers) {
    return new VelocityCheck(field.numbering(), findFalls(field), findShortfall(field, gathers));
  }

  /** The greatest η of some functions from all over a field, on an axis of time. */
  public static double greatestEta(VelocityField field, Sampling axis) {
    return IntStream.of(Subsample.over(field.places().size(), CHECKED_GATHERS))
        .mapToObj(field::function)
        .flatMapToDouble(
            function -> IntStream.range(0, axis.count()).mapToDouble(i -> function.eta(axis.at(i))))
        .max()
        .orElse(0);
  }

  /** Whether an η is more than isotropic layers explain. */
  public static boolean suggestsAnisotropy(double eta) {
    return eta > NOTABLE_ETA;
  }

  private static List<Fall> findFalls(VelocityField field) {
    List<Fall> falls = new ArrayList<>();
    for (int k : Subsample.over(field.places().size(), CHECKED_FUNCTIONS)) {
      field
          .function(k)
          .impossibleDix()
          .ifPresent(times -> falls.add(new Fall(field.places().get(k), times)));
    }
    return List.copyOf(falls);
  }

  private static Optional<Shortfall> findShortfall(VelocityField field, Gathers gathers) {
    List<Position> places = field.places();
    Range inlines = reach(places, Position::inline);
    Range crosslines = reach(places, Position::crossline);
    Gathers.Reader reader = gathers.newReader();
    int[] checked = Subsample.over(gathers.size(), CHECKED_GATHERS);
    List<Position> beyond =
        IntStream.of(checked)
            .mapToObj(g -> field.placeOf(reader.load(g)))
            .filter(at -> !inlines.contains(at.inline()) || !crosslines.contains(at.crossline()))
            .toList();
    if (beyond.isEmpty() || places.size() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        new Shortfall(
            100.0 * beyond.size() / checked.length,
            beyond.get(0),
            places.get(0),
            places.get(places.size() - 1)));
  }

  /** The lines with functions, and beyond them one spacing or a tenth of their span. */
  private static Range reach(List<Position> places, ToIntFunction<Position> line) {
    IntSummaryStatistics known = places.stream().mapToInt(line).distinct().summaryStatistics();
    double span = (double) known.getMax() - known.getMin();
    double margin = span / (double) Math.max(1, Math.min(10, known.getCount() - 1));
    return new Range(known.getMin() - margin, known.getMax() + margin);
  }
}
