package org.avoj.signal.gather;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;

/** The NMO velocity and η against time at one place, level beyond its first and last pick. */
public final class VelocityFunction {
  /** V²t against time, which is straight between picks where layers are uniform. */
  private final Polyline moment;

  private final Polyline eta;

  /** V⁴t(1 + 8η) against time, which is straight between picks where layers are uniform. */
  private final Polyline fourthMoment;

  /** V²t times each term of the ellipticity, against time; empty if all picks are circles. */
  private final Polyline cosMoment;

  private final Polyline sinMoment;

  private VelocityFunction(List<Pick> picks) {
    moment = through(picks, VelocityFunction::moment);
    eta = through(picks, Pick::eta);
    fourthMoment =
        through(picks, pick -> moment(pick) * Math.pow(pick.velocity(), 2) * (1 + 8 * pick.eta()));
    List<Pick> shaped =
        picks.stream().allMatch(pick -> pick.ellipticity().isCircle()) ? List.of() : picks;
    cosMoment = through(shaped, pick -> moment(pick) * pick.ellipticity().cos());
    sinMoment = through(shaped, pick -> moment(pick) * pick.ellipticity().sin());
  }

  /** The function through some picks, in any order, at positive times. */
  public static VelocityFunction of(List<Pick> picks) {
    return new VelocityFunction(picks);
  }

  private static Polyline through(List<Pick> picks, ToDoubleFunction<Pick> value) {
    return Polyline.of(
        picks.stream().mapToDouble(Pick::time).toArray(),
        picks.stream().mapToDouble(value).toArray());
  }

  private static double moment(Pick pick) {
    return pick.velocity() * pick.velocity() * pick.time();
  }

  /** Whether the velocity varies with azimuth at any time. */
  public boolean isElliptical() {
    return cosMoment.size() > 0;
  }

  /** The ellipticity at a time in ms. Between picks, the interval's ellipse is constant. */
  public Ellipticity ellipticity(double time) {
    if (!isElliptical()) {
      return Ellipticity.CIRCLE;
    }
    double whole = moment.clamped(time);
    return new Ellipticity(cosMoment.clamped(time) / whole, sinMoment.clamped(time) / whole);
  }

  /** The NMO velocity at a time in ms. Between picks, the interval velocity is constant. */
  public double velocity(double time) {
    double within = Math.max(moment.x(0), Math.min(moment.x(moment.size() - 1), time));
    return Math.sqrt(moment.clamped(within) / within);
  }

  public double eta(double time) {
    return eta.size() == 0 ? 0 : eta.clamped(time);
  }

  /** The effective η if that of each interval between picks is constant. */
  double layeredEta(double time) {
    double within = times().clamp(time);
    return (fourthMoment.clamped(within) * within / Math.pow(moment.clamped(within), 2) - 1) / 8;
  }

  /**
   * The first interval for which Dix's formula is negative, or gives under half the velocity above.
   */
  public Optional<Range> impossibleDix() {
    return IntStream.range(1, moment.size())
        .filter(
            k ->
                (moment.y(k) - moment.y(k - 1)) / (moment.x(k) - moment.x(k - 1))
                    < 0.25 * moment.y(k - 1) / moment.x(k - 1))
        .mapToObj(k -> new Range(moment.x(k - 1), moment.x(k)))
        .findFirst();
  }

  /** The times of the first and the last pick. */
  public Range times() {
    return new Range(moment.x(0), moment.x(moment.size() - 1));
  }
}
