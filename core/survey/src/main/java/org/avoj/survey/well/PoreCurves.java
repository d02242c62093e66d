package org.avoj.survey.well;

import java.util.Map;
import java.util.Optional;

/**
 * The interpreted curves that a log has in a reservoir.
 *
 * @param shale as a share of the whole rock, pores included
 * @param water the water saturation
 */
public record PoreCurves(
    Optional<Fractions> porosity, Optional<Fractions> shale, Optional<Fractions> water) {
  /** A curve of values from 0 to 1, by the depths of the log's samples in metres. */
  public record Fractions(String name, Map<Double, Double> byDepth) {
    /** NaN where the curve has no value. */
    public double at(double depth) {
      return byDepth.getOrDefault(depth, Double.NaN);
    }
  }
}
