package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.plain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.avoj.formats.text.TableCode;
import org.avoj.survey.finding.Findings;

/** Finds the values of a horizon that mean "missing". */
final class Nulls {
  /** Deeper than any horizon in any unit, as are 9999900 and 1e30. */
  private static final double BEYOND_ANY_DEPTH = 99_999;

  /** Common marks, of either sign, which a real surface may also pass through. */
  private static final double[] MARKS = {0, 999, 999.25, 999.99, 9999, 9999.25, 9999.9, 9999.99};

  private Nulls() {}

  /** Gives NaN for the declared null, for huge values, and for common marks far from the rest. */
  static double[] blanked(double[] z, double declared, Findings findings) {
    double[] values = new double[z.length];
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    Set<Double> marks = new LinkedHashSet<>();
    for (int k = 0; k < z.length; k++) {
      values[k] =
          (float) z[k] == (float) declared || Math.abs(z[k]) >= BEYOND_ANY_DEPTH
              ? Double.NaN
              : z[k];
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
    DoublePredicate isNull =
        v -> isMark(v) && (v < rest.getMin() - margin || v > rest.getMax() + margin);
    marks.stream()
        .filter(isNull::test)
        .forEach(
            mark ->
                findings.add(
                    TableCode.TABLE_NULL_INFERRED.note(
                        "Z of %s lies far from the rest, and is taken as missing.", plain(mark))));
    return DoubleStream.of(values).map(v -> isNull.test(v) ? Double.NaN : v).toArray();
  }

  private static boolean isMark(double value) {
    return Arrays.binarySearch(MARKS, Math.abs(value)) >= 0;
  }
}
