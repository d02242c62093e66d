package org.avoj.report.well;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.analysis.well.Layers;
import org.avoj.analysis.well.RockColumn;
import org.avoj.physics.Rock;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Range;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;

/** The curves of a log against depth, with predicted stretches and very low Vp/Vs marked. */
record LogTracks(WellLog log, Layers layers) {
  private static final Canvas.Pen MEASURED = Canvas.Pen.thin(Plot.series(0));
  private static final Canvas.Pen PREDICTED = Canvas.Pen.thin(Plot.series(3));
  private static final Canvas.Pen GAMMA_RAY = Canvas.Pen.thin(Plot.series(2));

  List<Plot> all() {
    return Stream.concat(
            gammaRay().stream(),
            Stream.of(
                track("Vp", "m/s", Rock::vp, infill -> false),
                track("Vs", "m/s", Rock::vs, Infill::vs),
                track("Density", "g/cm³", Rock::rho, Infill::rho),
                vpvs()))
        .toList();
  }

  private Optional<Plot> gammaRay() {
    Range shown = new Range(layers.top(), layers.base());
    List<WellLog.Sample> samples =
        log.samples().stream().filter(sample -> shown.contains(sample.depth())).toList();
    double[] values =
        samples.stream()
            .mapToDouble(sample -> sample.afterGap() ? Double.NaN : sample.gammaRay())
            .toArray();
    double[] depths = samples.stream().mapToDouble(WellLog.Sample::depth).toArray();
    return DoubleStream.of(values).allMatch(Double::isNaN)
        ? Optional.empty()
        : Optional.of(frame("Gamma ray", "", values).curve("", values, depths, GAMMA_RAY));
  }

  private Plot vpvs() {
    Plot plot = track("Vp/Vs", "", LogTracks::vpvs, Infill::vs);
    List<Layers.Layer> low =
        layers.where(layer -> !layer.hasRatios() && !layer.infill().vs()).list();
    return plot.dots(
            "",
            low.stream().map(Layers.Layer::rock).mapToDouble(LogTracks::vpvs).toArray(),
            low.stream().mapToDouble(Layers.Layer::depth).toArray(),
            Plot.series(1),
            1.8)
        .mark("", Layers.LEAST_VPVS, Canvas.Pen.dashed(Plot.series(1)));
  }

  private Plot track(
      String name, String unit, ToDoubleFunction<Rock> property, Predicate<Infill> isPredicted) {
    ToDoubleFunction<Layers.Layer> value = layer -> property.applyAsDouble(layer.rock());
    Layers predicted = layers.where(layer -> isPredicted.test(layer.infill()));
    Layers measured = layers.where(layer -> !isPredicted.test(layer.infill()));
    return frame(name, unit, brokenAtGaps(layers, value))
        .curve(
            "",
            brokenAtGaps(measured, value),
            brokenAtGaps(measured, Layers.Layer::depth),
            MEASURED)
        .curve(
            "",
            brokenAtGaps(predicted, value),
            brokenAtGaps(predicted, Layers.Layer::depth),
            PREDICTED);
  }

  /** What the colours mean. */
  static String key(RockColumn rocks) {
    return (rocks.predicted() == 0 ? "" : "Orange stretches are predicted. ")
        + (rocks.lowVpvs().list().isEmpty() ? "" : "Red dots have a Vp/Vs of 1.5 or less.");
  }

  private Plot frame(String name, String unit, double[] values) {
    return new Plot(
        name, Axis.covering(unit, values), new Axis("Depth (m)", layers.base(), layers.top()));
  }

  /** A value for each layer, and NaN at each gap, where a curve then breaks. */
  private static double[] brokenAtGaps(Layers layers, ToDoubleFunction<Layers.Layer> value) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Layers.Layer layer : layers.list()) {
      if (layer.afterGap()) {
        values.add(Double.NaN);
      }
      values.add(value.applyAsDouble(layer));
    }
    return values.build().toArray();
  }

  private static double vpvs(Rock rock) {
    return rock.vp() / rock.vs();
  }
}
