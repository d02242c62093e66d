package org.avoj.signal.gather;

import java.util.Arrays;
import java.util.Map;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;

/** The velocities at one gather. */
public final class VelocityProfile extends Raypaths {
  /** The angle belongs to the rock above a reflector, so Dix's formula looks this far up, in ms. */
  static final double DIX_WINDOW = 60;

  /** No rock's axes differ by more. Dix's formula can make them, from picks that lie close. */
  private static final double MAX_ELLIPTICITY = 0.5;

  private final Sampling axis;
  private final VelocityFunction[] functions;
  private final double[] shares;

  // At each knot. The vertical time is in seconds.
  private final double[] vertical;
  private final double[] eta;
  private final double[] velocity;
  private final double[] interval;

  // Both are empty where the velocity does not vary with azimuth.
  private final Ellipticity[] shape;
  private final Ellipticity[] intervalShape;

  /** A weighted mean of some functions. */
  public VelocityProfile(Sampling axis, Map<VelocityFunction, Double> weights) {
    this.axis = axis;
    double total = weights.values().stream().mapToDouble(w -> w).sum();
    functions = weights.keySet().toArray(VelocityFunction[]::new);
    shares = weights.values().stream().mapToDouble(weight -> weight / total).toArray();
    vertical = new double[knots(axis)];
    eta = new double[vertical.length];
    velocity = new double[vertical.length];
    interval = new double[vertical.length];
    boolean elliptical = Arrays.stream(functions).anyMatch(VelocityFunction::isElliptical);
    shape = new Ellipticity[elliptical ? vertical.length : 0];
    intervalShape = new Ellipticity[shape.length];
    for (int knot = 0; knot < vertical.length; knot++) {
      describe(knot);
    }
  }

  private void describe(int knot) {
    int base = Math.min(knot * KNOT_SAMPLES, axis.count() - 1);
    int top = Math.max(0, base - (int) Math.max(1, DIX_WINDOW / axis.step()));
    vertical[knot] = axis.at(knot * KNOT_SAMPLES) * 1e-3;
    eta[knot] = eta(base);
    velocity[knot] = velocity(base);
    double above = velocity(top);
    double lower = velocity[knot] * velocity[knot] * axis.at(base);
    double upper = above * above * axis.at(top);
    double square = (lower - upper) / (axis.at(base) - axis.at(top));
    interval[knot] = square > 0 ? Math.sqrt(square) : velocity[knot];
    if (shape.length > 0) {
      shape[knot] = shape(base);
      Ellipticity stripped =
          shape[knot].plus(upper / (lower - upper), shape[knot].plus(-1, shape(top)));
      intervalShape[knot] =
          square > 0 && stripped.strength() < MAX_ELLIPTICITY ? stripped : shape[knot];
    }
  }

  /** The NMO velocity at a sample. */
  public double velocity(int sample) {
    double mean = 0;
    for (int f = 0; f < functions.length; f++) {
      mean += shares[f] * functions[f].velocity(axis.at(sample));
    }
    return mean;
  }

  private double eta(int sample) {
    double mean = 0;
    for (int f = 0; f < functions.length; f++) {
      mean += shares[f] * functions[f].eta(axis.at(sample));
    }
    return mean;
  }

  private Ellipticity shape(int sample) {
    Ellipticity mean = Ellipticity.CIRCLE;
    for (int f = 0; f < functions.length; f++) {
      mean = mean.plus(shares[f], functions[f].ellipticity(axis.at(sample)));
    }
    return mean;
  }

  @Override
  void follow(OffsetTraces gather, int trace, Moveout law, double[] times, double[] sines) {
    double offset = gather.offset(trace);
    // A bearing is not looked up unless it matters.
    Bearing bearing = shape.length == 0 ? Bearing.NONE : Bearing.of(gather.azimuth(trace));
    double[] nmo = velocities(bearing);
    double[] above = intervals(bearing);
    if (law == Moveout.HYPERBOLA) {
      followHyperbola(offset, nmo, above, times, sines);
    } else {
      for (int k = 0; k < times.length; k++) {
        times[k] = law.time(vertical[k], offset, nmo[k], eta[k]);
        sines[k] = above[k] * law.slope(vertical[k], offset, nmo[k], eta[k]);
      }
    }
    for (int k = 0; k < sines.length && vertical[k] <= 0; k++) {
      sines[k] = Double.NaN;
    }
  }

  /** The usual law, in loops that are simple enough for the JIT to vectorise. */
  private void followHyperbola(
      double offset, double[] nmo, double[] above, double[] times, double[] sines) {
    for (int k = 0; k < times.length; k++) {
      times[k] = Moveout.HYPERBOLA.time(vertical[k], offset, nmo[k], 0);
    }
    for (int k = 0; k < times.length; k++) {
      sines[k] = above[k] * offset / (nmo[k] * nmo[k] * times[k]);
    }
  }

  /** The NMO velocity at each knot, along a bearing. */
  double[] velocities(Bearing bearing) {
    return along(bearing, velocity, shape);
  }

  /** The interval velocity above each knot, along a bearing. */
  double[] intervals(Bearing bearing) {
    return along(bearing, interval, intervalShape);
  }

  private static double[] along(Bearing bearing, double[] velocities, Ellipticity[] shapes) {
    if (shapes.length == 0) {
      return velocities;
    }
    double[] scaled = new double[velocities.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = velocities[k] * shapes[k].factor(bearing);
    }
    return scaled;
  }
}
