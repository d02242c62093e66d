package org.avoj.report.plot;

import static org.avoj.api.internal.Words.rounded;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Plots side by side, as on a well log, each with its scale in its header, and with one legend.
 *
 * @param tracks at least one, all with the same vertical axis, which runs down
 * @param ruler a second scale beside the vertical axis
 * @param levels lines across all tracks, named at the right
 */
public record Tracks(String title, List<Track> tracks, Ruler ruler, List<Level> levels)
    implements Drawing {
  /** Room for titles of two lines, and the scales. */
  private static final int TOP = 54;

  private static final int BOTTOM = 12;
  private static final int TIME_RIGHT = 44;
  private static final int LEFT = 104;
  private static final int GAP = 8;
  private static final int LABEL_HEIGHT = 13;
  private static final Pattern LINE = Pattern.compile("\\S.{0,15}(?=\\s|$)|\\S{16}");
  private static final Canvas.Pen LEVEL = Canvas.Pen.thin(0x8a5fb0);

  /**
   * One plot, whose title has up to two lines.
   *
   * @param width in pixels, when all are drawn at their {@link Tracks#width}
   * @param left what the header says at the left edge
   * @param right what the header says at the right edge
   */
  public record Track(Plot plot, int width, String left, String right) {
    /** Headed by the ends of its horizontal axis. */
    public static Track scaled(Plot plot, int width) {
      return new Track(plot, width, rounded(plot.x().from(), 9), rounded(plot.x().to(), 9));
    }
  }

  /** A named value of the vertical axis. */
  public record Level(String name, double at) {
    /** The name, broken between words where it can be. */
    private List<String> lines() {
      return LINE.matcher(name).results().map(line -> line.group().strip()).toList();
    }
  }

  /** A scale that is uneven on the vertical axis, as depth is on time. Its marks run down. */
  public record Ruler(String label, List<Level> marks) {}

  /** The width that gives each track its own, in pixels. */
  public int width() {
    return margins() + tracks.stream().mapToInt(Track::width).sum();
  }

  /** The height that makes the vertical axis so many pixels long. */
  public int height(int axisLength) {
    return TOP + axisLength + BOTTOM + (int) legend().height(width());
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    Legend legend = legend();
    double length = height - TOP - BOTTOM - legend.height(width);
    double stretch = (width - margins()) / (width() - margins());
    double left = LEFT;
    for (Track track : tracks) {
      Rectangle2D box = new Rectangle2D.Double(left, TOP, stretch * track.width(), length);
      drawHeader(canvas, track, box);
      track.plot().drawArea(canvas, track.plot().frameIn(box));
      left = box.getMaxX() + GAP;
    }
    Frame whole =
        tracks.get(0).plot().frameIn(new Rectangle2D.Double(LEFT, TOP, left - GAP - LEFT, length));
    drawRuler(canvas, whole, evenRuler(whole), TIME_RIGHT);
    drawRuler(canvas, whole, ruler, LEFT - GAP);
    drawLevels(canvas, whole);
    legend.draw(canvas, Plot.LEFT, TOP + length + BOTTOM + 6, width);
  }

  private int margins() {
    int letters =
        levels.stream()
            .flatMap(level -> level.lines().stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return LEFT + GAP * tracks.size() + 6 + (int) (Legend.LETTER_WIDTH * letters);
  }

  private Legend legend() {
    Legend legend = new Legend();
    tracks.forEach(track -> legend.addAll(track.plot().legend()));
    return legend;
  }

  private static void drawHeader(Canvas canvas, Track track, Rectangle2D box) {
    drawTitle(canvas, track.plot().title(), box.getCenterX());
    double scale = TOP - 9;
    canvas.text(track.left(), box.getX() + 2, scale, Canvas.Anchor.START, false);
    canvas.text(track.plot().x().label(), box.getCenterX(), scale, Canvas.Anchor.MIDDLE, false);
    canvas.text(track.right(), box.getMaxX() - 2, scale, Canvas.Anchor.END, false);
  }

  private static void drawTitle(Canvas canvas, String title, double middle) {
    List<String> lines = title.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      canvas.text(lines.get(k), middle, 12 + 15 * k, Canvas.Anchor.MIDDLE, k == 0);
    }
  }

  private static Ruler evenRuler(Frame frame) {
    return new Ruler(
        frame.y().label(),
        DoubleStream.of(Plot.leftTicks(frame))
            .mapToObj(tick -> new Level(rounded(tick, 9), tick))
            .toList());
  }

  /** A mark that would overlap the one above is left out. */
  private static void drawRuler(Canvas canvas, Frame frame, Ruler ruler, double right) {
    drawTitle(canvas, ruler.label(), right - 20);
    Plot.segment(canvas, right, TOP, right, frame.box().getMaxY(), Plot.EDGE);
    double free = TOP;
    for (Level mark : ruler.marks()) {
      double at = frame.pixelY(mark.at());
      if (at >= free && at <= frame.box().getMaxY()) {
        Plot.segment(canvas, right - 4, at, right, at, Plot.EDGE);
        canvas.text(mark.name(), right - 6, at, Canvas.Anchor.END, false);
        free = at + LABEL_HEIGHT;
      }
    }
  }

  /** Names that would overlap are moved apart, within the figure, and a line leads to each. */
  private void drawLevels(Canvas canvas, Frame frame) {
    Rectangle2D box = frame.box();
    List<Level> sorted = levels.stream().sorted(Comparator.comparingDouble(Level::at)).toList();
    double free = 0;
    int linesLeft = levels.stream().mapToInt(level -> level.lines().size()).sum();
    for (Level level : sorted) {
      double at = frame.pixelY(level.at());
      double lowest = box.getMaxY() - LABEL_HEIGHT * (linesLeft - 1);
      double named = Math.max(Math.min(at, lowest), free);
      canvas.line(
          new double[] {LEFT - GAP, box.getMaxX(), box.getMaxX() + 8},
          new double[] {at, at, named},
          LEVEL);
      free = named;
      for (String line : level.lines()) {
        canvas.text(line, box.getMaxX() + 10, free, Canvas.Anchor.START, false);
        free += LABEL_HEIGHT;
        linesLeft--;
      }
    }
  }
}
