package org.avoj.report.plot;

import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;

/** The data area of a plot: converts between values and pixels. */
public record Frame(Rectangle2D box, Axis x, Axis y) {
  public double pixelX(double value) {
    return box.getX() + x.fraction(value) * box.getWidth();
  }

  public double pixelY(double value) {
    return box.getMaxY() - y.fraction(value) * box.getHeight();
  }

  public double valueX(double pixel) {
    return x.value((pixel - box.getX()) / box.getWidth());
  }

  public double valueY(double pixel) {
    return y.value((box.getMaxY() - pixel) / box.getHeight());
  }

  /** This frame with one axis widened, so that a unit is as long in X as in Y. */
  Frame equallyScaled() {
    double ratio =
        Math.abs((x.to() - x.from()) / (y.to() - y.from())) * box.getHeight() / box.getWidth();
    return new Frame(box, x.widened(Math.max(1, 1 / ratio)), y.widened(Math.max(1, ratio)));
  }

  double[] pixelsX(double[] values) {
    return DoubleStream.of(values).map(this::pixelX).toArray();
  }

  double[] pixelsY(double[] values) {
    return DoubleStream.of(values).map(this::pixelY).toArray();
  }
}
