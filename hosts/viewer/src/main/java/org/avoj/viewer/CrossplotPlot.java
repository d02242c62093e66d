package org.avoj.viewer;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Output;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.survey.volume.MapPoint;

/** Draws the crossplot of a section and a map. */
final class CrossplotPlot {
  /** More dots than this only hide one another. */
  static final int MAX_DOTS = 8000;

  /** The percentage left out at each end of an axis, since a ratio may have wild values. */
  private static final double CLIPPED = 0.05;

  private static final int SECTION = 0xa9b1ba;

  private CrossplotPlot() {}

  static Plot of(SelectedOutput x, SelectedOutput y, CrossplotPoints section, CrossplotPoints map) {
    Axis across = axis(x, section.xs(), map.xs());
    Axis up = axis(y, section.ys(), map.ys());
    Plot plot =
        new Plot("", across, up)
            .dots("Section", section.xs(), section.ys(), SECTION, 1.3)
            .dots("Map, at the picks", map.xs(), map.ys(), Plot.series(0), 1.5);
    Canvas.Pen pen = Canvas.Pen.thin(Plot.INK);
    if (x.output().hasNeutral()) {
      plot.mark("", x.output().neutral(), pen);
    }
    if (y.output().hasNeutral()) {
      double neutral = y.output().neutral();
      plot.curve(
          List.of(new MapPoint(across.from(), neutral), new MapPoint(across.to(), neutral)), pen);
    }
    return plot;
  }

  private static Axis axis(SelectedOutput channel, double[] section, double[] map) {
    double[] ends =
        Stream.of(section, map)
            .flatMapToDouble(
                values ->
                    DoubleStream.of(
                        StatUtils.percentile(values, CLIPPED),
                        StatUtils.percentile(values, 100 - CLIPPED)))
            .toArray();
    Output output = channel.output();
    return output.palette() == Output.Palette.DIVERGING
            && output.hasNeutral()
            && output.neutral() == 0
        ? Axis.symmetric(channel.title(), ends)
        : Axis.covering(channel.title(), ends);
  }
}
