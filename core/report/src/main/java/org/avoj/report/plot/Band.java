package org.avoj.report.plot;

import java.util.stream.IntStream;

/** The area between two curves, in a colour that lets other bands show through. */
@SuppressWarnings("ArrayRecordComponent") // Bands are never compared.
record Band(double[] xs, double[] lows, double[] highs, int colour) {
  void draw(Canvas canvas, Frame frame) {
    int start = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length || !Double.isFinite(lows[end] + highs[end])) {
        if (end - start > 1) {
          canvas.tint(
              frame.pixelsX(around(xs, xs, start, end)),
              frame.pixelsY(around(lows, highs, start, end)),
              colour);
        }
        start = end + 1;
      }
    }
  }

  /** Out along one curve, and back along another. */
  private static double[] around(double[] out, double[] back, int start, int end) {
    return IntStream.range(start, 2 * end - start)
        .mapToDouble(k -> k < end ? out[k] : back[2 * end - 1 - k])
        .toArray();
  }
}
