package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.avoj.analysis.well.StackTie;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Subsample;

/** The wavelets of one wave mode's stacks, and how their scales and phases change with angle. */
final class WaveletPlots {
  private static final int MOST_WAVELETS = 5;
  private static final double REACH_MS = 80;
  private static final String ANGLE = "Angle (degrees)";

  private final List<StackTie> stacks;
  private final WaveMode mode;

  WaveletPlots(List<StackTie> stacks) {
    this.stacks =
        stacks.stream().sorted(Comparator.comparingDouble(tied -> tied.stack().angle())).toList();
    mode = stacks.get(0).stack().mode();
  }

  Plot wavelets() {
    Plot plot =
        new Plot(
            mode + " wavelets, times their scales",
            new Axis("Time (ms)", -REACH_MS, REACH_MS),
            new Axis("Amplitude", -1.1, 1.1));
    double[] times =
        DoubleStream.iterate(-REACH_MS, time -> time <= REACH_MS, time -> time + 1).toArray();
    List<StackTie> shown = Subsample.evenly(stacks, MOST_WAVELETS);
    for (int k = 0; k < shown.size(); k++) {
      StackTie tied = shown.get(k);
      plot.curve(
          format(
              "%s°: phase %+d° ± %.0f°",
              tied.stack().angleText(), Math.round(tied.phase()), tied.fit().phaseSigma()),
          times,
          DoubleStream.of(times)
              .map(time -> tied.stack().scale() * tied.fit().wavelet().at(time))
              .toArray(),
          Canvas.Pen.solid(Plot.series(k)));
    }
    return plot;
  }

  Plot scales() {
    StackTie middle = stacks.get(stacks.size() / 2);
    ToDoubleFunction<StackTie> relative = tied -> tied.stack().scale() / middle.stack().scale();
    double[] highs = each(tied -> relative.applyAsDouble(tied) * (1 + tied.fit().scaleSigma()));
    double[] lows = each(tied -> relative.applyAsDouble(tied) * (1 - tied.fit().scaleSigma()));
    return againstAngle(
            mode + " scales",
            Axis.covering(
                "Scale over that at " + middle.stack().angleText() + "°", highs, new double[] {0}),
            each(relative))
        .bars(angles(), lows, highs, Canvas.Pen.thin(Plot.series(0)));
  }

  Plot phases() {
    double[] lows = each(tied -> tied.phase() - tied.fit().phaseSigma());
    double[] highs = each(tied -> tied.phase() + tied.fit().phaseSigma());
    return againstAngle(
            mode + " phases",
            Axis.symmetric("Phase (degrees)", lows, highs, new double[] {90}),
            each(StackTie::phase))
        .bars(angles(), lows, highs, Canvas.Pen.thin(Plot.series(0)));
  }

  private Plot againstAngle(String title, Axis axis, double[] values) {
    return new Plot(title, Axis.covering(ANGLE, angles()), axis)
        .curve("", angles(), values, Canvas.Pen.thin(Plot.series(0)))
        .dots("", angles(), values, Plot.series(0), 3);
  }

  private double[] angles() {
    return each(tied -> tied.stack().angle());
  }

  private double[] each(ToDoubleFunction<StackTie> figure) {
    return stacks.stream().mapToDouble(figure).toArray();
  }
}
