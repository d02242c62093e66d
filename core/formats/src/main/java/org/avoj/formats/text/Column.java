package org.avoj.formats.text;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.unit.Unit;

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
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  /**
   * Whether the name is one of some, whatever its letter case, its punctuation and a unit in it.
   */
  public boolean isCalled(String... names) {
    List<String> own = List.of(bare(name), bare(Heading.stem(name)));
    return Stream.of(names).map(Column::bare).anyMatch(own::contains);
  }

  /**
   * The unit that the file states, if it states one.
   *
   * @throws BadInputException if it is none of those that the column can have
   */
  public Optional<Unit> statedUnit(List<Unit> among) {
    if (!statesUnit()) {
      return Optional.empty();
    }
    return Optional.of(
        Unit.parse(unit, among)
            .orElseThrow(
                () ->
                    new BadInputException(
                        format(
                            "The column %s is stated to be in '%s', which is none of %s. Correct"
                                + " its heading, or export it in one of those.",
                            name, unit, among))));
  }

  /** Whether the unit is more than a placeholder. */
  public boolean statesUnit() {
    return !unit.matches("(?i)[-_.?]*|none|unitless|unkn(own)?|undefined|n/?a");
  }

  public DoubleStream defined() {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value));
  }

  /** NaN if no value is defined. */
  public double median() {
    double[] sorted = defined().sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** This column under another name, which its description no longer explains. */
  public Column named(String other) {
    return new Column(other, unit, "", values, labels);
  }

  Column only(List<Integer> rows) {
    return heading()
        .over(
            rows.stream().mapToDouble(row -> values[row]).toArray(),
            labels.isEmpty() ? labels : rows.stream().map(labels::get).toList());
  }

  private static String bare(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  Heading heading() {
    return new Heading(name, unit, description);
  }
}
