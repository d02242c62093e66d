package org.avoj.survey.horizon;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * One horizon, as its file gives it.
 *
 * @param meaning what is stated of its Z values
 * @param metresPerMapUnit the unit of its X and Y, if that is stated
 */
public record Horizon(String name, Shape shape, ZMeaning meaning, OptionalDouble metresPerMapUnit) {
  /** Where a horizon's values lie. */
  public sealed interface Shape permits Picks, Grid {
    /** The defined times or depths, as in the file. */
    DoubleStream z();

    /** This shape with X and Y multiplied. */
    Shape scaled(double factor);
  }

  /** A horizon of which nothing is stated. */
  public Horizon(String name, Shape shape) {
    this(name, shape, ZMeaning.UNSTATED, OptionalDouble.empty());
  }

  public Horizon withMeaning(ZMeaning other) {
    return new Horizon(name, shape, other, metresPerMapUnit);
  }

  /** Whether it has inline, crossline or CDP numbers. */
  public boolean isNumbered() {
    return shape instanceof Picks picks && picks.isNumbered();
  }
}
