package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/**
 * Plots side by side, as on a well log, with one legend.
 *
 * @param tracks at least one, all with the same vertical axis, which runs down
 * @param levels lines across all tracks, named at the right
 */
public record Tracks(String title, List<Plot> tracks, List<Level> levels) implements Drawing {
  /** Room for titles of two lines. */
  private static final int TOP = 40;

  private static final int GAP = 16;
  private static final int LABEL_HEIGHT = 13;
  private static final int LONGEST_LABEL = 20;
  private static final Canvas.Pen LEVEL = Canvas.Pen.thin(0x8a5fb0);

  /** A named value of the vertical axis. */
  public record Level(String name, double at) {
    private String label() {
      return name.length() <= LONGEST_LABEL ? name : name.substring(0, LONGEST_LABEL - 1) + "…";
    }
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    Legend legend = new Legend();
    tracks.forEach(track -> legend.addAll(track.legend()));
    int letters = levels.stream().mapToInt(level -> level.label().length()).max().orElse(0);
    Rectangle2D all =
        new Rectangle2D.Double(
            Plot.LEFT,
            TOP,
            width - Plot.LEFT - GAP - Legend.LETTER_WIDTH * letters,
            height - TOP - 42 - legend.height(width));
    double pitch = (all.getWidth() + GAP) / tracks.size();
    for (int k = 0; k < tracks.size(); k++) {
      Plot track = tracks.get(k);
      track.drawData(
          canvas,
          track.frameIn(
              new Rectangle2D.Double(all.getX() + k * pitch, TOP, pitch - GAP, all.getHeight())));
    }
    Frame whole = tracks.get(0).frameIn(all);
    tracks.get(0).drawLeftAxis(canvas, whole);
    drawLevels(canvas, whole);
    legend.draw(canvas, all, width);
  }

  /** A name that would overlap the one above is moved down, and a line leads to it. */
  private void drawLevels(Canvas canvas, Frame frame) {
    Rectangle2D box = frame.box();
    double free = 0;
    for (Level level : levels.stream().sorted(Comparator.comparingDouble(Level::at)).toList()) {
      double at = frame.pixelY(level.at());
      double named = Math.max(at, free);
      canvas.line(
          new double[] {box.getX(), box.getMaxX(), box.getMaxX() + 8},
          new double[] {at, at, named},
          LEVEL);
      canvas.text(level.label(), box.getMaxX() + 10, named, Canvas.Anchor.START, false);
      free = named + LABEL_HEIGHT;
    }
  }
}
