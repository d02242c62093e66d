package org.avoj.viewer;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Frame;

/** Turns the mouse over a plot into pointing, picking, panning and zooming. */
final class Gestures extends MouseAdapter {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final double MOST_ZOOM = 500;

  /** Hears the gestures, in the plot's units. */
  interface Target {
    /** The pointer has moved; NaN when it has left. */
    void point(double x, double y);

    void pick(double x, double y);

    View.Zoom extent();

    View.Zoom zoom();

    void zoom(View.Zoom zoom);
  }

  private final PlotPanel panel;
  private final Target target;
  private Point dragged = new Point();

  private Gestures(PlotPanel panel, Target target) {
    this.panel = panel;
    this.target = target;
  }

  static void install(PlotPanel panel, Target target) {
    panel.listen(new Gestures(panel, target));
  }

  @Override
  public void mouseMoved(MouseEvent e) {
    under(e)
        .ifPresentOrElse(
            frame -> target.point(frame.valueX(e.getX()), frame.valueY(e.getY())),
            () -> mouseExited(e));
  }

  @Override
  public void mouseExited(MouseEvent e) {
    target.point(Double.NaN, Double.NaN);
  }

  @Override
  public void mousePressed(MouseEvent e) {
    dragged = e.getPoint();
    panel.requestFocusInWindow();
  }

  @Override
  public void mouseClicked(MouseEvent e) {
    if (e.getClickCount() == 2) {
      target.zoom(target.extent());
    } else {
      under(e).ifPresent(frame -> target.pick(frame.valueX(e.getX()), frame.valueY(e.getY())));
    }
  }

  @Override
  public void mouseDragged(MouseEvent e) {
    panel
        .frame()
        .ifPresent(
            frame -> {
              double right = (dragged.x - e.getX()) / frame.box().getWidth();
              double up = (e.getY() - dragged.y) / frame.box().getHeight();
              reframe(right, 1, up, 1);
            });
    dragged = e.getPoint();
  }

  /** Zooms. With Shift, only the vertical axis changes. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent e) {
    under(e)
        .ifPresent(
            frame -> {
              double size = Math.pow(ZOOM_PER_NOTCH, e.getPreciseWheelRotation());
              double width = e.isShiftDown() ? 1 : size;
              reframe(
                  frame.x().fraction(frame.valueX(e.getX())) * (1 - width),
                  width,
                  frame.y().fraction(frame.valueY(e.getY())) * (1 - size),
                  size);
            });
  }

  private void reframe(double left, double width, double bottom, double height) {
    target.zoom(
        new View.Zoom(
            part(target.zoom().x(), left, width, target.extent().x()),
            part(target.zoom().y(), bottom, height, target.extent().y())));
  }

  /** A part of an axis, given in fractions of it, kept within the whole. */
  private static Axis part(Axis shown, double start, double size, Axis whole) {
    double from = whole.fraction(shown.value(start));
    double length =
        Math.max(1 / MOST_ZOOM, Math.min(1, whole.fraction(shown.value(start + size)) - from));
    double kept = Math.max(0, Math.min(1 - length, from));
    return new Axis(
        whole.label(), whole.value(kept), whole.value(kept + length), whole.wholeNumbers());
  }

  private Optional<Frame> under(MouseEvent e) {
    return panel.frame().filter(frame -> frame.box().contains(e.getPoint()));
  }
}
