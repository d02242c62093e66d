package org.avoj.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws plots with Java 2D. */
public final class AwtCanvas implements Canvas {
  private static final float TEXT_SIZE = 12;

  private final Graphics2D graphics;

  public AwtCanvas(Graphics2D graphics) {
    this.graphics = graphics;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  @Override
  public void line(double[] x, double[] y, Pen pen) {
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dashed() ? new float[] {5, 4} : null,
            0));
    graphics.draw(path(x, y));
  }

  @Override
  public void fill(Rectangle2D box, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(box);
  }

  @Override
  public void fill(double[] x, double[] y, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(path(x, y));
  }

  @Override
  public void tint(double[] x, double[] y, int colour) {
    graphics.setColor(new Color(0x2e000000 | colour, true));
    graphics.fill(path(x, y));
  }

  @Override
  public void dots(double[] x, double[] y, int colour, double radius) {
    graphics.setColor(new Color(0xd0000000 | colour, true));
    for (int i = 0; i < x.length; i++) {
      graphics.fill(new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
    }
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, boolean bold) {
    AffineTransform before = graphics.getTransform();
    graphics.setColor(new Color(Plot.INK));
    graphics.setFont(graphics.getFont().deriveFont(bold ? Font.BOLD : Font.PLAIN, TEXT_SIZE));
    graphics.rotate(anchor == Anchor.UPRIGHT ? -Math.PI / 2 : 0, x, y);
    double share = anchor == Anchor.START ? 0 : anchor == Anchor.END ? 1 : 0.5;
    graphics.drawString(
        text,
        (float) (x - share * graphics.getFontMetrics().stringWidth(text)),
        (float) (y + 0.35 * TEXT_SIZE));
    graphics.setTransform(before);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    graphics.drawImage(
        image,
        (int) Math.round(box.getX()),
        (int) Math.round(box.getY()),
        (int) Math.ceil(box.getWidth()),
        (int) Math.ceil(box.getHeight()),
        null);
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(box);
    drawing.run();
    graphics.setClip(before);
  }

  private static Path2D path(double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean defined = Double.isFinite(x[i] + y[i]);
      if (defined && joined) {
        path.lineTo(x[i], y[i]);
      } else if (defined) {
        path.moveTo(x[i], y[i]);
      }
      joined = defined;
    }
    return path;
  }
}
