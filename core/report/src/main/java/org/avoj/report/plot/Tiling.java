package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.avoj.survey.volume.MapPoint;

/** The fractional column and row of a raster at each place. */
record Tiling(Raster raster, ToDoubleFunction<MapPoint> column, ToDoubleFunction<MapPoint> row) {
  private boolean isAmong(RasterMask cells, MapPoint place) {
    long x = Math.round(column.applyAsDouble(place));
    long y = Math.round(row.applyAsDouble(place));
    return x >= 0
        && x < raster.across().count()
        && y >= 0
        && y < raster.down().count()
        && cells.contains((int) x, (int) y);
  }

  /** A test of a pixel's x and y. */
  BiPredicate<Double, Double> pixelsOf(RasterMask cells, Frame frame) {
    return (x, y) -> isAmong(cells, new MapPoint(frame.valueX(x), frame.valueY(y)));
  }

  /** Covers some cells in one colour. */
  void paint(Canvas canvas, Frame frame, RasterMask cells, int colour) {
    Rectangle2D box = frame.box();
    BiPredicate<Double, Double> isCovered = pixelsOf(cells, frame);
    BufferedImage cover =
        new BufferedImage(
            (int) Math.ceil(box.getWidth()),
            (int) Math.ceil(box.getHeight()),
            BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < cover.getHeight(); y++) {
      for (int x = 0; x < cover.getWidth(); x++) {
        if (isCovered.test(box.getX() + x + 0.5, box.getY() + y + 0.5)) {
          cover.setRGB(x, y, 0xff000000 | colour);
        }
      }
    }
    canvas.image(cover, box);
  }
}
