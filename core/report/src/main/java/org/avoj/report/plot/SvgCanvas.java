package org.avoj.report.plot;

import static org.avoj.api.internal.Words.format;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.avoj.api.internal.Decimals;

/** Draws as SVG. The browser sets the text, so a server without fonts can write a report. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  /** What came before. An image is a piece of its own, which stays at one byte a character. */
  private final List<String> pieces = new ArrayList<>();

  static String render(Drawing drawing, int width, int height) {
    return String.join("", inPieces(drawing, width, height));
  }

  static List<String> inPieces(Drawing drawing, int width, int height) {
    SvgCanvas canvas = new SvgCanvas();
    canvas.svg.append(
        format(
            "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
            width, height, Page.escape(drawing.title())));
    drawing.draw(canvas, width, height);
    canvas.pieces.add(canvas.svg.append("</svg>").toString());
    return canvas.pieces;
  }

  @Override
  public void line(double[] x, double[] y, Pen pen) {
    svg.append("<path d=\"");
    char command = 'M';
    for (int i = 0; i < x.length; i++) {
      boolean defined = Double.isFinite(x[i] + y[i]);
      if (defined) {
        point(command, x[i], y[i]);
      }
      command = defined ? 'L' : 'M';
    }
    svg.append("\" fill=\"none\" stroke=\"#").append(hex(pen.colour())).append('"');
    attribute("stroke-width", pen.width());
    svg.append(" stroke-linejoin=\"round\"")
        .append(pen.dashed() ? " stroke-dasharray=\"5 4\"/>" : "/>");
  }

  @Override
  public void fill(Rectangle2D box, int colour) {
    open("rect", box).append(" fill=\"#").append(hex(colour)).append("\"/>");
  }

  @Override
  public void fill(double[] x, double[] y, int colour) {
    svg.append("<path d=\"");
    for (int i = 0; i < x.length; i++) {
      point(i == 0 ? 'M' : 'L', x[i], y[i]);
    }
    svg.append("\" fill=\"#").append(hex(colour)).append("\"/>");
  }

  @Override
  public void tint(double[] x, double[] y, int colour) {
    svg.append("<g opacity=\".18\">");
    fill(x, y, colour);
    svg.append("</g>");
  }

  @Override
  public void dots(double[] x, double[] y, int colour, double radius) {
    svg.append("<path d=\"");
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i] + y[i])) {
        point('M', x[i], y[i]).append("h0");
      }
    }
    svg.append(
        format(
            "\" stroke=\"#%06x\" stroke-opacity=\".7\" stroke-width=\"%.1f\""
                + " stroke-linecap=\"round\"/>",
            colour, 2 * radius));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, boolean bold) {
    String turn =
        anchor == Anchor.UPRIGHT ? format(" transform=\"rotate(-90 %.1f %.1f)\"", x, y) : "";
    String align =
        (anchor == Anchor.UPRIGHT ? Anchor.MIDDLE : anchor).name().toLowerCase(Locale.ROOT);
    svg.append("<text");
    attribute("x", x);
    attribute("y", y);
    svg.append(" dy=\".35em\" text-anchor=\"").append(align).append('"').append(turn);
    svg.append(bold ? " font-weight=\"bold\">" : ">").append(Page.escape(text)).append("</text>");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {

    // Smoothing would blend classes and smear the edges of mutes; it is kept only for shrinking.
    boolean enlarged = box.getWidth() >= image.getWidth() && box.getHeight() >= image.getHeight();
    open("image", box)
        .append(" preserveAspectRatio=\"none\"")
        .append(enlarged ? " style=\"image-rendering:pixelated\"" : "")
        .append(" href=\"data:image/png;base64,");
    pieces.add(svg.toString());
    pieces.add(Base64.getEncoder().encodeToString(Png.of(image)));
    svg.setLength(0);
    svg.append("\"/>");
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    open("svg", box)
        .append(
            format(
                " viewBox=\"%.1f %.1f %.1f %.1f\">",
                box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    drawing.run();
    svg.append("</svg>");
  }

  private StringBuilder point(char command, double x, double y) {
    svg.append(command);
    number(x).append(' ');
    return number(y);
  }

  /** Begins an element that fills a box. */
  private StringBuilder open(String element, Rectangle2D box) {
    svg.append('<').append(element);
    attribute("x", box.getX());
    attribute("y", box.getY());
    attribute("width", box.getWidth());
    return attribute("height", box.getHeight());
  }

  private StringBuilder attribute(String name, double pixels) {
    svg.append(' ').append(name).append("=\"");
    return number(pixels).append('"');
  }

  /** To a tenth of a pixel. */
  private StringBuilder number(double pixels) {
    return Decimals.appendFloat(svg, Math.round(10 * pixels) / 10f);
  }

  private static String hex(int colour) {
    return HexFormat.of().toHexDigits(colour, 6);
  }
}
