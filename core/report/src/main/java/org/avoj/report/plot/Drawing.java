package org.avoj.report.plot;

/** What a page can show as a figure. */
public interface Drawing {
  String title();

  /** Draws it with its top left corner at the origin. */
  void draw(Canvas canvas, double width, double height);
}
