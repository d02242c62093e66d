package org.avoj.batch.gather;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.formats.segy.Numbering;
import org.avoj.formats.segy.Spread;
import org.avoj.formats.segy.TraceField;
import org.avoj.formats.text.Findings;

/**
 * Velocity functions at some places of a survey, and their interpolation between. It may be shared
 * between threads.
 */
final class VelocityField implements AutoCloseable {
  private static final int CHECKED_FUNCTIONS = 2000;
  private static final int MAX_LISTED = 3;

  private final List<Position> places;
  private final IntFunction<VelocityFunction> functions;
  private final boolean byCdp;
  private final Runnable onClose;

  /** With {@code byCdp}, the places are on inline 1, and CDP numbers serve as crosslines. */
  VelocityField(
      List<Position> places,
      IntFunction<VelocityFunction> functions,
      boolean byCdp,
      Runnable onClose) {
    this.places = places;
    this.functions = functions;
    this.byCdp = byCdp;
    this.onClose = onClose;
  }

  /** Warns of velocities that Dix's formula rejects, and of gathers far from any function. */
  void check(Gathers gathers, Findings findings) {
    List<String> falling =
        IntStream.of(Spread.over(places.size(), CHECKED_FUNCTIONS))
            .boxed()
            .flatMap(
                k ->
                    functions
                        .apply(k)
                        .impossibleDix()
                        .map(
                            r ->
                                format(
                                    "%s between %s and %s ms",
                                    name(places.get(k)), rounded(r.from(), 6), rounded(r.to(), 6)))
                        .stream())
            .toList();
    if (!falling.isEmpty()) {
      findings.warn(
          "The velocity falls so fast that Dix's formula is negative, or gives under half of it, at"
              + " "
              + falling.stream().limit(MAX_LISTED).collect(joining("; "))
              + (falling.size() > MAX_LISTED
                  ? "; and at " + (falling.size() - MAX_LISTED) + " more places"
                  : "")
              + ". The angles are doubtful there. Correct those picks.");
    }
    Gathers.Reader reader = gathers.newReader();
    List<Position> ends =
        IntStream.of(0, gathers.size() - 1).mapToObj(g -> place(reader.load(g))).toList();
    boolean apart =
        Stream.<ToIntFunction<Position>>of(Position::inline, Position::crossline)
            .anyMatch(
                line -> {
                  IntSummaryStatistics known = places.stream().mapToInt(line).summaryStatistics();
                  return ends.stream().mapToInt(line).allMatch(n -> n < known.getMin())
                      || ends.stream().mapToInt(line).allMatch(n -> n > known.getMax());
                });
    if (apart && places.size() > 1) {
      findings.warn(
          format(
              "The gathers, from %s, lie beyond the velocities, which run from %s to %s. The"
                  + " nearest are used: are they of this survey?",
              name(ends.get(0)), name(places.get(0)), name(places.get(places.size() - 1))));
    }
  }

  /** The functions that a gather draws on, by index, with their weights. */
  Map<Integer, Double> weights(Gathers.Reader gather) {
    Position at = place(gather);
    // The nearest in each quadrant, by inverse distance. Along a line that is linear interpolation.
    int[] nearest = {-1, -1, -1, -1};
    double[] squares = new double[nearest.length];
    for (int k = 0; k < places.size(); k++) {
      double across = (double) places.get(k).inline() - at.inline();
      double along = (double) places.get(k).crossline() - at.crossline();
      double square = across * across + along * along;
      int quadrant = (across > 0 ? 2 : 0) + (along > 0 ? 1 : 0);
      if (square == 0) {
        return Map.of(k, 1.0);
      }
      if (nearest[quadrant] < 0 || square < squares[quadrant]) {
        nearest[quadrant] = k;
        squares[quadrant] = square;
      }
    }
    Map<Integer, Double> weights = new TreeMap<>();
    IntStream.range(0, nearest.length)
        .filter(q -> nearest[q] >= 0)
        .forEach(q -> weights.put(nearest[q], 1 / Math.sqrt(squares[q])));
    return weights.size() == 1 ? Map.of(weights.keySet().iterator().next(), 1.0) : weights;
  }

  VelocityProfile profile(Sampling axis, Map<Integer, Double> weights) {
    Map<VelocityFunction, Double> resolved = new LinkedHashMap<>();
    weights.forEach((k, weight) -> resolved.put(functions.apply(k), weight));
    return new VelocityProfile(axis, resolved);
  }

  @Override
  public void close() {
    onClose.run();
  }

  private Position place(Gathers.Reader gather) {
    return byCdp ? new Position(1, gather.headers().get(0, TraceField.CDP)) : gather.position();
  }

  private String name(Position place) {
    return (byCdp ? Numbering.BY_CDP : Numbering.STANDARD).describe(place);
  }
}
