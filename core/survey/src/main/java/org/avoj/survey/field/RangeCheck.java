package org.avoj.survey.field;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.BadInputException;
import org.avoj.signal.Range;

/** Tells stored values that can be some quantity from those that cannot, and counts both. */
public class RangeCheck {
  private final String name;
  private final Range allowed;
  private final DoubleUnaryOperator conversion;
  private long possible;
  private long missing;
  private long impossible;

  /** Starts with none. The conversion takes a stored value to the unit of the range. */
  public RangeCheck(String name, Range allowed, DoubleUnaryOperator conversion) {
    this.name = name;
    this.allowed = allowed;
    this.conversion = conversion;
  }

  /** What the quantity is called. */
  public String name() {
    return name;
  }

  /** A stored value as the quantity, or NaN if it cannot be that. Any thread may ask. */
  public double valueOf(double stored) {
    double value = conversion.applyAsDouble(stored);
    return allowed.contains(value) ? value : Double.NaN;
  }

  /** Counts a value, and says whether it can be the quantity. */
  public boolean admit(double stored) {
    if (!Double.isNaN(valueOf(stored))) {
      possible++;
      return true;
    }
    if (stored == 0 || Double.isNaN(stored)) {
      missing++;
    } else {
      impossible++;
    }
    return false;
  }

  public long total() {
    return possible + missing + impossible;
  }

  /** Zeros and nulls. */
  public long missing() {
    return missing;
  }

  /** Numbers that no rock has. */
  public long impossible() {
    return impossible;
  }

  /** Refuses a file that plainly holds something else. */
  public void requireSense(Path file) {
    if (possible <= impossible) {
      throw new BadInputException(
          format(
              "%s holds no %s: %s. Is it the right file?",
              file,
              name,
              impossible == 0
                  ? "all its values are zero or missing"
                  : format(
                      "most of its values lie outside %s to %s",
                      rounded(allowed.from(), 3), rounded(allowed.to(), 3))));
    }
  }
}
