package org.avoj.report.plot;

import static org.avoj.api.internal.Words.rounded;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** What a plot in map coordinates draws that others do not. */
final class MapLayers {
  /** Dots to a pixel, so that the edges of turned bins stay sharp. */
  private static final int SHARPNESS = 2;

  private MapLayers() {}

  /**
   * Draws each pixel that a colour scale painted as the bin around a node, and nothing outside
   * them.
   */
  static void bins(Canvas canvas, Frame frame, BufferedImage bins, Lattice lattice) {
    Rectangle2D box = frame.box();
    int width = SHARPNESS * (int) Math.ceil(box.getWidth());
    int height = SHARPNESS * (int) Math.ceil(box.getHeight());
    BufferedImage turned =
        new BufferedImage(
            width, height, BufferedImage.TYPE_BYTE_INDEXED, (IndexColorModel) bins.getColorModel());
    byte[] row = new byte[width];
    for (int y = 0; y < height; y++) {
      double northing = frame.y().value(1 - (y + 0.5) / height);
      fillRow(
          row,
          new MapPoint(frame.x().from(), northing),
          new MapPoint(frame.x().to(), northing),
          bins,
          lattice);
      turned.getRaster().setDataElements(0, y, width, 1, row);
    }
    canvas.image(turned, box);
  }

  /** Fills a row of pixels with the bins between two places. */
  private static void fillRow(
      byte[] pixels, MapPoint west, MapPoint east, BufferedImage bins, Lattice lattice) {
    byte[] levels = ((DataBufferByte) bins.getRaster().getDataBuffer()).getData();
    int columns = bins.getWidth();
    int rows = bins.getHeight();
    double firstColumn = lattice.fastIndex(west);
    double firstRow = lattice.slowIndex(west);
    double columnStep = (lattice.fastIndex(east) - firstColumn) / pixels.length;
    double rowStep = (lattice.slowIndex(east) - firstRow) / pixels.length;
    for (int x = 0; x < pixels.length; x++) {
      double column = firstColumn + (x + 0.5) * columnStep + 0.5;
      double row = firstRow + (x + 0.5) * rowStep + 0.5;
      boolean isInside = column >= 0 && column < columns && row >= 0 && row < rows;
      pixels[x] = isInside ? levels[columns * (int) row + (int) column] : (byte) ColourScale.CLEAR;
    }
  }

  /** A bar of a round length, and an arrow to grid north, below the left and right corners. */
  static void scaleBar(Canvas canvas, Frame frame, String unit) {
    Rectangle2D box = frame.box();
    double length = roundLength((frame.x().to() - frame.x().from()) / 4);
    double end = frame.pixelX(frame.x().from() + length);
    double y = box.getMaxY() + 33;
    Canvas.Pen pen = Canvas.Pen.solid(Plot.INK);
    canvas.line(
        new double[] {box.getX(), box.getX(), end, end}, new double[] {y - 5, y, y, y - 5}, pen);
    canvas.text(
        (rounded(length, 9) + " " + unit).strip(), box.getX() - 6, y - 2, Canvas.Anchor.END, false);
    double x = box.getMaxX() - 4;
    canvas.line(
        new double[] {x, x, x - 4, x, x + 4},
        new double[] {y + 5, y - 10, y - 4, y - 10, y - 4},
        pen);
    canvas.text("N", x - 8, y - 2, Canvas.Anchor.END, true);
  }

  /** The greatest 1, 2 or 5 times a power of ten that fits. */
  private static double roundLength(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }
}
