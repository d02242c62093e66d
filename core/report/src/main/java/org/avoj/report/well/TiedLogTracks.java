package org.avoj.report.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.avoj.physics.Rock;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Tracks.Track;
import org.avoj.signal.Coverage;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.TimedLayer;
import org.avoj.survey.well.WellLog;

/** A well's logs against time: as they were measured, and as they were tied. */
record TiedLogTracks(TimeScale scale) {
  static final int PREDICTED = 0xe3edf7;

  private static final int WIDTH = 76;

  /** A hot shale runs off its track, or sand and shale would look alike. */
  private static final Axis GAMMA_RAY = new Axis("", 0, 200);

  private static final Canvas.Pen RAW = new Canvas.Pen(0xaab1b9, 0.7, false);
  private static final Canvas.Pen UPSCALED = new Canvas.Pen(0x174e86, 1.1, false);

  /** Those of gamma ray, Vp, Vs, density and drift that the well has. */
  List<Track> all() {
    List<Track> tracks = new ArrayList<>();
    gammaRay().ifPresent(tracks::add);
    tracks.add(elastic("Vp\nm/s", WellLog.Sample::vp, Rock::vp, infill -> false));
    tracks.add(elastic("Vs\nm/s", WellLog.Sample::vs, Rock::vs, Infill::vs));
    tracks.add(elastic("Density\ng/cm³", WellLog.Sample::rho, Rock::rho, Infill::rho));
    return tracks;
  }

  Optional<Track> gammaRay() {
    TimedValues curve = logged(WellLog.Sample::gammaRay);
    Plot plot =
        new Plot("Gamma ray\nAPI", GAMMA_RAY, scale.axis())
            .curve("", curve.values(), curve.times(), new Canvas.Pen(Plot.series(2), 0.8, false));
    return curve.isEmpty() ? Optional.empty() : Optional.of(Track.scaled(plot, WIDTH));
  }

  private Track elastic(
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
    Plot plot =
        new Plot(title, Axis.covering("", raw.values(), upscaled.values()).rounded(), scale.axis())
            .curve("Log", raw.values(), raw.times(), RAW)
            .curve("Upscaled, as tied", upscaled.values(), upscaled.times(), UPSCALED)
            .shade("Predicted", predicted.stretches(), PREDICTED);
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
