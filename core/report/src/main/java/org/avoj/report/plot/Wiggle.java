package org.avoj.report.plot;

import java.util.stream.DoubleStream;

/**
 * A seismic trace as a line whose peaks, which swing to the right, are filled.
 *
 * @param zero where it stands on the horizontal axis
 * @param swings from there, in the units of that axis; NaN where there is no trace
 */
@SuppressWarnings("ArrayRecordComponent") // Wiggles are never compared.
public record Wiggle(double zero, double[] swings, double[] times, int colour) {
  void draw(Canvas canvas, Frame frame) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (int i = 0; i < swings.length; i++) {
      if (swings[i] > 0) {
        if (!isPeak(i - 1)) {
          xs.add(zero);
          ys.add(crossing(i, i - 1));
        }
        xs.add(zero + swings[i]);
        ys.add(times[i]);
        if (!isPeak(i + 1)) {
          xs.add(zero);
          ys.add(crossing(i, i + 1));
        }
      }
    }
    canvas.fill(frame.pixelsX(xs.build().toArray()), frame.pixelsY(ys.build().toArray()), colour);
    canvas.line(
        frame.pixelsX(DoubleStream.of(swings).map(swing -> zero + swing).toArray()),
        frame.pixelsY(times),
        new Canvas.Pen(colour, 0.7, false));
  }

  private boolean isPeak(int i) {
    return i >= 0 && i < swings.length && swings[i] > 0;
  }

  /** When a peak returns to zero, or breaks off, on the way to a sample beside it. */
  private double crossing(int peak, int beside) {
    if (beside < 0 || beside == swings.length || Double.isNaN(swings[beside])) {
      return times[peak];
    }
    double share = swings[peak] / (swings[peak] - swings[beside]);
    return times[peak] + share * (times[beside] - times[peak]);
  }
}
