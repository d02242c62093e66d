package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.survey.finding.Findings;

/** Fills in a well or a place that the first columns give only on the first of its rows. */
final class WrittenOnce {
  private static final String[] WELLS = {"well", "wellbore", "well name", "wellbore name", "uwi"};
  private static final String[] PLACES =
      ("cdp cmp cdp_no cmp_no line inline iline il inl inline_no iline_no crossline xline xl crl"
              + " crossline_no xline_no x y easting northing cdpx cdpy horizon")
          .split(" ", -1);

  /** By column, the rows that are empty from their start up to it. */
  private final List<BitSet> empty = new ArrayList<>();

  private int rows;

  void add(List<String> row) {
    for (int c = 0; c < row.size() && row.get(c).isEmpty(); c++) {
      if (c == empty.size()) {
        empty.add(new BitSet());
      }
      empty.get(c).set(rows);
    }
    rows++;
  }

  Table filled(Table table) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (int c = 0; c < Math.min(empty.size(), columns.size()); c++) {
      if (isWrittenOnce(columns.get(c), empty.get(c))) {
        columns.set(c, filled(columns.get(c), empty.get(c), table.findings()));
      }
    }
    return table.with(columns);
  }

  /** A column that spells out a repeated value, or has few gaps, merely lacks some cells. */
  private boolean isWrittenOnce(Column column, BitSet gaps) {
    return !gaps.get(0)
        && (column.isCalled(WELLS) || (column.isCalled(PLACES) && 3 * gaps.cardinality() >= rows))
        && IntStream.range(1, rows).noneMatch(row -> !gaps.get(row) && repeats(column, row));
  }

  private static boolean repeats(Column column, int row) {
    return column.labels().isEmpty()
        ? column.values()[row] == column.values()[row - 1]
        : column.labels().get(row).equals(column.labels().get(row - 1));
  }

  private Column filled(Column column, BitSet gaps, Findings findings) {
    findings.add(
        TableCode.TABLE_VALUES_CARRIED_DOWN.note(
            "An empty cell under '%s' takes the value above it.", column.name()));
    return column.only(IntStream.range(0, rows).mapToObj(gaps::previousClearBit).toList());
  }
}
