package org.avoj.plugin;

import java.util.stream.DoubleStream;
import org.avoj.api.internal.Response;

/**
 * What is estimated of the rocks around a sample: the rock itself, or the mean of the bed below
 * less that of the bed above.
 *
 * @param beds the thickness of each bed in ms, or 0 for the rock itself
 */
record LayerTarget(double beds) {
  static final LayerTarget ROCK = new LayerTarget(0);

  /** The prior has little variance left above this frequency. */
  private static final int HIGHEST_HZ = 2000;

  /** The filter that turns the rocks into this. */
  Response at(double hertz) {
    if (beds == 0) {
      return new Response(1, 0);
    }
    double turn = Math.PI * hertz * beds / 1000;
    double sin = StrictMath.sin(turn);
    return new Response(0, 2 * sin * sin / turn);
  }

  /** Its variance above a frequency, as a share of the whole variance of the rocks. */
  double shareAbove(double hertz, RockPrior prior) {
    return beds == 0
        ? prior.shareAbove(hertz)
        : DoubleStream.iterate(hertz + 0.5, f -> f < HIGHEST_HZ, f -> f + 1)
            .map(f -> at(f).power() * prior.shareAt(f))
            .sum();
  }
}
