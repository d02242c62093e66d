package org.avoj.formats.text;

import static org.avoj.api.internal.Words.counted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.avoj.survey.finding.Findings;

/** Gathers the rows of any format into a table, each with the number of its line. */
public final class TableBuilder {
  private final List<Heading> headings;
  private final Map<Integer, NumberColumn> numbers = new HashMap<>();
  private final Map<Integer, List<String>> labels = new HashMap<>();

  /** By column, what takes its cells. */
  private final List<Consumer<String>> takers = new ArrayList<>();

  private final IntStream.Builder lines = IntStream.builder();
  private final BitSet skipped = new BitSet();
  private final BitSet withText = new BitSet();
  private int unreadable;
  private int line;

  /** For a format that parses its own numbers, and has no nulls. */
  public TableBuilder(List<Heading> headings) {
    this(headings, List.of(), Nulls.NONE);
  }

  /** Some typical rows show which columns are text. */
  TableBuilder(List<Heading> headings, List<List<String>> sample, Nulls nulls) {
    this.headings = headings;
    for (int c = 0; c < headings.size(); c++) {
      if (headings.get(c).isOfNames() || isText(sample, c)) {
        List<String> column = new ArrayList<>();
        labels.put(c, column);
        takers.add(label -> addLabel(column, label));
      } else {
        NumberColumn column = new NumberColumn(nulls);
        numbers.put(c, column);
        takers.add(cell -> addNumber(column, cell));
      }
    }
  }

  /** A column is text if most of its filled cells in some rows are no numbers. */
  static boolean isText(List<List<String>> rows, int column) {
    return rows.stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column))
            .filter(cell -> !Cell.isMissing(cell))
            .mapToInt(cell -> Cell.isNumber(cell) ? -1 : 1)
            .sum()
        > 0;
  }

  /** Adds the row of a line, with a number for each column. */
  public void add(int line, double[] row) {
    lines.add(line);
    numbers.forEach((c, column) -> column.add(row[c]));
  }

  /** Adds the row of a line. Cells that it lacks at the end are missing. */
  void add(int line, List<String> row) {
    this.line = line;
    lines.add(line);
    for (int c = 0; c < takers.size(); c++) {
      takers.get(c).accept(c < row.size() ? row.get(c) : "");
    }
  }

  private void addNumber(NumberColumn column, String cell) {
    if (!column.add(cell)) {
      unreadable++;
      withText.set(line);
    }
  }

  /** Labels repeat over many rows, and one copy serves. */
  private static void addLabel(List<String> column, String label) {
    String previous = column.isEmpty() ? "" : column.get(column.size() - 1);
    column.add(label.equals(previous) ? previous : label);
  }

  /** Records that a line, counted from 1, was left out. */
  void skip(int line) {
    skipped.set(line);
  }

  /** The table of a format that never marks thousands. */
  public Table build(Path path, String format, Header header, Findings findings) {
    return new Table(
        path,
        format,
        columns(NumberColumn::ungrouped, findings),
        lines.build().toArray(),
        header,
        findings);
  }

  /** The table of a file that may mark thousands. */
  Table build(Path path, String format, Header header, Findings findings, Splitter splitter) {
    Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    numbers.values().forEach(column -> proven.addAll(column.proven()));
    List<Column> columns = columns(column -> column.settled(proven, splitter, findings), findings);
    return new Table(path, format, columns, lines.build().toArray(), header, findings);
  }

  private List<Column> columns(Function<NumberColumn, double[]> values, Findings findings) {
    warnOfOmissions(findings);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < headings.size(); c++) {
      NumberColumn column = numbers.get(c);
      List<String> text = labels.getOrDefault(c, List.of());
      columns.add(
          headings
              .get(c)
              .over(
                  column != null
                      ? values.apply(column)
                      : text.stream().mapToDouble(label -> Double.NaN).toArray(),
                  text));
    }
    return columns;
  }

  private void warnOfOmissions(Findings findings) {
    if (!skipped.isEmpty()) {
      findings.add(
          TableCode.TABLE_LINES_SKIPPED.warning(
              "Skipped %s that did not fit the %d columns, %s.",
              counted(skipped.cardinality(), "line"), headings.size(), LineNumbers.of(skipped)));
    }

    if (unreadable > 0) {
      findings.add(
          TableCode.TABLE_CELLS_UNREADABLE.warning(
              "Took %s of text among numbers as missing, %s.",
              counted(unreadable, "cell"), LineNumbers.of(withText)));
    }
  }
}
