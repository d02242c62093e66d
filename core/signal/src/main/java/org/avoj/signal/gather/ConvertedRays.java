package org.avoj.signal.gather;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;

/**
 * Converted waves at one gather, on an axis of PS time. No law of moveout holds out to the 60° at
 * which they tell density, so a fan of rays is traced through a flat layer for each knot.
 */
public final class ConvertedRays extends Raypaths {
  /** The fan is even in ray parameter, from vertical to horizontal in the slowest layer. */
  private static final int RAYS = 400;

  private final double slownessStep;

  /** The rock that gives the angle at each knot. */
  private final Stratum[] incident;

  // By knot, then by ray, in metres and seconds. They end with the last ray that gets so deep.
  private final double[][] offsets;
  private final double[][] times;

  /**
   * Traces the fan.
   *
   * @param weights the PP velocities, as a weighted mean of some functions
   * @param vpvs the interval Vp/Vs of vertical waves, by PP time in ms
   * @param anisotropic whether the η of those functions counts; if not, each layer is isotropic
   */
  public ConvertedRays(
      Sampling axis,
      Map<VelocityFunction, Double> weights,
      DoubleUnaryOperator vpvs,
      boolean anisotropic) {
    DixInversion earth = new DixInversion(weights, vpvs, anisotropic);
    DixInversion.Level[] levels = new DixInversion.Level[knots(axis)];
    DixInversion.Level level = DixInversion.Level.SURFACE;
    // The axis may begin late, and the rays cross what lies above it too.
    int hidden = (int) Math.max(0, Math.ceil(axis.start() / (KNOT_SAMPLES * axis.step())));
    Stratum[] layers = new Stratum[hidden + levels.length];
    for (int k = -hidden; k < levels.length; k++) {
      DixInversion.Level base = earth.descend(level, axis.at(k * KNOT_SAMPLES));
      layers[hidden + k] = earth.between(level, base);
      levels[Math.max(0, k)] = base;
      level = base;
    }
    incident = Arrays.stream(levels).map(earth::above).toArray(Stratum[]::new);
    slownessStep =
        1 / (RAYS * Arrays.stream(layers).mapToDouble(Stratum::horizontal).min().orElseThrow());
    offsets = new double[levels.length][];
    times = new double[levels.length][];
    shoot(layers, hidden);
  }

  private void shoot(Stratum[] layers, int hidden) {
    double[] offset = new double[RAYS];
    double[] time = new double[RAYS];
    int rays = RAYS;
    for (int k = -hidden; k < offsets.length; k++) {
      Stratum layer = layers[hidden + k];
      rays = Math.min(rays, (int) Math.ceil(1 / (layer.horizontal() * slownessStep) - 1e-6));
      for (int ray = 0; ray < rays; ray++) {
        Stratum.Crossing crossing = layer.downAsPUpAsS(ray * slownessStep);
        offset[ray] += crossing.offset();
        time[ray] += crossing.time();
      }
      offsets[Math.max(0, k)] = Arrays.copyOf(offset, rays);
      times[Math.max(0, k)] = Arrays.copyOf(time, rays);
    }
  }

  @Override
  void follow(OffsetTraces gather, int trace, Moveout law, double[] arrivals, double[] sines) {
    double offset = gather.offset(trace);
    int ray = 0;
    for (int k = 0; k < offsets.length; k++) {
      double[] reach = offsets[k];
      ray = lastWithin(reach, offset, ray);
      if (ray + 1 >= reach.length) {
        arrivals[k] = Double.NaN;
        sines[k] = Double.NaN;
        continue;
      }
      double beyond = offset - reach[ray];
      double share = beyond / (reach[ray + 1] - reach[ray]);
      // The ray parameter is dt/dx.
      arrivals[k] = times[k][ray] + beyond * (ray + share / 2) * slownessStep;
      sines[k] = incident[k].sine((ray + share) * slownessStep);
    }
  }

  /** The last ray that emerges within an offset. It is near that of the knot above. */
  private static int lastWithin(double[] reach, double offset, int near) {
    int ray = Math.max(0, Math.min(near, reach.length - 1));
    while (ray > 0 && reach[ray] > offset) {
      ray--;
    }
    while (ray + 1 < reach.length && reach[ray + 1] <= offset) {
      ray++;
    }
    return ray;
  }
}
