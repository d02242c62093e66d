package org.avoj.viewer;

import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.map.BinGrid;
import org.avoj.api.Position;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.MapFormat;
import org.avoj.batch.run.MapFile;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;
import org.avoj.report.run.ColourRanges;
import org.avoj.report.run.MapPlots;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** A map, computed and drawn. It has at least one pick. */
final class MapScene {
  private final MapView view;
  private final DisplaySelection subject;
  private final MapValues values;
  private final MapPlots plots;
  private final Plot plot;
  private final Raster shown;
  private final Raster times;
  private final CrossplotPoints cloud;

  MapScene(MapView view, DisplaySelection subject, MapValues values, int cells) {
    this.view = view;
    this.subject = subject;
    this.values = values;
    ColourRanges ranges =
        new ColourRanges(
            values
                .volume()
                .flatMap(volume -> view.colours().map(range -> Map.of(volume.stem(), range)))
                .orElse(Map.of()));
    plots = new MapPlots(values.map(), ranges, cells);
    float[] byPick = values.of(view.content());
    plot = draw(byPick);
    // A curve of no points puts only its name in the legend, on screen and in saved pictures.
    plot.curve(
        ViewerWording.caption(values.map().calculation().prepared().conditioning()),
        new double[0],
        new double[0],
        Canvas.Pen.solid(Plot.PAPER));
    if (subject.lasso().isClosed()) {
      plots.light(plot, Lasso.KEY, byPick, values.cloud().within(subject.lasso())::get);
    }
    shown = plots.raster(pick -> byPick[pick]);
    times = plots.raster(pick -> values.map().times()[pick]);
    cloud = values.cloud().thinned(CrossplotPlot.MAX_DOTS);
  }

  Plot plot() {
    return plot;
  }

  CrossplotPoints cloud() {
    return cloud;
  }

  BinGrid grid() {
    return plots.grid();
  }

  boolean isProfile() {
    return plots.isProfile();
  }

  /** The trace nearest to a point of the picture, among those that were computed. */
  Position positionAt(MapPoint point) {
    Lattice lattice = grid().lattice();
    return grid()
        .lines()
        .at(
            isProfile() ? 0 : (int) Math.round(lattice.slowIndex(point)),
            (int) Math.round(lattice.fastIndex(point)));
  }

  /** The time at which a trace was read, or NaN. */
  double timeAt(Position position) {
    return times.at(position.crossline(), position.inline());
  }

  /** The value at a trace, with its name. */
  String describe(Position position) {
    float value = shown.at(position.crossline(), position.inline());
    return switch (view.content()) {
      case ATTRIBUTE -> subject.channel().title() + " " + subject.channel().describe(value);
      case STACK -> "stack " + SelectedOutput.number(value);
      case STRUCTURE -> "";
    };
  }

  /** Writes the map as a run would. */
  void write(OutputFolder folder, String name, MapFormat format) {
    float[] byPick = values.of(view.content());
    new MapFile(values.map(), plot, pick -> byPick[pick]).write(folder, name, format);
  }

  private Plot draw(float[] byPick) {
    Calculation calculation = values.map().calculation();
    String stack = calculation.prepared().stacks().get(subject.stack()).toString();
    return switch (view.content()) {
      case ATTRIBUTE ->
          values
              .volume()
              .map(plots::of)
              .orElseGet(
                  () ->
                      plots.of(
                          subject.channel().title() + " is unavailable",
                          byPick,
                          ColourScale::seismic));
      case STACK ->
          ranged(stack, byPick).orElseGet(() -> plots.of(stack, byPick, ColourScale::seismic));
      case STRUCTURE ->
          ranged(calculation.survey().verticalLabel(), byPick).orElseGet(plots::structure);
    };
  }

  private Optional<Plot> ranged(String title, float[] byPick) {
    return view.colours()
        .map(range -> plots.of(title, byPick, any -> ColourScale.ramp(range.from(), range.to())));
  }
}
