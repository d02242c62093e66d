package org.avoj.report.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.physics.Rock;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Tracks.Track;
import org.avoj.signal.Coverage;
import org.avoj.signal.Polyline;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.TimedLayer;
import org.avoj.survey.well.WellLog;

/** A well's logs against time: as they were measured, and as they were tied. */
record TiedLogTracks(TimeScale scale) {
  static final int PREDICTED = 0xe3edf7;

  private static final int WIDTH = 80;
  private static final int DRIFT_WIDTH = 60;
  private static final int PIXELS_PER_SHOT = 5;

  /** In ms, so that rounding in the checkshots does not look like drift. */
  private static final double[] LEAST_DRIFT = {-1, 1};

  /** A hot shale runs off its track, or sand and shale would look alike. */
  private static final Axis GAMMA_RAY = new Axis("", 0, 200);

  private static final Canvas.Pen RAW = new Canvas.Pen(0x9aa2ab, 0.8, false);
  private static final Canvas.Pen UPSCALED = new Canvas.Pen(0x174e86, 1.1, false);

  /** Those of gamma ray, Vp, Vs, density and drift that the well has. */
  List<Track> all() {
    List<Track> tracks = new ArrayList<>();
    gammaRay().ifPresent(tracks::add);
    tracks.add(elastic(Elastic.VP, "Vp\nm/s", WellLog.Sample::vp, Rock::vp, infill -> false));
    tracks.add(elastic(Elastic.VS, "Vs\nm/s", WellLog.Sample::vs, Rock::vs, Infill::vs));
    tracks.add(
        elastic(Elastic.DENSITY, "Density\ng/cm³", WellLog.Sample::rho, Rock::rho, Infill::rho));
    drift().ifPresent(tracks::add);
    return tracks;
  }

  Optional<Track> gammaRay() {
    TimedValues curve = logged(WellLog.Sample::gammaRay);
    Plot plot =
        new Plot("Gamma ray\nAPI", GAMMA_RAY, scale.axis())
            .curve("", curve.values(), curve.times(), new Canvas.Pen(Plot.series(2), 0.8, false));
    return curve.isEmpty() ? Optional.empty() : Optional.of(Track.scaled(plot, WIDTH));
  }

  /** Checkshots as close as a table's rows get no dots, which would hide the line. */
  private Optional<Track> drift() {
    Polyline drift = scale.well().drift();
    TimedValues line = logged(sample -> drift.at(sample.depth()));
    int[] shots =
        IntStream.range(0, drift.size())
            .filter(k -> scale.shown().contains(scale.timeAt(drift.x(k))))
            .toArray();
    if (line.isEmpty() && shots.length == 0) {
      return Optional.empty();
    }
    double[] values = IntStream.of(shots).mapToDouble(drift::y).toArray();
    double[] times = IntStream.of(shots).mapToDouble(k -> scale.timeAt(drift.x(k))).toArray();
    Axis axis = Axis.covering("", line.values(), values, LEAST_DRIFT).rounded();
    Plot plot =
        new Plot("Drift\nms", axis, scale.axis())
            .mark("", 0, RAW)
            .curve(
                "Checkshots less sonic",
                line.values(),
                line.times(),
                Canvas.Pen.thin(Plot.series(5)));
    if (shots.length > 0 && shots.length * PIXELS_PER_SHOT <= scale.pixels()) {
      plot.dots("", values, times, Plot.series(5), 2.5);
    }
    return Optional.of(Track.scaled(plot, DRIFT_WIDTH));
  }

  private Track elastic(
      Elastic curve,
      String title,
      ToDoubleFunction<WellLog.Sample> reading,
      ToDoubleFunction<Rock> property,
      Predicate<Infill> isPredicted) {
    TimedValues raw =
        logged(
            sample ->
                isPredicted.test(sample.infill()) ? Double.NaN : reading.applyAsDouble(sample));
    TimedValues upscaled = upscaled(property);
    Coverage predicted =
        Coverage.joining(
            scale.inTime().layers().stream()
                .filter(layer -> isPredicted.test(layer.infill()))
                .map(TimedLayer::times)
                .filter(times -> scale.shown().contains(times.from()))
                .toList());
    List<WellLog.Repair> repairs =
        scale.well().log().repairs().stream()
            .filter(
                repair ->
                    repair.curve() == curve && scale.shown().contains(scale.timeAt(repair.depth())))
            .toList();
    double[] spikes = repairs.stream().mapToDouble(WellLog.Repair::raw).toArray();
    Plot plot =
        new Plot(
                title,
                Axis.covering("", raw.values(), upscaled.values(), spikes).rounded(),
                scale.axis())
            .curve("Log", raw.values(), raw.times(), RAW)
            .curve("Upscaled, as tied", upscaled.values(), upscaled.times(), UPSCALED)
            .shade("Predicted", predicted.stretches(), PREDICTED);
    if (!repairs.isEmpty()) {
      double[] times =
          repairs.stream().mapToDouble(repair -> scale.timeAt(repair.depth())).toArray();
      plot.dots("Spike, before repair", spikes, times, Plot.series(3), 2);
    }
    return Track.scaled(plot, WIDTH);
  }

  private TimedValues logged(ToDoubleFunction<WellLog.Sample> reading) {
    TimedValues curve = new TimedValues(scale);
    for (WellLog.Sample sample : scale.well().log().samples()) {
      if (sample.afterGap()) {
        curve.lift();
      }
      curve.add(reading.applyAsDouble(sample), scale.timeAt(sample.depth()));
    }
    return curve;
  }

  private TimedValues upscaled(ToDoubleFunction<Rock> property) {
    TimedValues curve = new TimedValues(scale);
    List<TimedLayer> layers = scale.inTime().layers();
    for (int i = 0; i < layers.size(); i++) {
      TimedLayer layer = layers.get(i);
      if (i > 0 && !layers.get(i - 1).liesOn(layer)) {
        curve.lift();
      }
      curve.add(property.applyAsDouble(layer.rock()), layer.top());
      curve.add(property.applyAsDouble(layer.rock()), layer.base());
    }
    return curve;
  }
}
