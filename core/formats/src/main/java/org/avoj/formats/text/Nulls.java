package org.avoj.formats.text;

import static org.avoj.api.internal.Words.plain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.avoj.survey.finding.Findings;

/**
 * The numbers that stand for "missing".
 *
 * @param stated the file's own, or NaN
 * @param customary whether those that programs commonly write in tables count too
 */
public record Nulls(double stated, boolean customary) {
  /** For a format in which every number is meant. */
  static final Nulls NONE = new Nulls(Double.NaN, false);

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

  /** Deeper than any horizon in any unit, as are 9999900 and 1e30. */
  private static final double BEYOND_ANY_DEPTH = 99_999;

  /** Common nulls of surfaces, of either sign, which a real one may also pass through. */
  private static final double[] SURFACE_MARKS = {
    0, 999, 999.25, 999.99, 9999, 9999.25, 9999.9, 9999.99
  };

  /** A file's own null, or NaN, and the customary ones. */
  public Nulls(double stated) {
    this(stated, true);
  }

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
        || (customary && (Math.abs(value) > HUGE || (value <= -999 && CUSTOMARY.contains(value))));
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
      if (isNull(value)
          || (customary && APART * value > greatest && CUSTOMARY_IF_APART.contains(value))) {
        blanked[row] = Double.NaN;
      }
    }
    return blanked;
  }

  /**
   * A surface's Z, with NaN for the stated null, huge values, and common marks far from the rest.
   */
  public double[] blankSurface(double[] z, Findings findings) {
    double[] values = new double[z.length];
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    Set<Double> marks = new LinkedHashSet<>();
    for (int k = 0; k < z.length; k++) {
      values[k] =
          (float) z[k] == (float) stated || Math.abs(z[k]) >= BEYOND_ANY_DEPTH ? Double.NaN : z[k];
      if (isMark(values[k])) {
        marks.add(values[k]);
      } else if (!Double.isNaN(values[k])) {
        rest.accept(values[k]);
      }
    }
    if (rest.getCount() == 0 || marks.isEmpty()) {
      return values;
    }
    double margin = 0.02 * Math.abs(rest.getAverage()) + 0.1 * (rest.getMax() - rest.getMin());
    DoublePredicate isFarOff =
        v -> isMark(v) && (v < rest.getMin() - margin || v > rest.getMax() + margin);
    marks.stream()
        .filter(isFarOff::test)
        .forEach(
            mark ->
                findings.add(
                    TableCode.TABLE_NULL_INFERRED.note(
                        "Z of %s lies far from the rest, and is taken as missing.", plain(mark))));
    return DoubleStream.of(values).map(v -> isFarOff.test(v) ? Double.NaN : v).toArray();
  }

  private static boolean isMark(double value) {
    return Arrays.binarySearch(SURFACE_MARKS, Math.abs(value)) >= 0;
  }
}
