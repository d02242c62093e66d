package org.avoj.survey.field;

import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.signal.Range;

/** A range check of Vp/Vs, which also knows what is often given in its place. */
public final class VpvsRangeCheck extends RangeCheck {
  /** Under √(4/3) the bulk modulus is negative; no mud at the sea floor reaches 100. */
  public static final Range POSSIBLE = new Range(Math.sqrt(4 / 3.0), 100);

  private long inverse;
  private long large;

  /** Starts with none. */
  public VpvsRangeCheck() {
    super("Vp/Vs", POSSIBLE, value -> value);
  }

  @Override
  public boolean admit(double value) {
    if (value > 0 && POSSIBLE.contains(1 / value)) {
      inverse++;
    } else if (value > POSSIBLE.to()) {
      large++;
    }
    return super.admit(value);
  }

  @Override
  public void requireSense(Path file) {
    if (2 * inverse > total() - missing()) {
      throw new BadInputException(
          file
              + " holds values under 1, so it may be Vs/Vp or Poisson's ratio. Give Vp/Vs, which is"
              + " mostly from 1.5 to 4.");
    }
    if (2 * large > total() - missing()) {
      throw new BadInputException(
          file
              + " holds values over 100, so it may be a velocity, or scaled. Give Vp/Vs, which is"
              + " mostly from 1.5 to 4.");
    }
    super.requireSense(file);
  }
}
