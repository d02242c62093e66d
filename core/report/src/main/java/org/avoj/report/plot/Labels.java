package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.avoj.survey.volume.MapPoint;

/**
 * Texts within a plot's data area, each on a white ground. One that would cover another is left
 * out.
 */
final class Labels {
  private static final double HEIGHT = 14;
  private static final double GAP = 9;

  /** A name stands in bold after its point, a tag before it, and any other text on it. */
  private enum Kind {
    NAME,
    TAG,
    TEXT
  }

  private record Label(String text, MapPoint at, Kind kind) {
    boolean isName() {
      return kind == Kind.NAME;
    }

    Rectangle2D box(Frame frame) {
      double width = 4 + (isName() ? 1.2 : 1.1) * Legend.LETTER_WIDTH * text.length();
      double x = frame.pixelX(at.x());
      double before = x - GAP - width;
      double left =
          switch (kind) {
            case NAME -> x + GAP + width < frame.box().getMaxX() ? x + GAP : before;
            case TAG -> before > frame.box().getX() ? before : x + GAP;
            case TEXT -> x - width / 2;
          };
      return new Rectangle2D.Double(
          Math.max(left, kind == Kind.NAME ? frame.box().getX() : left),
          frame.pixelY(at.y()) - HEIGHT / 2,
          width,
          HEIGHT);
    }
  }

  private final List<Label> labels = new ArrayList<>();

  void add(String text, MapPoint at) {
    labels.add(new Label(text, at, Kind.TEXT));
  }

  void addTag(String text, MapPoint at) {
    labels.add(new Label(text, at, Kind.TAG));
  }

  /** Names come before other texts, and move down rather than be left out. */
  void addName(String text, MapPoint at) {
    labels.add(0, new Label(text, at, Kind.NAME));
  }

  void draw(Canvas canvas, Frame frame) {
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels) {
      Rectangle2D box = label.box(frame);
      while (label.isName() && taken.stream().anyMatch(box::intersects)) {
        box.setRect(box.getX(), box.getY() + HEIGHT, box.getWidth(), HEIGHT);
      }
      if (label.isName()
          || (frame.box().contains(box) && taken.stream().noneMatch(box::intersects))) {
        canvas.fill(box, Plot.PAPER);
        canvas.text(
            label.text, box.getCenterX(), box.getCenterY(), Canvas.Anchor.MIDDLE, label.isName());
        taken.add(box);
        taken.add(
            new Rectangle2D.Double(
                frame.pixelX(label.at.x()) - GAP / 2,
                frame.pixelY(label.at.y()) - GAP / 2,
                GAP,
                GAP));
      }
    }
  }
}
