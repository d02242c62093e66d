package org.avoj.signal.gather;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.avoj.signal.Range;

/**
 * Strips PP velocities into layers, by Dix's formula and Alkhalifah's like one for η.
 *
 * @param vpvs by PP time in ms
 */
record DixInversion(
    Map<VelocityFunction, Double> weights, DoubleUnaryOperator vpvs, boolean anisotropic) {
  /** Stripping magnifies the errors of picks, and beyond these a shear wavefront makes no sense. */
  private static final Range ETAS = new Range(-0.05, 0.5);

  /** The step by which PS time is integrated, in ms. */
  private static final double STEP = 1;

  /** A depth, by its vertical times in ms, with the NMO velocity and effective η down to it. */
  record Level(double ppTime, double psTime, double velocity, double eta) {
    static final Level SURFACE = new Level(0, 0, 0, 0);

    private double secondMoment() {
      return velocity * velocity * ppTime;
    }

    private double fourthMoment() {
      return secondMoment() * velocity * velocity * (1 + 8 * eta);
    }
  }

  /** The level at a PS time, from one above it. Times before zero are at the surface. */
  Level descend(Level from, double psTime) {
    double span = Math.max(0, psTime - from.psTime);
    int steps = (int) Math.ceil(span / STEP);
    double ppTime = from.ppTime;
    for (int i = 0; i < steps; i++) {
      double halfWay = ppTime + span / steps / (1 + vpvs.applyAsDouble(ppTime));
      ppTime += 2 * span / steps / (1 + vpvs.applyAsDouble(halfWay));
    }
    return level(ppTime, from.psTime + span);
  }

  /** The rock that a wave meets a level through, over the same window as for PP. */
  Stratum above(Level base) {
    double top = Math.max(0, base.ppTime - VelocityProfile.DIX_WINDOW);
    double stretch = (1 + vpvs.applyAsDouble(top)) / 2;
    return between(level(top, base.psTime - stretch * (base.ppTime - top)), base);
  }

  /** Where Dix's formula is negative, the velocity and η down to the base stand in. */
  Stratum between(Level top, Level base) {
    double time = base.ppTime - top.ppTime;
    double square = (base.secondMoment() - top.secondMoment()) / time;
    double fourth = (base.fourthMoment() - top.fourthMoment()) / time;
    double eta = square > 0 ? (fourth / (square * square) - 1) / 8 : base.eta;
    return new Stratum(
        time / 1000,
        square > 0 ? Math.sqrt(square) : base.velocity,
        anisotropic ? ETAS.clamp(eta) : 0,
        time > 0 ? 2 * (base.psTime - top.psTime) / time - 1 : vpvs.applyAsDouble(0));
  }

  private Level level(double ppTime, double psTime) {
    double total = 0;
    double velocity = 0;
    double eta = 0;
    for (Map.Entry<VelocityFunction, Double> part : weights.entrySet()) {
      total += part.getValue();
      velocity += part.getValue() * part.getKey().velocity(ppTime);
      eta += part.getValue() * part.getKey().layeredEta(ppTime);
    }
    return new Level(ppTime, psTime, velocity / total, eta / total);
  }
}
