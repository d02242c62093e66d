package org.avoj.survey.velocity;

import org.avoj.signal.gather.Ellipticity;

/**
 * One velocity as a file lists it. A {@link VelocityMeasure} gives the numbers their meaning.
 *
 * @param level the time or depth
 * @param ellipticity counts only for RMS velocities in time
 */
public record Listed(double level, double velocity, double eta, Ellipticity ellipticity) {
  /** A velocity that does not vary with azimuth. */
  public Listed(double level, double velocity, double eta) {
    this(level, velocity, eta, Ellipticity.CIRCLE);
  }
}
