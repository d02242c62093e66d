package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;

/** Names the columns of a table of velocities that has no names, or not all, or the wrong ones. */
final class ColumnOrder {
  private static final String UNUSED = "-";
  private static final double LEAST_COORDINATE = 100_000;

  /** The usual names of the columns that place a function, by how many there are. */
  private static final List<List<String>> PLACES =
      List.of(
          List.of(),
          List.of("cdp"),
          List.of("inline", "crossline"),
          List.of("cdp", "inline", "crossline"));

  private ColumnOrder() {}

  /** The table with the names given, or else its own, or else the usual ones, with a warning. */
  static Table named(Table table, List<String> given) {
    List<Column> columns =
        table.numeric().stream().filter(column -> column.defined().findAny().isPresent()).toList();
    if (!given.isEmpty()) {
      if (given.size() != columns.size()) {
        throw new RefusalException(
            "%s has %s, but %s has %s of numbers. Name each, with - for one to skip.",
            GatherSetting.VELOCITY_COLUMNS,
            counted(given.size(), "name"),
            table.path(),
            counted(columns.size(), "column"));
      }
      return renamed(table, columns, given);
    }
    if (columns.isEmpty() || !columns.get(0).name().isEmpty()) {
      return table;
    }
    List<String> usual = usual(columns);
    if (usual.isEmpty()) {
      return table;
    }
    table
        .findings()
        .add(
            VelocityFileCode.VELOCITY_FILE_COLUMNS_GUESSED
                .warning(
                    "the order of the numbers is not stated, and is taken as %s.",
                    String.join(", ", usual))
                .advising(
                    "Give it, as in %s.",
                    GatherSetting.VELOCITY_COLUMNS.is(String.join(",", usual))));
    return renamed(
        table,
        columns,
        usual.stream().map(name -> name.equals("time") ? VelocityColumns.LEVEL : name).toList());
  }

  /**
   * The place, the time, the velocity and perhaps η, with coordinates anywhere. None if that does
   * not fit.
   */
  private static List<String> usual(List<Column> columns) {
    int x =
        IntStream.range(0, columns.size() - 1)
            .filter(k -> isCoordinate(columns.get(k)) && isCoordinate(columns.get(k + 1)))
            .max()
            .orElse(-1);
    List<String> picks =
        Math.abs(columns.get(columns.size() - 1).median()) <= 1
            ? List.of("time", "velocity", "eta")
            : List.of("time", "velocity");
    int places = columns.size() - picks.size() - (x < 0 ? 0 : 2);
    if (places < 0 || places >= PLACES.size()) {
      return List.of();
    }
    List<String> names = new ArrayList<>(PLACES.get(places));
    names.addAll(picks);
    if (x >= 0) {
      names.addAll(x, List.of("x", "y"));
    }
    return names;
  }

  private static boolean isCoordinate(Column column) {
    return Math.abs(column.median()) >= LEAST_COORDINATE;
  }

  private static Table renamed(Table table, List<Column> columns, List<String> names) {
    return table.with(
        IntStream.range(0, names.size())
            .filter(k -> !names.get(k).equals(UNUSED))
            .mapToObj(k -> columns.get(k).named(names.get(k)))
            .toList());
  }
}
