package org.avoj.signal.gather;

import org.avoj.physics.Moveout;
import org.avoj.physics.NmoEllipse;

/**
 * One reflection's moveout: its vertical time in ms, its NMO velocity in m/s, its η, and how that
 * velocity varies with azimuth.
 */
public record Pick(double time, double velocity, double eta, Ellipticity ellipticity) {
  /** A pick whose velocity is the same in every azimuth. */
  public Pick(double time, double velocity, double eta) {
    this(time, velocity, eta, Ellipticity.CIRCLE);
  }

  /** A pick with an NMO ellipse in m/s. */
  public static Pick of(double time, NmoEllipse ellipse, double eta) {
    return new Pick(time, Ellipticity.velocityOf(ellipse), eta, Ellipticity.of(ellipse));
  }

  public NmoEllipse ellipse() {
    return ellipticity.times(velocity);
  }

  /** The reflection's time on a trace, in ms. */
  double timeAt(Gather.Trace trace) {
    return 1000
        * Moveout.ETA.time(
            time / 1000, trace.offset(), velocity * ellipticity.factor(trace.bearing()), eta);
  }

  /** The sin²θ of a straight ray to a trace. */
  double sin2At(Gather.Trace trace) {
    double lateral = 1000 * trace.offset() / velocity;
    return lateral * lateral / (lateral * lateral + time * time);
  }
}
