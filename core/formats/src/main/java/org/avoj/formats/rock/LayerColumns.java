package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;

/** Finds the columns of a table of layers, and knows which were never asked for. */
final class LayerColumns {
  static final String FRACTION = "fractions|frac(tion)?|dec|v/v|1|dimensionless";
  static final String DEGREES = "degrees|deg.*|°.*";
  static final String GIGAPASCALS = "GPa";

  private static final Map<String, String> GREEK =
      Map.of("ε", "epsilon", "δ", "delta", "Δ", "delta", "γ", "gamma", "ρ", "rho", "₀", "0");
  private static final String BLANK =
      "(?i)[-–—.]*|n/?a|nan|null|none|inf(inity|inite)?|∞|half.?space";

  private final Table table;
  private final List<Column> unread;

  LayerColumns(Table table) {
    this.table = table;
    unread = new ArrayList<>(table.columns());
  }

  /** The cells of the column with one of some names, if there is one. */
  List<String> labels(String... names) {
    return take(names).map(Column::labels).orElse(List.of());
  }

  /** The column with one of some names, unless it is blank. */
  Optional<Column> find(String... names) {
    Optional<Column> found = take(names);
    found.ifPresent(this::requireNumbers);
    return found.filter(column -> column.defined().findAny().isPresent());
  }

  Column require(String... names) {
    return find(names).orElseThrow(() -> missing(names[0]));
  }

  /**
   * A column of numbers that have just one unit, or are fractions in percent. It is NaN where it is
   * blank or missing.
   *
   * @param unit a pattern for the ways to spell that unit, whose first is the usual one
   */
  double[] values(String unit, String... names) {
    Optional<Column> found = find(names);
    if (found.isEmpty()) {
      return DoubleStream.generate(() -> Double.NaN).limit(table.rows()).toArray();
    }
    Column column = found.get();
    if (unit.equals(FRACTION) && column.unit().matches("(?i)%|percent|pct")) {
      return DoubleStream.of(column.values()).map(value -> value / 100).toArray();
    }
    if (column.statesUnit() && !column.unit().matches("(?i)" + unit)) {
      throw new BadInputException(
          format(
              "%s: the column %s is stated to be in '%s'. Give it in %s.",
              table.path(), column.name(), column.unit(), unit.replaceFirst("\\|.*", "")));
    }
    return column.values();
  }

  BadInputException missing(String name) {
    return new BadInputException(
        format(
            "%s has no column %s. Layers need a heading over each column, with thickness (or top),"
                + " vp, vs and rho among them, and as many cells in each row. %s",
            table.path(), name, table.inventory()));
  }

  /** A misspelt heading would otherwise make a rock isotropic in silence. */
  void warnOfUnread() {
    List<String> names =
        unread.stream()
            .filter(column -> column.defined().findAny().isPresent())
            .map(column -> column.name().isEmpty() ? "one without a heading" : column.name())
            .toList();
    if (!names.isEmpty()) {
      table
          .findings()
          .add(
              LayerFileCode.LAYER_FILE_COLUMNS_UNUSED
                  .warning("These columns are not used: %s.", String.join(", ", names))
                  .advising(
                      "Anisotropy is read from epsilon, delta, gamma, strike, dn, dt,"
                          + " crack_density, aspect_ratio and fluid_gpa."));
    }
  }

  private Optional<Column> take(String... names) {
    Optional<Column> found =
        Stream.of(names)
            .flatMap(name -> unread.stream().filter(column -> spelt(column).isCalled(name)))
            .findFirst();
    found.ifPresent(unread::remove);
    return found;
  }

  private void requireNumbers(Column column) {
    for (int row = 0; row < column.labels().size(); row++) {
      String cell = column.labels().get(row);
      if (Double.isNaN(column.values()[row]) && !cell.matches(BLANK)) {
        throw new BadInputException(
            format(
                "%s, layer %d: %s is '%s', which is no number.",
                table.path(), row + 1, column.name(), cell));
      }
    }
  }

  private static Column spelt(Column column) {
    String name = column.name();
    for (Map.Entry<String, String> letter : GREEK.entrySet()) {
      name = name.replace(letter.getKey(), letter.getValue());
    }
    return column.named(name);
  }
}
