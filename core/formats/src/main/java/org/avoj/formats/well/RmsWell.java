package org.avoj.formats.well;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;

/**
 * The text wells of RMS: a version, a type, the name with the wellhead's X, Y and perhaps KB, the
 * number of logs and a line for each, and then rows of X, Y, depth below sea level and the logs.
 */
final class RmsWell {
  static final TextFormat<Table> FORMAT =
      new TextFormat<>("RMS well", RmsWell::isOne, (file, findings) -> read(file));

  private static final int FIRST_LOG = 4;

  private RmsWell() {}

  private static boolean isOne(TextFile file) {
    List<String> head = file.head();
    return head.size() > FIRST_LOG
        && head.get(0).strip().matches("1\\.\\d+")
        && head.get(2).strip().matches("\\S+(\\s+-?\\d+\\.?\\d*){2,3}")
        && head.get(3).strip().matches("\\d{1,3}");
  }

  private static Table read(TextFile file) {
    int firstRow = FIRST_LOG + Integer.parseInt(file.lines().get(3).strip());
    if (firstRow >= file.lines().size()) {
      throw new BadInputException(file.path() + " ends before its path begins. Export it again.");
    }
    String[] well = words(file, 2);
    List<String> header = new ArrayList<>();
    List<String> keys = List.of("Well name", "Wellhead X", "Wellhead Y", "KB");
    for (int k = 0; k < well.length; k++) {
      header.add("# " + keys.get(k) + ": " + well[k]);
    }
    List<String> names = new ArrayList<>(List.of("X", "Y", "TVDSS"));
    for (int line = FIRST_LOG; line < firstRow; line++) {
      names.add(words(file, line)[0]);
    }
    header.add(String.join(" ", names));
    Table table =
        Table.of(
            file.rewritten(
                Stream.concat(
                    header.stream().map(file.line(2)::with), file.numbered().skip(firstRow))));
    return DepthColumn.in(table).size() > 1 ? table : withLengths(table);
  }

  /** Without a log of measured depth, the hole is straight down to its first point. */
  private static Table withLengths(Table table) {
    double[] x = table.columns().get(0).values();
    double[] y = table.columns().get(1).values();
    double[] z = table.columns().get(2).values();
    double[] along = z.clone();
    for (int k = 1; k < along.length; k++) {
      along[k] =
          along[k - 1] + Math.hypot(Math.hypot(x[k] - x[k - 1], y[k] - y[k - 1]), z[k] - z[k - 1]);
    }
    table
        .findings()
        .add(
            WellFileCode.DEVIATION_MD_COMPUTED
                .warning(
                    "It has no measured depths, so they are summed along its points, with the hole"
                        + " vertical above the first.")
                .advising("Export it with its log of measured depth."));
    Column measured = new Column("MDSS", "", "", along, List.of());
    return table.with(Stream.concat(table.columns().stream(), Stream.of(measured)).toList());
  }

  private static String[] words(TextFile file, int line) {
    return file.lines().get(line).strip().split("\\s+", -1);
  }
}
