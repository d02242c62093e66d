package org.avoj.survey.well;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.volume.MapPoint;

/**
 * A well on the seismic's two-way time, in ms. Velocities are in m/s and density in g/cm³.
 *
 * @param shift how much later the seismic is than the well's own times; all times here include it
 * @param psDelay how much later than these times the PS stacks were tied
 * @param sampling the times of all four curves
 * @param path from the top down; never empty
 * @param layers the model that was tied, from the top down; none in calibrations before version 3
 */
public record WellInTime(
    String name,
    double shift,
    double psDelay,
    Sampling sampling,
    TimedCurve vp,
    TimedCurve vs,
    TimedCurve rho,
    TimedCurve gammaRay,
    List<Waypoint> path,
    List<Marker> tops,
    List<TimedLayer> layers) {
  /** The hole is at this trace from this time until that of the next waypoint. */
  public record Waypoint(double time, Position position, Optional<MapPoint> point) {}

  /** A formation top. */
  public record Marker(String name, double time) {}

  /** A well at which all stacks have the same times. */
  public WellInTime(
      String name,
      double shift,
      Sampling sampling,
      TimedCurve vp,
      TimedCurve vs,
      TimedCurve rho,
      TimedCurve gammaRay,
      List<Waypoint> path,
      List<Marker> tops) {
    this(name, shift, 0, sampling, vp, vs, rho, gammaRay, path, tops, List.of());
  }

  /** A well of which only the trace is known. */
  public static WellInTime unlogged(String name, Position position) {
    TimedCurve none = TimedCurve.measured(Double.NaN);
    return new WellInTime(
        name,
        0,
        new Sampling(0, 1, 1),
        none,
        none,
        none,
        none,
        List.of(new Waypoint(0, position, Optional.empty())),
        List.of());
  }

  /** The times of the logs; all times if it has none, since the hole may then reach any. */
  public Range reach() {
    return vp.isEmpty() ? Range.ALL : new Range(sampling.start(), sampling.end());
  }

  public WellInTime withPsDelay(double delay) {
    return new WellInTime(name, shift, delay, sampling, vp, vs, rho, gammaRay, path, tops, layers);
  }

  public WellInTime withLayers(List<TimedLayer> model) {
    return new WellInTime(name, shift, psDelay, sampling, vp, vs, rho, gammaRay, path, tops, model);
  }

  /** The trace that the hole is in at a time. Above and below its path it goes straight on. */
  public Position positionAt(double time) {
    return positionAt(path, time);
  }

  /** The trace that any path is in at a time. */
  public static Position positionAt(List<Waypoint> path, double time) {
    return waypointAt(path, time).position();
  }

  /** The waypoint that holds at a time. */
  public Waypoint waypointAt(double time) {
    return waypointAt(path, time);
  }

  private static Waypoint waypointAt(List<Waypoint> path, double time) {
    return path.stream()
        .filter(waypoint -> waypoint.time() <= time)
        .reduce((above, below) -> below)
        .orElse(path.get(0));
  }

  /** The times of the first and the last value of a curve, if it has any. */
  public Optional<Range> span(Elastic property) {
    DoubleSummaryStatistics times =
        IntStream.range(0, sampling.count())
            .filter(i -> !Double.isNaN(property.in(this).at(i)))
            .mapToDouble(sampling::at)
            .summaryStatistics();
    return times.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(times.getMin(), times.getMax()));
  }

  /** The same well, later by some ms. */
  public WellInTime delayed(double delay) {
    return new WellInTime(
        name,
        shift + delay,
        psDelay,
        new Sampling(sampling.start() + delay, sampling.step(), sampling.count()),
        vp,
        vs,
        rho,
        gammaRay,
        path.stream()
            .map(at -> new Waypoint(at.time() + delay, at.position(), at.point()))
            .toList(),
        tops.stream().map(top -> new Marker(top.name(), top.time() + delay)).toList(),
        layers.stream().map(layer -> layer.delayed(delay)).toList());
  }
}
