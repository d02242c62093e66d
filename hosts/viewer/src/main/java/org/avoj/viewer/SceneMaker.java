package org.avoj.viewer;

import static org.avoj.api.internal.Words.rounded;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.map.HorizonSampler;
import org.avoj.analysis.map.Snap;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.report.run.Captions;
import org.avoj.report.well.WellPlots;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.jspecify.annotations.Nullable;

/** Draws the sections that are on screen, and computes nothing else. It serves one thread. */
public final class SceneMaker {
  private static final Canvas.Pen HORIZON = new Canvas.Pen(Plot.INK, 0.9, true);

  private final Session session;
  private final Survey survey;
  private final CachedSource source;
  private final AngleReader angles;

  /**
   * Colours are kept from line to line. Stretched afresh, mere noise would look like an anomaly.
   */
  private final Map<Optional<SelectedOutput>, ColourScale> colours;

  private @Nullable SectionReader last;

  public SceneMaker(Session session) {
    this(session, new HashMap<>());
  }

  private SceneMaker(Session session, Map<Optional<SelectedOutput>, ColourScale> colours) {
    this.colours = colours;
    this.session = session;
    survey = session.survey();
    source = new CachedSource(session.prepared());
    angles = new AngleReader(session, source);
  }

  /** Computes a view. An attribute that cannot run stays undefined. */
  public Scene make(View view, DisplaySelection subject) {
    SectionReader reader =
        last != null && last.view().equals(view) ? last : new SectionReader(session, source, view);
    last = reader;
    SelectedOutput channel = subject.channel();
    reader.keepOnly(subject.channels());
    Raster input = reader.stack(subject.stack());
    Raster result = reader.result(channel);
    List<Raster> crossed = subject.crossed().stream().map(reader::result).toList();
    CrossplotPoints cloud =
        crossed.isEmpty()
            ? CrossplotPoints.EMPTY
            : CrossplotPoints.of(crossed.get(0), crossed.get(1));
    AngleStack stack = source.stacks().get(subject.stack());
    Plot inputPlot =
        new Plot(
                stack + (stack.scale() == 1 ? "" : " × " + rounded(stack.scale(), 3)),
                view.zoom().x(),
                view.zoom().y())
            .raster(input, kept(Optional.empty(), input, ColourScale::seismic));
    String title =
        channel.title()
            + (session.obstacle(channel).isEmpty() ? " on " + place(view) : " is unavailable");
    RasterMask onStandIns = reader.onStandIns(channel);
    ColourScale scale =
        kept(
            Optional.of(channel),
            result,
            values -> ColourScale.of(channel.output(), values.apartFrom(onStandIns)));
    Plot resultPlot = new Plot(title, view.zoom().x(), view.zoom().y()).raster(result, scale);
    List<Plot> both = List.of(inputPlot, resultPlot);
    if (subject.lasso().isClosed()) {
      RasterMask lit = reader.cellsOf(cloud.within(subject.lasso()));
      both.forEach(plot -> plot.light(Lasso.KEY, lit));
    }
    both.forEach(plot -> plot.hatch(Captions.STAND_INS, onStandIns));
    addHorizons(both, view, input.across(), subject.snap());

    WellPlots wells =
        new WellPlots(survey, session.wells().on(reader.line(), input.across(), input.down()));
    wells.drawOn(inputPlot);
    session
        .instance(channel)
        .ifPresentOrElse(
            instance -> wells.drawOn(resultPlot, instance.volumes().get(0), scale),
            () -> wells.drawOn(resultPlot));
    return new Scene(
        view, subject, input, result, inputPlot, resultPlot, cloud.thinned(CrossplotPlot.MAX_DOTS));
  }

  /**
   * A maker for the same survey with other horizons. It keeps the colours, and serves the same
   * thread.
   */
  SceneMaker succeededIn(Session other) {
    return new SceneMaker(other, colours);
  }

  AngleReader angles() {
    return angles;
  }

  Session session() {
    return session;
  }

  /** Draws each horizon at the times that its map takes. */
  private void addHorizons(List<Plot> plots, View view, Sampling across, Snap snap) {
    double[] lines = IntStream.range(0, across.count()).mapToDouble(across::at).toArray();
    for (Surface horizon : session.horizons()) {
      HorizonSampler snapper = HorizonSampler.snapping(session.prepared(), snap);
      double[] times =
          DoubleStream.of(lines)
              .mapToObj(view::position)
              .mapToDouble(at -> snap.movesPicks() ? snapper.timeAt(at, horizon) : horizon.at(at))
              .toArray();
      plots.forEach(
          plot ->
              plot.curve("", lines, times, new Canvas.Pen(Plot.PAPER, 1.2, false))
                  .curve("", lines, times, HORIZON));
    }
  }

  private ColourScale kept(
      Optional<SelectedOutput> key, Raster raster, Function<Raster, ColourScale> fresh) {
    return colours.containsKey(key) || !Double.isNaN(raster.quantile(1, value -> value))
        ? colours.computeIfAbsent(key, any -> fresh.apply(raster))
        : fresh.apply(raster);
  }

  private String place(View view) {
    return survey.numbering().is3d()
        ? view.cut().toString().toLowerCase(Locale.ROOT) + " " + view.line()
        : "the line";
  }
}
