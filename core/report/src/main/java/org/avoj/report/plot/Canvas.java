package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** What a plot draws on. Coordinates are pixels, with y running down. */
public interface Canvas {
  /** Which part of a text lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle, with the text running upward. */
    UPRIGHT
  }

  /** How a line is drawn. The colour is 0xRRGGBB. */
  record Pen(int colour, double width, boolean dashed) {
    public static Pen solid(int colour) {
      return new Pen(colour, 1.6, false);
    }

    public static Pen thin(int colour) {
      return new Pen(colour, 1, false);
    }

    public static Pen dashed(int colour) {
      return new Pen(colour, 1.3, true);
    }
  }

  /** A line through points, broken wherever one is NaN. */
  void line(double[] x, double[] y, Pen pen);

  /** A box of one colour. */
  void fill(Rectangle2D box, int colour);

  /** A polygon of one colour. */
  void fill(double[] x, double[] y, int colour);

  /** A faint polygon, through which what lies under it shows. */
  void tint(double[] x, double[] y, int colour);

  /** Translucent dots. */
  void dots(double[] x, double[] y, int colour, double radius);

  /** Text, centred vertically on its point. */
  void text(String text, double x, double y, Anchor anchor, boolean bold);

  /** An image stretched over a box. */
  void image(BufferedImage image, Rectangle2D box);

  /** Runs some drawing that must stay within a box. */
  void clipped(Rectangle2D box, Runnable drawing);
}
