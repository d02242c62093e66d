package org.avoj.analysis.trend;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.avoj.api.RockTrend;
import org.avoj.signal.Range;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;

/**
 * One well's ln Vp, ln Vs and ln ρ above 6 Hz. They are NaN unless all three were measured, since a
 * predicted curve follows its predictor far more closely than rocks do.
 */
final class Residuals {
  /** Less log than this, in ms, tells nothing of a covariance. */
  private static final double LEAST_DURATION = 50;

  /** The correlation is fitted up to this lag in ms: the thickness of beds that seismic sees. */
  private static final int LONGEST_LAG = 20;

  private static final Range CORRELATION_TIMES = new Range(0.5, 50);
  private static final int CURVES = 3;

  private final double step;
  private final double[][] curves;

  private Residuals(WellInTime well) {
    step = well.sampling().step();
    curves =
        Stream.of(well.vp(), well.vs(), well.rho())
            .map(curve -> aboveTrend(well, curve))
            .toArray(double[][]::new);
  }

  /**
   * The scatter about the trend; empty if too little was measured. The wells share one sample
   * interval.
   */
  static Optional<RockTrend.Scatter> scatterOf(List<WellInTime> wells) {
    List<Residuals> all = wells.stream().map(Residuals::new).toList();
    if (all.stream().mapToDouble(well -> well.step * (double) well.products(0, 0, 0).count()).sum()
        < LEAST_DURATION) {
      return Optional.empty();
    }
    double[][] covariance = new double[CURVES][CURVES];
    for (int a = 0; a < CURVES; a++) {
      for (int b = 0; b < CURVES; b++) {
        covariance[a][b] = meanProduct(all, a, b, 0);
      }
    }
    return Optional.of(RockTrend.Scatter.of(covariance, correlationTime(all)));
  }

  static double vpVariance(WellInTime well) {
    return DoubleStream.of(aboveTrend(well, well.vp()))
        .filter(Double::isFinite)
        .map(r -> r * r)
        .average()
        .orElse(Double.NaN);
  }

  private static double[] aboveTrend(WellInTime well, TimedCurve curve) {
    List<Readings.Reading> measured =
        IntStream.range(0, well.sampling().count())
            .mapToObj(
                i ->
                    new Readings.Reading(
                        well.sampling().at(i),
                        isMeasured(well, i) ? Math.log(curve.at(i)) : Double.NaN,
                        false))
            .toList();
    Readings readings = new Readings(measured.stream());
    return measured.stream()
        .mapToDouble(
            reading ->
                Double.isNaN(reading.value())
                    ? Double.NaN
                    : reading.value() - readings.trendAt(reading.time()))
        .toArray();
  }

  private static boolean isMeasured(WellInTime well, int i) {
    return !Double.isNaN(
        well.vp().measuredAt(i) + well.vs().measuredAt(i) + well.rho().measuredAt(i));
  }

  private DoubleStream products(int a, int b, int lag) {
    return IntStream.range(lag, curves[a].length)
        .mapToDouble(i -> curves[a][i] * curves[b][i - lag])
        .filter(Double::isFinite);
  }

  private static double meanProduct(List<Residuals> wells, int a, int b, int lag) {
    return wells.stream().flatMapToDouble(well -> well.products(a, b, lag)).average().orElse(0);
  }

  /** Taking out the trend shortens a correlation, so the model is filtered alike before the fit. */
  private static double correlationTime(List<Residuals> wells) {
    double step = wells.get(0).step;
    double[] observed =
        IntStream.rangeClosed(0, (int) (LONGEST_LAG / step))
            .mapToDouble(
                lag ->
                    IntStream.range(0, CURVES)
                        .mapToDouble(c -> meanProduct(wells, c, c, lag))
                        .sum())
            .toArray();
    UnivariateFunction misfit =
        tau -> {
          double variance = filteredExponential(tau, step, 0);
          return IntStream.range(1, observed.length)
              .mapToDouble(
                  lag ->
                      Math.pow(
                          observed[lag]
                              - observed[0] * filteredExponential(tau, step, lag) / variance,
                          2))
              .sum();
        };
    return new BrentOptimizer(1e-4, 1e-4)
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(misfit),
            GoalType.MINIMIZE,
            new SearchInterval(CORRELATION_TIMES.from(), CORRELATION_TIMES.to()))
        .getPoint();
  }

  /** The autocovariance, but for a factor, of an exponentially correlated series less its trend. */
  private static double filteredExponential(double tau, double step, int lag) {
    double decay = Math.exp(-step / tau);
    int frequencies = 500;
    return IntStream.range(0, frequencies)
        .mapToDouble(k -> Math.PI * (k + 0.5) / frequencies)
        .map(
            omega -> {
              double kept = 1 - Math.exp(-Math.pow(omega * Readings.TREND_WIDTH / step, 2) / 2);
              return kept
                  * kept
                  * Math.cos(omega * lag)
                  / (1 + decay * decay - 2 * decay * Math.cos(omega));
            })
        .sum();
  }
}
