package org.avoj.survey.horizon;

import java.util.List;
import org.avoj.survey.volume.AffineMap;
import org.avoj.survey.volume.MapPoint;

/**
 * The nodes of a regular grid on the map, in the order in which their values are stored.
 *
 * @param first the first node
 * @param fast the direction in which successive values lie
 * @param slow the direction from one run of values to the next
 */
public record Lattice(MapPoint first, Axis fast, Axis slow) {
  /** A number of nodes, and the step from one to the next. */
  public record Axis(int nodes, double dx, double dy) {
    public static Axis east(int nodes, double step) {
      return new Axis(nodes, step, 0);
    }

    public static Axis north(int nodes, double step) {
      return new Axis(nodes, 0, step);
    }

    public double step() {
      return Math.hypot(dx, dy);
    }

    private Axis times(double cos, double sin) {
      return new Axis(nodes, cos * dx - sin * dy, sin * dx + cos * dy);
    }
  }

  public long size() {
    return (long) fast.nodes * slow.nodes;
  }

  /** The area of a cell, which is negative in a left-handed lattice. */
  public double cellArea() {
    return map().determinant();
  }

  /** This lattice turned anticlockwise about a point. */
  public Lattice rotated(MapPoint pivot, double degrees) {
    double angle = Math.toRadians(degrees);
    return transformed(pivot, Math.cos(angle), Math.sin(angle));
  }

  Lattice scaled(double factor) {
    return transformed(new MapPoint(0, 0), factor, 0);
  }

  /** The place of a node. */
  public MapPoint at(double alongFast, double alongSlow) {
    return map().at(alongFast, alongSlow);
  }

  /** The outline of the cells about the nodes, ending at its first corner again. */
  public List<MapPoint> corners() {
    double fastEnd = fast.nodes - 0.5;
    double slowEnd = slow.nodes - 0.5;
    return List.of(
        at(-0.5, -0.5), at(fastEnd, -0.5), at(fastEnd, slowEnd), at(-0.5, slowEnd), at(-0.5, -0.5));
  }

  /** Where a point lies along the fast axis, in nodes from the first. */
  public double fastIndex(MapPoint point) {
    return map().uOf(point);
  }

  /** Where a point lies along the slow axis, in nodes from the first. */
  public double slowIndex(MapPoint point) {
    return map().vOf(point);
  }

  private AffineMap map() {
    return new AffineMap(first, new MapPoint(fast.dx, fast.dy), new MapPoint(slow.dx, slow.dy));
  }

  private Lattice transformed(MapPoint pivot, double cos, double sin) {
    Axis arm = new Axis(1, first.x() - pivot.x(), first.y() - pivot.y()).times(cos, sin);
    return new Lattice(
        new MapPoint(pivot.x() + arm.dx, pivot.y() + arm.dy),
        fast.times(cos, sin),
        slow.times(cos, sin));
  }
}
