package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;

/** Diagonal lines that mark places on any colour, and leave the colour readable. */
final class Hatching {
  /** The gap between lines, in pixels along an edge. */
  private static final int SPACING = 7;

  private static final Canvas.Pen HALO = new Canvas.Pen(Plot.PAPER, 1.7, false);
  private static final Canvas.Pen STROKE = new Canvas.Pen(Plot.INK, 0.8, false);

  private Hatching() {}

  /** Hatches the pixels of a box that pass a test of their x and y. */
  static void draw(Canvas canvas, Rectangle2D box, BiPredicate<Double, Double> isMarked) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    int width = (int) box.getWidth();
    int height = (int) box.getHeight();
    for (int diagonal = SPACING / 2; diagonal < width + height; diagonal += SPACING) {
      int end = Math.min(width, diagonal);
      boolean drawing = false;
      for (int step = Math.max(0, diagonal - height); step <= end; step++) {
        double x = box.getX() + step;
        double y = box.getY() + diagonal - step;
        if (drawing != (step < end && isMarked.test(x + 0.5, y - 0.5))) {
          drawing = !drawing;
          xs.add(x);
          ys.add(y);
          if (!drawing) {
            xs.add(Double.NaN);
            ys.add(Double.NaN);
          }
        }
      }
    }
    double[] x = xs.build().toArray();
    double[] y = ys.build().toArray();
    canvas.line(x, y, HALO);
    canvas.line(x, y, STROKE);
  }
}
