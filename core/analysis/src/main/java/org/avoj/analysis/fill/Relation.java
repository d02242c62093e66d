package org.avoj.analysis.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.signal.Range;

/** A way to predict a curve, with what it gave for measured samples that it had not seen. */
final class Relation {
  /** Neighbouring samples are alike, so whole stretches are held out, one at a time. */
  private static final int FOLDS = 5;

  private static final int LEAST_SAMPLES = 30;

  /** Less log than this, in ms, holds too few beds to learn from. */
  private static final double LEAST_DURATION = 20;

  /** One more curve must bring the error down to this share. */
  private static final double WORTHWHILE = 0.97;

  private final FillTarget target;
  private final RelationBasis basis;
  private final ToDoubleFunction<LogLevel> formula;
  private final Map<LogLevel, Double> blind;
  private final OptionalDouble error;

  private Relation(
      FillTarget target,
      RelationBasis basis,
      ToDoubleFunction<LogLevel> formula,
      Map<LogLevel, Double> blind) {
    this.target = target;
    this.basis = basis;
    this.formula = formula;
    this.blind = blind;
    error =
        rms(
            blind.entrySet().stream()
                .mapToDouble(tried -> tried.getValue() - tried.getKey().reading(target.curve)));
  }

  /** The relation on some of the available curves that best predicts stretches held out. */
  static Relation best(FillTarget target, List<LogCurve> available, List<LogLevel> levels) {
    for (List<LogCurve> curves : subsets(target, available)) {
      List<LogLevel> known =
          levels.stream().filter(level -> level.has(target.curve) && level.hasAll(curves)).toList();
      if (known.size() >= LEAST_SAMPLES && LogLevel.duration(known) >= LEAST_DURATION) {
        return bestOn(known, target, subsets(target, curves));
      }
    }
    return published(target, List.of());
  }

  private static List<List<LogCurve>> subsets(FillTarget target, List<LogCurve> curves) {
    return target.predictorSets().stream().filter(curves::containsAll).toList();
  }

  private static Relation bestOn(
      List<LogLevel> known, FillTarget target, List<List<LogCurve>> sets) {
    return Stream.concat(
            sets.stream().map(curves -> fitted(target, curves, known)),
            Stream.of(published(target, known)))
        .min(
            Comparator.comparingDouble(
                relation ->
                    relation.error().orElseThrow()
                        / Math.pow(WORTHWHILE, relation.basis.predictors().size())))
        .orElseThrow();
  }

  private static Relation published(FillTarget target, List<LogLevel> known) {
    ToDoubleFunction<LogLevel> formula = level -> target.published(level.sample().vp());
    Map<LogLevel, Double> blind = new LinkedHashMap<>();
    known.forEach(level -> blind.put(level, formula.applyAsDouble(level)));
    return new Relation(
        target, new RelationBasis(List.of(LogCurve.VP), true, Range.ALL), formula, blind);
  }

  private static Relation fitted(
      FillTarget target, List<LogCurve> predictors, List<LogLevel> known) {
    Map<LogLevel, Double> blind = new LinkedHashMap<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      int from = fold * known.size() / FOLDS;
      int to = (fold + 1) * known.size() / FOLDS;
      List<LogLevel> others = new ArrayList<>(known);
      others.subList(from, to).clear();
      Regression fit = new Regression(target, predictors, others);
      known.subList(from, to).forEach(level -> blind.put(level, fit.applyAsDouble(level)));
    }
    Range seen = Regression.usualRange(LogCurve.VP, known);
    return new Relation(
        target,
        new RelationBasis(predictors, false, new Range(Math.exp(seen.from()), Math.exp(seen.to()))),
        new Regression(target, predictors, known),
        blind);
  }

  RelationBasis basis() {
    return basis;
  }

  /** The logarithm of the curve at a level. */
  double predict(LogLevel level) {
    return formula.applyAsDouble(level);
  }

  /** In m/s or g/cm³, as predicted without this level's stretch; NaN if it was not tried. */
  double blindAt(LogLevel level) {
    return target.possible(blind.getOrDefault(level, Double.NaN), level.sample().vp());
  }

  /** The RMS relative error of the blind predictions. */
  OptionalDouble error() {
    return error;
  }

  static OptionalDouble rms(DoubleStream values) {
    return values.map(value -> value * value).average().stream().map(Math::sqrt).findFirst();
  }
}
