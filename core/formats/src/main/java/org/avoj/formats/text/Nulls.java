package org.avoj.formats.text;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.survey.finding.Findings;

/**
 * The numbers that stand for "missing".
 *
 * @param stated the file's own, or NaN
 */
record Nulls(double stated) {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)\\b(?:nulls?|missing|undef(?:ined)?|absent|no[ _-]?data)(?:["
              + " _]?(?:data|val(?:ue)?s?))*(?:\\s*[:=]|\\s+is|\\s+are|\\s)[\\s,;]*([-+]?\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)\\s*(?:$|[.,;()]|\\s\\s)");
  private static final Set<Double> CUSTOMARY =
      Set.of(
          -999.0,
          -999.25,
          -999.9,
          -999.99,
          -999.999,
          -9999.0,
          -9999.25,
          -9999.9,
          -9999.99,
          -9999.999,
          -99999.0,
          -99999.25,
          -99999.9,
          -99999.99,
          -999999.0,
          -9999999.0,
          -99999999.0,
          -32767.0,
          -32768.0,
          -2147483648.0);

  /** Nulls that could also be coordinates or trace numbers, and so must stand apart. */
  private static final Set<Double> CUSTOMARY_IF_APART =
      Set.of(9999.25, 99999.0, 99999.99, 999999.0, 9999900.0, 9999999.0, 99999999.0, 2147483647.0);

  private static final double APART = 0.8;
  private static final double HUGE = 1e19;

  /** Honours a line such as "NULL = -1" or "Missing value: 0". */
  static Nulls statedIn(Header header, Findings findings) {
    for (String line : header.lines()) {
      Matcher statement = STATEMENT.matcher(line);
      if (statement.find()) {
        findings.add(
            TableCode.TABLE_NULL_STATED.note(
                "%s marks a missing value, by the header.", statement.group(1)));
        return new Nulls(Cell.number(statement.group(1)).orElse(Double.NaN));
      }
    }
    return new Nulls(Double.NaN);
  }

  boolean isNull(double value) {
    return value == stated
        || Math.abs(value) > HUGE
        || (value <= -999 && CUSTOMARY.contains(value));
  }

  /** A column's values, with NaN for each null. */
  double[] blank(double[] values) {
    double greatest = 0;
    for (double value : values) {
      if (value > greatest && !isNull(value) && !CUSTOMARY_IF_APART.contains(value)) {
        greatest = value;
      }
    }
    double[] blanked = values.clone();
    for (int row = 0; row < values.length; row++) {
      double value = values[row];
      if (isNull(value) || (APART * value > greatest && CUSTOMARY_IF_APART.contains(value))) {
        blanked[row] = Double.NaN;
      }
    }
    return blanked;
  }
}
