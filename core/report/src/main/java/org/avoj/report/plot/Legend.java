package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The names of curves, in as many columns as fit. */
final class Legend {
  private static final int ROW = 17;
  static final double LETTER_WIDTH = 6.8;

  private final Map<String, BiConsumer<Canvas, Rectangle2D>> entries = new LinkedHashMap<>();

  /** An empty name stays out. */
  void add(String name, Canvas.Pen pen) {
    if (!name.isEmpty()) {
      entries.put(
          name,
          (canvas, key) ->
              Plot.segment(
                  canvas, key.getX(), key.getCenterY(), key.getMaxX(), key.getCenterY(), pen));
    }
  }

  void addHatching(String name) {
    entries.put(name, (canvas, key) -> Hatching.draw(canvas, key, (x, y) -> true));
  }

  void addAll(Legend other) {
    entries.putAll(other.entries);
  }

  double height(double width) {
    return ROW * Math.ceil((double) entries.size() / columns(width));
  }

  /** Draws it with its first entry at a point. */
  void draw(Canvas canvas, double x, double y, double width) {
    int entry = 0;
    for (Map.Entry<String, BiConsumer<Canvas, Rectangle2D>> item : entries.entrySet()) {
      int row = entry / columns(width);
      double left = x + entry++ % columns(width) * entryWidth();
      double at = y + row * ROW;
      item.getValue().accept(canvas, new Rectangle2D.Double(left, at - 6, 18, 12));
      canvas.text(item.getKey(), left + 23, at, Canvas.Anchor.START, false);
    }
  }

  private double entryWidth() {
    return 36 + LETTER_WIDTH * entries.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  private int columns(double width) {
    return Math.max(1, (int) ((width - Plot.LEFT) / entryWidth()));
  }
}
