package org.avoj.signal;

import static java.util.Objects.requireNonNullElse;
import static org.avoj.api.internal.Words.plain;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;

/** A closed range of numbers, written {@code A-B}, or {@code A} for one value. */
public record Range(double from, double to) implements Serializable {
  /** Every number. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final Pattern FORM =
      Pattern.compile("\\s*(-?\\d*\\.?\\d+)\\s*(?:[-–,]\\s*(-?\\d*\\.?\\d+)\\s*)?");

  /** Parses a range. The error begins with {@code what}, such as the option's name. */
  public static Range parse(String text, String what) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      Range range =
          new Range(
              Double.parseDouble(form.group(1)),
              Double.parseDouble(requireNonNullElse(form.group(2), form.group(1))));
      if (range.from <= range.to) {
        return range;
      }
    }
    throw new BadInputException(
        what
            + " must be a number, or a range such as 10-20 with the smaller number first, not '"
            + text
            + "'.");
  }

  /** The angles of a stack. */
  public static Range of(AngleStack stack) {
    return new Range(stack.minAngle(), stack.maxAngle());
  }

  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  /** The nearest value within the range. */
  public double clamp(double value) {
    return Math.max(from, Math.min(to, value));
  }

  @Override
  public String toString() {
    return from == to ? plain(from) : plain(from) + "-" + plain(to);
  }

  public double length() {
    return to - from;
  }

  /** The least range that holds this one and another. */
  public Range span(Range other) {
    return new Range(Math.min(from, other.from), Math.max(to, other.to));
  }
}
