package org.avoj.signal.gather;

import org.avoj.physics.NmoEllipse;

/**
 * The shape of an NMO ellipse without its size: W⁻¹ = V²·[[1 + cos, sin], [sin, 1 − cos]], where V²
 * is the mean of the squares of its axes. V²t times either term is then straight in time through a
 * uniform layer, as V²t itself is, which is the generalised Dix formula.
 */
public record Ellipticity(double cos, double sin) {
  public static final Ellipticity CIRCLE = new Ellipticity(0, 0);

  /** The shape of an ellipse. */
  public static Ellipticity of(NmoEllipse ellipse) {
    double trace = ellipse.w11() + ellipse.w22();
    return new Ellipticity((ellipse.w22() - ellipse.w11()) / trace, -2 * ellipse.w12() / trace);
  }

  /** The V of an ellipse. */
  public static double velocityOf(NmoEllipse ellipse) {
    return Math.hypot(ellipse.fast(), ellipse.slow()) / Math.sqrt(2);
  }

  /** The ellipse of this shape and some V. */
  public NmoEllipse times(double velocity) {
    double scale = velocity * velocity * determinant();
    return new NmoEllipse((1 - cos) / scale, -sin / scale, (1 + cos) / scale);
  }

  /** The NMO velocity along a bearing, over V. */
  public double factor(Bearing bearing) {
    return Math.sqrt(determinant() / (1 - cos * bearing.cos() - sin * bearing.sin()));
  }

  /** Nearly the difference of the axes, over V. */
  public double strength() {
    return Math.sqrt(cos * cos + sin * sin);
  }

  public boolean isCircle() {
    return cos == 0 && sin == 0;
  }

  /** This plus a multiple of another. */
  Ellipticity plus(double weight, Ellipticity other) {
    return new Ellipticity(cos + weight * other.cos, sin + weight * other.sin);
  }

  private double determinant() {
    return 1 - cos * cos - sin * sin;
  }
}
