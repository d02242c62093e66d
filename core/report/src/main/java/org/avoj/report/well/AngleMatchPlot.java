package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.avoj.analysis.well.AngleMatch;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;

/** The amplitude against angle that a well's logs predict, beside that of the stacks. */
public record AngleMatchPlot(AngleMatch match) {
  public Plot plot() {
    List<AngleMatch.Reading> all = match.readings();
    double widest =
        all.stream().mapToDouble(reading -> reading.stack().angle()).max().orElse(0) + 5;
    Plot plot =
        new Plot(
                format("%s, %.0f ms", match.well(), match.time()),
                new Axis("Angle (degrees)", 0, widest),
                Axis.covering(
                    "",
                    values(all, AngleMatch.Reading::predicted),
                    values(all, AngleMatch.Reading::observed),
                    bound(all, -1),
                    bound(all, 1),
                    new double[] {0}))
            .curve("", new double[] {0, widest}, new double[2], Canvas.Pen.thin(Plot.INK));
    for (WaveMode mode : WaveMode.values()) {
      List<AngleMatch.Reading> readings =
          all.stream()
              .filter(reading -> reading.stack().mode() == mode)
              .sorted(Comparator.comparingDouble(reading -> reading.stack().angle()))
              .toList();
      if (!readings.isEmpty()) {
        add(
            plot,
            readings,
            readings.size() == all.size() ? "" : " " + mode,
            mode == WaveMode.PP ? 0 : 2);
      }
    }
    return plot;
  }

  public String caption() {
    return "Predicted from the logs' exact coefficients and the tie's wavelets, in the units of the"
        + " scaled stacks. A bar is the RMS of the noise that the tie found."
        + (match.isBlind()
            ? " This well had no part in the wavelets or the scales."
            : " This well helped to set the scales, so it is no blind test.")
        + (match.restsOnFilledLogs() ? " Vs or density here was filled, not measured." : "");
  }

  private static void add(Plot plot, List<AngleMatch.Reading> readings, String mode, int series) {
    double[] angles = values(readings, reading -> reading.stack().angle());
    double[] predicted = values(readings, AngleMatch.Reading::predicted);
    int seismic = Plot.series(series);
    int logs = Plot.series(series + 1);
    plot.bars(angles, bound(readings, -1), bound(readings, 1), Canvas.Pen.thin(seismic))
        .dots(
            "Observed" + mode, angles, values(readings, AngleMatch.Reading::observed), seismic, 4.5)
        .curve("Predicted" + mode, angles, predicted, Canvas.Pen.solid(logs))
        .dots("", angles, predicted, logs, 2.5);
  }

  private static double[] bound(List<AngleMatch.Reading> readings, int side) {
    return values(readings, reading -> reading.observed() + side * reading.noise());
  }

  private static double[] values(
      List<AngleMatch.Reading> readings, ToDoubleFunction<AngleMatch.Reading> value) {
    return readings.stream().mapToDouble(value).toArray();
  }
}
