package org.avoj.report.plot;

import static org.avoj.api.internal.Words.rounded;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;
import org.jspecify.annotations.Nullable;

/** A figure with two axes: a raster with its colour bar, curves and dots. */
public final class Plot implements Drawing {
  /** The colour of axes, and of the curve that others are compared with. */
  public static final int INK = 0x22272e;

  /** The colour behind everything. */
  public static final int PAPER = 0xffffff;

  /** The colour of what the user has selected, which no colour scale has. */
  public static final int LIT = 0x12d92c;

  /** The room for the vertical axis, in pixels. */
  static final int LEFT = 66;

  /** The left margin of a map, in pixels, with room for the seven digits of a northing. */
  private static final int MAP_LEFT = 84;

  private static final int[] SERIES = {
    0x2f79b5, 0xcb4a3c, 0x2e9d74, 0xe09a12, 0x8a5fb0, 0x6b3408, 0x56b4e9, 0x8c959f
  };
  private static final Canvas.Pen GRID = Canvas.Pen.thin(0xe8eaed);
  static final Canvas.Pen EDGE = Canvas.Pen.thin(0x6e7781);

  /** The width of a ribbon, in pixels. */
  private static final double RIBBON = 14;

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<BiConsumer<Canvas, Frame>> layers = new ArrayList<>();
  private final Legend legend = new Legend();
  private final Labels labels = new Labels();
  private @Nullable ColourScale scale;
  private @Nullable Tiling tiling;

  /** The unit of both axes of a map; null for other plots. */
  private @Nullable String mapUnit;

  private boolean equalScales;

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /**
   * A map with north up, equal scales and a scale bar, of a raster whose cells lie on a lattice.
   *
   * @param unit the unit of the coordinates, or empty if it is not known
   */
  public static Plot map(
      String title, Raster raster, ColourScale colours, Lattice lattice, String unit) {
    List<MapPoint> corners = lattice.corners();
    String inUnit = unit.isEmpty() ? "" : " (" + unit + ")";
    Plot plot =
        new Plot(
            title,
            Axis.covering("X" + inUnit, corners.stream().mapToDouble(MapPoint::x).toArray()),
            Axis.covering("Y" + inUnit, corners.stream().mapToDouble(MapPoint::y).toArray()));
    plot.mapUnit = unit;
    plot.equalScales = true;
    plot.scale = colours;
    plot.tiling = new Tiling(raster, lattice::fastIndex, lattice::slowIndex);
    BufferedImage bins = colours.paint(raster, false);
    plot.layers.add((canvas, frame) -> MapLayers.bins(canvas, frame, bins, lattice));
    return plot.curve(corners, EDGE);
  }

  /** The colour of the n-th of several curves. */
  public static int series(int n) {
    return SERIES[n % SERIES.length];
  }

  @Override
  public String title() {
    return title;
  }

  /** Makes a unit as long across as up, so that a circle is round. */
  public Plot equallyScaled() {
    equalScales = true;
    return this;
  }

  /** Adds a raster, and its colour bar. */
  public Plot raster(Raster raster, ColourScale colours) {
    scale = colours;
    tiling =
        new Tiling(
            raster, at -> raster.across().indexOf(at.x()), at -> raster.down().indexOf(at.y()));
    BufferedImage image = colours.paint(raster, y.to() > y.from());
    Axis across = Axis.around("", raster.across());
    Axis down = Axis.around("", raster.down());
    layers.add(
        (canvas, frame) -> {
          Rectangle2D box = new Rectangle2D.Double();
          box.setFrameFromDiagonal(
              frame.pixelX(across.from()),
              frame.pixelY(down.from()),
              frame.pixelX(across.to()),
              frame.pixelY(down.to()));
          canvas.image(image, box);
        });
    return this;
  }

  /** Hatches some cells of the raster or map, and names them in the legend if there are any. */
  public Plot hatch(String name, RasterMask cells) {
    Tiling tiles = Objects.requireNonNull(tiling, "there is no raster to hatch");
    if (tiles.raster().hasAny(cells)) {
      layers.add(
          (canvas, frame) -> Hatching.draw(canvas, frame.box(), tiles.pixelsOf(cells, frame)));
      legend.addHatching(name);
    }
    return this;
  }

  /** Paints some cells of the raster or map in {@link #LIT}, and names them in the legend. */
  public Plot light(String name, RasterMask cells) {
    Tiling tiles = Objects.requireNonNull(tiling, "there is no raster to light");
    // Just over the raster, so that contours and wells still show.
    layers.add(1, (canvas, frame) -> tiles.paint(canvas, frame, cells, LIT));
    return listed(name, new Canvas.Pen(LIT, 8, false));
  }

  /** Adds a curve. One with an empty name stays out of the legend. */
  public Plot curve(String name, double[] xs, double[] ys, Canvas.Pen pen) {
    layers.add((canvas, frame) -> canvas.line(frame.pixelsX(xs), frame.pixelsY(ys), pen));
    return listed(name, pen);
  }

  /** Adds a curve through places, broken at any that is NaN. */
  public Plot curve(List<MapPoint> points, Canvas.Pen pen) {
    return curve(
        "",
        points.stream().mapToDouble(MapPoint::x).toArray(),
        points.stream().mapToDouble(MapPoint::y).toArray(),
        pen);
  }

  /** Adds a pale band between two curves, behind all others, and broken where either is NaN. */
  public Plot band(double[] xs, double[] lows, double[] highs, int colour) {
    layers.add(0, new Band(xs, lows, highs, colour)::draw);
    return this;
  }

  /** Adds a seismic trace. */
  public Plot wiggle(String name, Wiggle trace) {
    layers.add(trace::draw);
    return listed(name, new Canvas.Pen(trace.colour(), 5, false));
  }

  /** Adds a text on a place, if there is room. */
  public Plot label(String text, MapPoint at) {
    labels.add(text, at);
    return this;
  }

  /** Adds a ringed dot that shows on any colour, with a name beside it. */
  public Plot spot(String name, MapPoint at) {
    double[] xs = {at.x()};
    double[] ys = {at.y()};
    labels.addName(name, at);
    return dots("", xs, ys, INK, 7).dots("", xs, ys, PAPER, 5.5).dots("", xs, ys, 0, 3.5);
  }

  /** Adds dots. Those with an empty name stay out of the legend. */
  public Plot dots(String name, double[] xs, double[] ys, int colour, double radius) {
    layers.add(
        (canvas, frame) -> canvas.dots(frame.pixelsX(xs), frame.pixelsY(ys), colour, radius));
    return listed(name, new Canvas.Pen(colour, 5, false));
  }

  /** Adds a strip down the plot, coloured by a value at each row, and broken where that is NaN. */
  public Plot ribbon(List<Double> xs, Sampling rows, List<Double> values, ColourScale colours) {
    layers.add(
        (canvas, frame) -> {
          for (int row = 0; row < rows.count(); row++) {
            if (Double.isFinite(values.get(row))) {
              double middle = frame.pixelX(xs.get(row));
              double top =
                  Math.min(frame.pixelY(rows.at(row - 0.5)), frame.pixelY(rows.at(row + 0.5)));
              // Cells overlap a little, or the background would show between them.
              double height =
                  Math.abs(frame.pixelY(rows.at(row + 1)) - frame.pixelY(rows.at(row))) + 0.6;

              canvas.fill(
                  new Rectangle2D.Double(middle - RIBBON / 2, top, RIBBON, height),
                  colours.colourOf(values.get(row)));
              for (double edge : new double[] {middle - RIBBON / 2 - 1, middle + RIBBON / 2}) {
                canvas.fill(new Rectangle2D.Double(edge, top, 1, height), INK);
              }
            }
          }
        });
    return this;
  }

  /**
   * Adds a curve some pixels to the right of an x, or as far as there is room. It shows on any
   * colour.
   */
  public Plot beside(double at, double[] pixels, double[] ys, Canvas.Pen pen) {
    double width = DoubleStream.of(pixels).filter(Double::isFinite).max().orElse(0);
    layers.add(
        (canvas, frame) -> {
          double left = Math.min(frame.pixelX(at), frame.box().getMaxX() - width);
          double[] moved = DoubleStream.of(pixels).map(pixel -> left + pixel).toArray();
          canvas.line(moved, frame.pixelsY(ys), new Canvas.Pen(PAPER, pen.width() + 2, false));
          canvas.line(moved, frame.pixelsY(ys), pen);
        });
    return this;
  }

  /** Adds a name in bold beside a place. */
  public Plot name(String name, MapPoint at) {
    labels.addName(name, at);
    return this;
  }

  /** Adds a ringed dot, with a text before it if there is room. */
  public Plot tag(String text, MapPoint at) {
    double[] xs = {at.x()};
    double[] ys = {at.y()};
    labels.addTag(text, at);
    return dots("", xs, ys, 0, 4.5).dots("", xs, ys, PAPER, 3);
  }

  /** Adds a vertical bar at each x, between two values. */
  public Plot bars(double[] xs, double[] lows, double[] highs, Canvas.Pen pen) {
    for (int i = 0; i < xs.length; i++) {
      curve("", new double[] {xs[i], xs[i]}, new double[] {lows[i], highs[i]}, pen);
    }
    return this;
  }

  /** Adds a vertical line across the plot. */
  public Plot mark(String name, double at, Canvas.Pen pen) {
    return curve(name, new double[] {at, at}, new double[] {y.from(), y.to()}, pen);
  }

  /** Shades ranges of the vertical axis, behind all curves. */
  public Plot shade(String name, List<Range> ranges, int colour) {
    for (Range range : ranges) {
      layers.add(
          0,
          (canvas, frame) -> {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                frame.box().getX(),
                frame.pixelY(range.from()),
                frame.box().getMaxX(),
                frame.pixelY(range.to()));
            canvas.fill(box, colour);
          });
    }
    return ranges.isEmpty() ? this : listed(name, new Canvas.Pen(colour, 10, false));
  }

  /** The data area when the plot is drawn at a size. */
  public Frame frame(double width, double height) {
    int right = scale == null ? 14 : scale.classes().isEmpty() ? 78 : 96;
    double bottom = 42 + legend.height(width);
    int left = mapUnit == null ? LEFT : MAP_LEFT;
    Frame frame =
        frameIn(
            new Rectangle2D.Double(
                left, 28, Math.max(1, width - left - right), Math.max(1, height - 28 - bottom)));
    return equalScales ? frame.equallyScaled() : frame;
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    Frame frame = frame(width, height);
    Rectangle2D box = frame.box();
    drawAxes(canvas, frame);
    drawArea(canvas, frame);
    if (scale != null) {
      drawColourBar(
          canvas,
          scale,
          new Rectangle2D.Double(box.getMaxX() + 10, box.getY(), 12, box.getHeight()));
    }
    if (mapUnit != null) {
      MapLayers.scaleBar(canvas, frame, mapUnit);
    }
    legend.draw(canvas, box.getX(), box.getMaxY() + 49, width);
  }

  /** The title's lines above the data area, and the axes to its left and below. */
  private void drawAxes(Canvas canvas, Frame frame) {
    Rectangle2D box = frame.box();
    for (double tick : leftTicks(frame)) {
      double at = frame.pixelY(tick);
      segment(canvas, box.getX() - 4, at, box.getX(), at, EDGE);
      canvas.text(rounded(tick, 9), box.getX() - 7, at, Canvas.Anchor.END, false);
    }
    canvas.text(y.label(), 10, box.getCenterY(), Canvas.Anchor.UPRIGHT, false);
    List<String> lines = title.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      canvas.text(lines.get(k), box.getX(), 13 + 15 * k, Canvas.Anchor.START, k == 0);
    }
    for (double tick : frame.x().ticks((int) (box.getWidth() / (mapUnit == null ? 55 : 70)))) {
      double at = frame.pixelX(tick);
      segment(canvas, at, box.getY(), at, box.getMaxY(), GRID);
      segment(canvas, at, box.getMaxY(), at, box.getMaxY() + 4, EDGE);
      canvas.text(rounded(tick, 9), at, box.getMaxY() + 13, Canvas.Anchor.MIDDLE, false);
    }
    canvas.text(x.label(), box.getCenterX(), box.getMaxY() + 31, Canvas.Anchor.MIDDLE, false);
  }

  /** The data area alone. */
  void drawArea(Canvas canvas, Frame frame) {
    Rectangle2D box = frame.box();
    for (double tick : leftTicks(frame)) {
      segment(canvas, box.getX(), frame.pixelY(tick), box.getMaxX(), frame.pixelY(tick), GRID);
    }
    canvas.clipped(
        box,
        () -> {
          layers.forEach(layer -> layer.accept(canvas, frame));
          labels.draw(canvas, frame);
        });
    outline(canvas, box);
  }

  static double[] leftTicks(Frame frame) {
    return frame.y().ticks((int) (frame.box().getHeight() / 32));
  }

  Axis x() {
    return x;
  }

  Legend legend() {
    return legend;
  }

  Frame frameIn(Rectangle2D box) {
    return new Frame(box, x, y);
  }

  private Plot listed(String name, Canvas.Pen pen) {
    legend.add(name, pen);
    return this;
  }

  private static void drawColourBar(Canvas canvas, ColourScale scale, Rectangle2D box) {
    canvas.image(scale.bar(), box);
    outline(canvas, box);
    scale
        .ticks(Math.min(9, (int) (box.getHeight() / 28)))
        .forEach(
            (label, fraction) -> {
              double at = box.getMaxY() - fraction * box.getHeight();
              segment(canvas, box.getMaxX(), at, box.getMaxX() + 3, at, EDGE);
              canvas.text(label, box.getMaxX() + 6, at, Canvas.Anchor.START, false);
            });
  }

  private static void outline(Canvas canvas, Rectangle2D box) {
    canvas.line(
        new double[] {box.getX(), box.getMaxX(), box.getMaxX(), box.getX(), box.getX()},
        new double[] {box.getY(), box.getY(), box.getMaxY(), box.getMaxY(), box.getY()},
        EDGE);
  }

  static void segment(Canvas canvas, double x1, double y1, double x2, double y2, Canvas.Pen pen) {
    canvas.line(new double[] {x1, x2}, new double[] {y1, y2}, pen);
  }
}
