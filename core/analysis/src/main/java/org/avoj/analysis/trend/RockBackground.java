package org.avoj.analysis.trend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.field.Scaled;
import org.avoj.survey.horizon.HorizonGuidedProfile;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;

/**
 * The rocks below the seismic band, everywhere: from cubes, or else from the wells' trend.
 *
 * @param wells those that the trend was made from, on its times
 * @param horizons the names of all the horizons that were offered to guide the trend
 */
public record RockBackground(
    RockTrend trend,
    List<WellInTime> wells,
    List<String> horizons,
    Optional<DatumHorizon> datum,
    Map<Elastic, Field> cubes) {

  /** In ms. The trend is smooth over about this, so extrapolating it so far does little harm. */
  private static final double FAR = 100;

  /** The share by which a cube may differ from a log, on average. */
  private static final double MISMATCH = 0.05;

  /** The background for some wells and cubes; empty if the wells give no trend. */
  public static Optional<RockBackground> of(
      WellControl control, List<Surface> horizons, Map<Elastic, Field> cubes, TraceIndex traces) {
    List<String> names = horizons.stream().map(Surface::name).toList();
    return control
        .trend()
        .map(trend -> new RockBackground(trend, control.wells(), names, Optional.empty(), cubes))
        .map(
            flat ->
                DatumHorizon.best(horizons, control.wells(), traces)
                    .flatMap(flat::guidedBy)
                    .orElse(flat));
  }

  /** The background had one of the wells not been drilled; empty if the others give no trend. */
  public Optional<RockBackground> without(WellInTime well) {
    if (datum.isPresent()) {
      return datum.get().without(well).flatMap(this::guidedBy);
    }
    List<WellInTime> others = wells.stream().filter(other -> !other.equals(well)).toList();
    return Trends.of(others).map(rest -> new RockBackground(rest, others, horizons, datum, cubes));
  }

  /** One velocity's cube carries the other with it, since the trend's own would distort Vp/Vs. */
  public Field field(Elastic property) {
    Field cube = cubes.get(property);
    if (cube != null) {
      return cube;
    }
    return leaderOf(property)
        .<Field>map(
            leader -> new Scaled(field(leader), along(knot -> property.in(knot) / leader.in(knot))))
        .orElseGet(() -> along(property::in));
  }

  /** The other velocity, if only that has a cube. */
  public Optional<Elastic> leaderOf(Elastic property) {
    return Optional.of(property == Elastic.VP ? Elastic.VS : Elastic.VP)
        .filter(
            other ->
                property != Elastic.DENSITY
                    && !cubes.containsKey(property)
                    && cubes.containsKey(other));
  }

  /** The times for which a property has values of its own, at the wells. */
  public Range known(Elastic property) {
    Field cube = cubes.get(property);
    return cube != null ? cube.times() : logged(property);
  }

  /** The times that the logs of a property span, or else those of the trend. */
  public Range logged(Elastic property) {
    return wells.stream()
        .flatMap(well -> well.span(property).stream())
        .reduce(Range::span)
        .orElseGet(() -> Profile.along(trend, property::in).times());
  }

  /**
   * The mean ratio of a property's background to its log along a well; NaN if they share no time.
   */
  public double ratioToLog(Elastic property, WellInTime well) {
    Sampling times = well.sampling();
    float[] values = new float[times.count()];
    Field field = field(property);
    field.read(well.positionAt((times.start() + times.end()) / 2), times, values);
    return Math.exp(
        IntStream.range(0, values.length)
            .filter(i -> field.times().contains(times.at(i)))
            .mapToDouble(i -> Math.log(values[i] / property.in(well).measuredAt(i)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  /** Whether a property's background is further from a well's log than a sound cube would be. */
  public boolean isUnlikeLog(Elastic property, WellInTime well) {
    return Math.abs(ratioToLog(property, well) - 1) > MISMATCH;
  }

  /**
   * The stretches of a window that reach far beyond a property's own times, to the nearest 10 ms.
   */
  public List<Range> extrapolated(Elastic property, Range window) {
    Range known = known(property);
    return Stream.of(
            new Range(window.from(), window.clamp(toTens(known.from()))),
            new Range(window.clamp(toTens(known.to())), window.to()))
        .filter(
            times ->
                times.length() > 0
                    && (known.from() - times.from() > FAR || times.to() - known.to() > FAR))
        .toList();
  }

  private static double toTens(double time) {
    return 10 * Math.rint(time / 10);
  }

  private Optional<RockBackground> guidedBy(DatumHorizon horizon) {
    List<WellInTime> flattened = horizon.flattened();
    return Trends.of(flattened)
        .map(made -> new RockBackground(made, flattened, horizons, Optional.of(horizon), cubes));
  }

  private Field along(ToDoubleFunction<RockTrend.Knot> value) {
    Profile profile = Profile.along(trend, value);
    return datum
        .<Field>map(from -> new HorizonGuidedProfile(profile, from.interpolated(), from.datum()))
        .orElse(profile);
  }
}
