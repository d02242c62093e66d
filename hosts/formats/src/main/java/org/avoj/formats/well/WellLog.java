package org.avoj.formats.well;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.avoj.formats.text.Findings;
import org.avoj.formats.text.Table;

/**
 * The samples of a well that have depth, both velocities and density, from the top down.
 *
 * @param feet whether the file's depths were in feet
 */
public record WellLog(Path path, List<Sample> samples, boolean feet, Findings findings) {
  /**
   * One level of a well, in metres, m/s and g/cm³.
   *
   * @param afterGap whether the level above it was missing or dropped
   */
  public record Sample(double depth, double vp, double vs, double rho, boolean afterGap) {}

  /** Reads a log. {@code choices} overrides the search for a curve with {@code NAME[:UNIT]}. */
  public static WellLog of(Table table, Map<Curve, String> choices) {
    return new LogReader(table, choices).read();
  }

  /** Converts a length in the file's depth unit to metres. */
  public double metres(double length) {
    return feet ? Unit.FEET.convert(length) : length;
  }

  public double top() {
    return samples.get(0).depth();
  }

  public double base() {
    return samples.get(samples.size() - 1).depth();
  }
}
