package org.avoj.analysis.fill;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.signal.Range;

/**
 * A least-squares fit of one curve to others. It is not extrapolated: beyond the values that it was
 * fitted to, it changes only with Vp, and as the published relation does.
 */
final class Regression implements ToDoubleFunction<LogLevel> {
  private final FillTarget target;
  private final List<LogCurve> predictors;
  private final Map<LogCurve, Range> seen = new EnumMap<>(LogCurve.class);
  private final RealVector weights;

  Regression(FillTarget target, List<LogCurve> predictors, List<LogLevel> known) {
    this.target = target;
    this.predictors = predictors;
    predictors.forEach(curve -> seen.put(curve, usualRange(curve, known)));
    RealMatrix design =
        MatrixUtils.createRealMatrix(known.stream().map(this::terms).toArray(double[][]::new));
    double[] values =
        known.stream().mapToDouble(level -> level.reading(target.curve) - beyond(level)).toArray();
    // The pseudo-inverse copes with a curve that is constant.
    weights = new SingularValueDecomposition(design).getSolver().solve(new ArrayRealVector(values));
  }

  /** Without the outer hundredths, where spikes are. */
  static Range usualRange(LogCurve curve, List<LogLevel> levels) {
    double[] readings = levels.stream().mapToDouble(level -> level.reading(curve)).toArray();
    return new Range(StatUtils.percentile(readings, 1), StatUtils.percentile(readings, 99));
  }

  @Override
  public double applyAsDouble(LogLevel level) {
    return weights.dotProduct(new ArrayRealVector(terms(level))) + beyond(level);
  }

  private double[] terms(LogLevel level) {
    return DoubleStream.concat(
            DoubleStream.of(1), predictors.stream().mapToDouble(curve -> held(curve, level)))
        .toArray();
  }

  private double beyond(LogLevel level) {
    return target.published(level.sample().vp())
        - target.published(Math.exp(held(LogCurve.VP, level)));
  }

  private double held(LogCurve curve, LogLevel level) {
    return requireNonNull(seen.get(curve)).clamp(level.reading(curve));
  }
}
