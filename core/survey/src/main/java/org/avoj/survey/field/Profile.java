package org.avoj.survey.field;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.avoj.api.Position;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellControl;

/**
 * A field that is the same everywhere: straight between its knots in time, and level beyond them.
 */
public final class Profile implements Field {
  private final double[] times;
  private final DoubleUnaryOperator valueAt;
  private final Range known;
  private final Optional<Path> file;

  private Profile(double[] times, DoubleUnaryOperator valueAt) {
    this(times, valueAt, new Range(times[0], times[times.length - 1]), Optional.empty());
  }

  private Profile(double[] times, DoubleUnaryOperator valueAt, Range known, Optional<Path> file) {
    this.file = file;
    this.known = known;
    this.times = times;
    this.valueAt = valueAt;
  }

  /** One value at all times. */
  public static Profile constant(double value) {
    return new Profile(new double[] {0}, time -> value);
  }

  /** From a value at each of one or more times, which increase. */
  public static Profile of(double[] times, double[] values) {
    if (times.length == 1) {
      return constant(values[0]);
    }
    UnivariateFunction line = new LinearInterpolator().interpolate(times, values);
    Range span = new Range(times[0], times[times.length - 1]);
    return new Profile(times.clone(), time -> line.value(span.clamp(time)));
  }

  /**
   * The Vp/Vs of the wells' trend. That reaches far beyond the logs, but is known only along them.
   */
  public static Optional<Profile> vpvsOf(WellControl control) {
    return control
        .trend()
        .map(trend -> along(trend, RockTrend.Knot::vpvs))
        .map(profile -> control.shearTimes().map(profile::knownDuring).orElse(profile));
  }

  /** The relative error of that Vp/Vs. */
  public static Profile vpvsSigmaOf(RockTrend trend) {
    return along(trend, RockTrend.Knot::vpvsSigma);
  }

  /** Any figure of the wells' trend. */
  public static Profile along(RockTrend trend, ToDoubleFunction<RockTrend.Knot> value) {
    return new Profile(
        trend.knots().stream().mapToDouble(RockTrend.Knot::time).toArray(),
        time -> value.applyAsDouble(trend.at(time)));
  }

  /** This profile as the content of a file. */
  public Profile readFrom(Path path) {
    return new Profile(times, valueAt, known, Optional.of(path));
  }

  private Profile knownDuring(Range during) {
    return new Profile(times, valueAt, during, file);
  }

  /** The value at a finite time. */
  public double at(double time) {
    return valueAt.applyAsDouble(time);
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  @Override
  public Range times() {
    return known;
  }

  @Override
  public void read(Position position, Sampling axis, float[] values) {
    for (int i = 0; i < axis.count(); i++) {
      values[i] = (float) at(axis.at(i));
    }
  }

  @Override
  public Range range(Range during) {
    DoubleSummaryStatistics values =
        DoubleStream.of(times).map(time -> at(during.clamp(time))).summaryStatistics();
    return new Range(values.getMin(), values.getMax());
  }

  @Override
  public boolean variesLaterally() {
    return false;
  }
}
