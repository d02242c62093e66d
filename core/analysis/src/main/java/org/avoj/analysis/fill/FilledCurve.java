package org.avoj.analysis.fill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/**
 * One curve of one well, with its gaps predicted. A prediction starts level with the curve beside
 * it, since a step there would be a false reflector, and drifts back to its own value.
 */
final class FilledCurve {
  /** A seam is levelled over this much of the known curve, in ms: one sample is too noisy. */
  private static final double SEAM = 4;

  /** The levelling fades by 1/e in this many ms, which is below the seismic band. */
  private static final double FADE = 50;

  private final FillTarget target;
  private final List<LogLevel> levels;
  private final Function<List<LogCurve>, Relation> relationOn;
  private final double[] logarithms;
  private final Map<Integer, Relation> sources = new HashMap<>();

  FilledCurve(
      FillTarget target, List<LogLevel> levels, Function<List<LogCurve>, Relation> relationOn) {
    this.target = target;
    this.levels = levels;
    this.relationOn = relationOn;
    logarithms = levels.stream().mapToDouble(level -> level.reading(target.curve)).toArray();
    // Poorer predictions come later, and so are levelled with the richer ones too.
    target.predictorSets().forEach(this::fillFrom);
  }

  /** The relation that gave a sample, unless it was measured. */
  Optional<Relation> source(int i) {
    return Optional.ofNullable(sources.get(i));
  }

  /** A predicted sample, in m/s or g/cm³. */
  double predicted(int i) {
    return target.possible(logarithms[i], sample(i).vp());
  }

  /** What the wells' own relations gave, and what the published one did. */
  Stream<FilledLog.Part> parts() {
    return Stream.of(false, true).flatMap(published -> part(published).stream());
  }

  private Optional<FilledLog.Part> part(boolean published) {
    NavigableMap<Integer, Relation> given = new TreeMap<>(sources);
    given.values().removeIf(relation -> relation.basis().published() != published);
    if (given.isEmpty()) {
      return Optional.empty();
    }
    long extrapolated =
        given.entrySet().stream()
            .filter(e -> !e.getValue().basis().vp().contains(sample(e.getKey()).vp()))
            .count();
    return Optional.of(
        new FilledLog.Part(
            target.curve,
            published,
            given.values().stream()
                .flatMap(relation -> relation.basis().predictors().stream())
                .distinct()
                .sorted()
                .toList(),
            given.size(),
            new Range(sample(given.firstKey()).depth(), sample(given.lastKey()).depth()),
            Relation.rms(
                given.values().stream().flatMapToDouble(relation -> relation.error().stream())),
            (double) extrapolated / given.size()));
  }

  private WellLog.Sample sample(int i) {
    return levels.get(i).sample();
  }

  private void fillFrom(List<LogCurve> predictors) {
    int from = 0;
    for (int i = 0; i <= levels.size(); i++) {
      if (i == levels.size() || isKnown(i) || !levels.get(i).hasAll(predictors)) {
        if (from < i) {
          fill(from, i - 1, predictors);
        }
        from = i + 1;
      }
    }
  }

  private void fill(int first, int last, List<LogCurve> predictors) {
    Relation relation = relationOn.apply(predictors);
    Seam above = seam(first - 1, -1, predictors);
    Seam below = seam(last + 1, 1, predictors);
    for (int i = first; i <= last; i++) {
      double time = levels.get(i).time();
      logarithms[i] =
          relation.predict(levels.get(i)) + above.at(time, below) + below.at(time, above);
      sources.put(i, relation);
    }
  }

  /** By how much the known curve exceeds the prediction, at a time. */
  private record Seam(double time, double misfit) {
    /** What is left of it at a time on the way to another seam, where nothing is. */
    double at(double when, Seam other) {
      double reach = Math.expm1(-2 * Math.abs(other.time - time) / FADE);
      double rest = Math.expm1(-2 * Math.abs(other.time - when) / FADE);
      return misfit == 0 || reach == 0
          ? 0
          : misfit * Math.exp(-Math.abs(when - time) / FADE) * rest / reach;
    }
  }

  private Seam seam(int edge, int direction, List<LogCurve> predictors) {
    if (!isKnown(edge)) {
      return new Seam(direction * Double.POSITIVE_INFINITY, 0);
    }
    double time = levels.get(edge).time();
    return new Seam(
        time,
        IntStream.iterate(
                edge,
                i -> isKnown(i) && Math.abs(levels.get(i).time() - time) <= SEAM,
                i -> i + direction)
            .mapToDouble(
                i ->
                    logarithms[i]
                        - relationOn.apply(levels.get(i).among(predictors)).predict(levels.get(i)))
            .average()
            .orElse(0));
  }

  private boolean isKnown(int i) {
    return i >= 0 && i < logarithms.length && !Double.isNaN(logarithms[i]);
  }
}
