package org.avoj.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One column of a table, or one curve of a log.
 *
 * @param name as the file spells it, or empty if it has none
 * @param unit as the file spells it, or empty
 * @param values NaN where a cell is empty, a null or text
 * @param labels the cells, if the column is text; otherwise nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are never compared.
public record Column(
    String name, String unit, String description, double[] values, List<String> labels) {
  /** Whether the name is one of some, whatever its letter case and punctuation. */
  public boolean isCalled(String... names) {
    return Stream.of(names).anyMatch(candidate -> bare(candidate).equals(bare(name)));
  }

  public DoubleStream defined() {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value));
  }

  /** NaN if no value is defined. */
  public double median() {
    double[] sorted = defined().sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
