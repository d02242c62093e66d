package org.avoj.report.plot;

import static org.avoj.api.internal.Words.format;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** A drawing as a file of its own. */
public final class Pictures {
  /** Dots of a PNG to a pixel of the drawing: enough for a slide or a page. */
  private static final int SHARPNESS = 2;

  private Pictures() {}

  public static String svg(Drawing drawing, int width, int height) {
    return format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
            + " font-family=\"sans-serif\" font-size=\"12\" fill=\"#%06x\"><rect width=\"100%%\""
            + " height=\"100%%\" fill=\"#fff\"/>%s</svg>\n",
        width, height, Plot.INK, SvgCanvas.render(drawing, width, height));
  }

  /** Call {@link #canWriteText()} first. */
  public static byte[] png(Drawing drawing, int width, int height) {
    BufferedImage image =
        new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    drawing.draw(new AwtCanvas(graphics), width, height);
    graphics.dispose();
    return png(image);
  }

  public static byte[] png(BufferedImage image) {
    return Png.of(image);
  }

  /** Whether Java finds a font and its font libraries, which a server may lack. */
  public static boolean canWriteText() {
    try {
      return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
              .createGraphics()
              .getFontMetrics()
              .stringWidth("0")
          > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
      return false;
    }
  }
}
