package org.avoj.analysis.trend;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.avoj.api.RockTrend;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;

/** Estimates the {@link RockTrend} of some wells. */
public final class Trends {
  private static final double KNOT_INTERVAL = 20;

  /** The rock around a reflector is a Gaussian mean of this width in ms: about one loop. */
  private static final double REFLECTOR_WIDTH = 8;

  /** An allowance, not a measurement: the relative error of a Vp/Vs that was only predicted. */
  private static final double PREDICTION_ERROR = 0.1;

  /** An allowance for how far Vp/Vs may have drifted {@link #FAR} ms or more from any log. */
  private static final double DRIFT = 0.15;

  private static final double FAR = 1000;

  /** A prior on how ln Vp/Vs may change with ln Vp where only Vp was logged, as in mudrocks. */
  private static final double COMPACTION = 0.5;

  /** Gardner's exponent, by which density follows Vp where only that was logged. */
  private static final double GARDNER = 0.25;

  // Logarithms. Vs and density are held relative to Vp, whose log is usually much the longest.
  private final Readings vp;
  private final Readings vpvs;
  private final Readings rho;
  private final List<WellInTime> wells;

  private Trends(List<WellInTime> wells) {
    this.wells = wells;
    vp = new Readings(wells.stream().flatMap(well -> overVp(well, well.vp(), 0)));
    vpvs = new Readings(wells.stream().flatMap(Trends::ratios));
    rho = new Readings(wells.stream().flatMap(well -> overVp(well, well.rho(), GARDNER)));
  }

  /**
   * The trend of some wells; empty if none has both velocities at one time, or none has density.
   */
  public static Optional<RockTrend> of(List<WellInTime> wells) {
    Trends trends = new Trends(wells);
    if (trends.vpvs.isEmpty() || trends.rho.isEmpty()) {
      return Optional.empty();
    }
    RockTrend trend = RockTrend.of(trends.knots());
    return Optional.of(Residuals.scatterOf(wells).map(trend::withScatter).orElse(trend));
  }

  /** The variance of a well's ln Vp about its own trend; NaN if it lacks a measured curve. */
  public static double vpVariance(WellInTime well) {
    return Residuals.vpVariance(well);
  }

  private List<RockTrend.Knot> knots() {
    double scatter = vpvsScatter();
    return times().mapToObj(time -> knot(time, scatter)).toList();
  }

  /** Even through the logs, with two more on either side along which only the error grows. */
  private DoubleStream times() {
    long first = (long) Math.floor(vp.span().from() / KNOT_INTERVAL);
    long last = (long) Math.ceil(vp.span().to() / KNOT_INTERVAL);
    return DoubleStream.concat(
            LongStream.rangeClosed(first, last).mapToDouble(k -> (double) k * KNOT_INTERVAL),
            DoubleStream.of(FAR / 4, FAR)
                .flatMap(
                    away ->
                        DoubleStream.of(
                            (double) first * KNOT_INTERVAL - away,
                            (double) last * KNOT_INTERVAL + away)))
        .sorted();
  }

  private RockTrend.Knot knot(double time, double scatter) {
    double lnVp = vp.trendAt(time);
    return new RockTrend.Knot(
        time,
        Math.exp(lnVp),
        Math.exp(lnVp - vpvs.trendAt(time)),
        Math.exp(GARDNER * lnVp + rho.trendAt(time)),
        Math.hypot(scatter, allowance(time)));
  }

  /** For the error of Vp/Vs where it was not measured. */
  private double allowance(double time) {
    double logged = vpvs.nearest(time);
    double drift =
        Math.max(
            DRIFT * Math.min(1, Math.abs(time - logged) / FAR),
            COMPACTION * Math.abs(vp.trendAt(time) - vp.trendAt(logged)));
    return Math.hypot(drift, PREDICTION_ERROR * vpvs.predictedShareAt(time));
  }

  /**
   * The RMS by which the measured ln Vp/Vs around a reflector departs from its mean in all wells.
   * Away from a well the trend's own swings may come at other times, so they count as error too:
   * the mean is over four times the trend's width.
   */
  private double vpvsScatter() {
    DoubleStream departures =
        wells.stream()
            .map(well -> new Readings(ratios(well).filter(reading -> !reading.isPredicted())))
            .flatMapToDouble(
                own ->
                    own.stream()
                        .mapToDouble(Readings.Reading::time)
                        .filter(time -> Math.round(time) % Math.round(REFLECTOR_WIDTH) == 0)
                        .map(
                            time ->
                                own.meanAround(time, REFLECTOR_WIDTH)
                                    - vpvs.meanAround(time, 4 * Readings.TREND_WIDTH)));
    return Math.sqrt(departures.map(departure -> departure * departure).average().orElse(0));
  }

  /** The logarithms of a curve over a power of Vp. */
  private static Stream<Readings.Reading> overVp(WellInTime well, TimedCurve curve, double power) {
    return IntStream.range(0, well.sampling().count())
        .mapToObj(
            i ->
                new Readings.Reading(
                    well.sampling().at(i),
                    Math.log(curve.at(i)) - power * Math.log(well.vp().at(i)),
                    curve.isPredicted(i)));
  }

  private static Stream<Readings.Reading> ratios(WellInTime well) {
    return IntStream.range(0, well.sampling().count())
        .filter(i -> well.vp().at(i) > well.vs().at(i))
        .mapToObj(
            i ->
                new Readings.Reading(
                    well.sampling().at(i),
                    Math.log(well.vp().at(i) / well.vs().at(i)),
                    well.vp().isPredicted(i) || well.vs().isPredicted(i)));
  }
}
