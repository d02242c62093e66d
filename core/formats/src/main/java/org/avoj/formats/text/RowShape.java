package org.avoj.formats.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the rows of a table look like: how they are cut, and which columns hold numbers. */
final class RowShape {
  static final int SAMPLE_LINES = 200;

  private final Splitter splitter;
  private final List<List<String>> sample;
  private final List<Integer> numeric;

  private RowShape(Splitter splitter, List<List<String>> sample) {
    this.splitter = splitter;
    this.sample = sample;
    numeric = filled().stream().filter(c -> !TableBuilder.isText(sample, c)).toList();
  }

  /** The shape of the rows among some lines, unless they hold no table of numbers. */
  static Optional<RowShape> of(List<String> lines, Optional<Ruler> ruler) {
    Optional<RowShape> blanks = cut(lines, Delimiter.BLANKS);
    int rows = blanks.map(shape -> shape.sample.size()).orElse(0);
    return Stream.<Splitter>concat(
            Stream.of(Delimiter.SEMICOLON, Delimiter.TAB, Delimiter.BAR, Delimiter.COMMA),
            Stream.concat(ruler.stream(), Stream.of(Delimiter.GAPS)))
        .flatMap(splitter -> cut(lines, splitter).stream())
        .filter(shape -> shape.width() > 1 && shape.isBetterThanBlanks(lines, rows))
        .findFirst()
        .or(() -> blanks)
        .filter(shape -> shape.isTable(lines));
  }

  /** Keeps the lines of the width that holds most numbers. */
  private static Optional<RowShape> cut(List<String> lines, Splitter splitter) {
    Map<Integer, List<List<String>>> byWidth =
        lines.stream()
            .map(splitter::split)
            .filter(row -> Cell.numbersIn(row) > 0)
            .collect(Collectors.groupingBy(List::size));
    return byWidth.values().stream()
        .max(
            Comparator.<List<List<String>>>comparingLong(
                    rows -> rows.stream().mapToLong(Cell::numbersIn).sum())
                .thenComparing(rows -> rows.get(0).size()))
        .map(rows -> new RowShape(splitter, rows));
  }

  private boolean isBetterThanBlanks(List<String> lines, int rowsByBlanks) {
    long crowded =
        sample.stream()
            .filter(row -> row.stream().anyMatch(cell -> holdsSeveralNumbers(cell, row)))
            .count();
    if (splitter == Delimiter.GAPS) {
      return crowded == 0
          && (sample.size() > rowsByBlanks
              || (sample.size() == rowsByBlanks && lines.stream().anyMatch(this::isHeading)));
    }
    if (splitter == Delimiter.COMMA
        && 2 * lines.stream().filter(RowShape::hasDecimalCommas).count() > sample.size()) {
      return false;
    }
    // A title may happen to have as many words as a row.
    return 2 * crowded < sample.size()
        && sample.size() >= Math.max(rowsByBlanks - 1, Math.min(rowsByBlanks, 2));
  }

  /** Only between marks that are seen can "1 200" be one number, or a remark hold figures. */
  private boolean holdsSeveralNumbers(String cell, List<String> row) {
    List<String> words = Delimiter.BLANKS.split(cell);
    long numbers = Cell.numbersIn(words);
    if (words.size() < 2 || numbers < Math.min(words.size(), 3)) {
      return false;
    }
    boolean marked = splitter instanceof Delimiter && splitter.showsEmptyCells();
    boolean remark =
        numbers < words.size() && Cell.numbersIn(row) > (2 * numbers < words.size() ? 0 : 1);
    return !marked || !(remark || Cell.isNumber(cell));
  }

  private boolean isHeading(String line) {
    List<String> cells = splitter.split(line);
    return cells.size() == width() && Cell.numbersIn(cells) == 0;
  }

  /** Whether the commas of a line mark decimals, as in "1000,5 800,2". */
  private static boolean hasDecimalCommas(String line) {
    List<String> words = Delimiter.BLANKS.split(line);
    return Cell.numbersIn(words) > 1
        && line.contains(",")
        && words.stream().allMatch(word -> !word.contains(",") || Cell.isNumber(word));
  }

  /** Rows that are mostly text, such as well tops, must be alike to be told from prose. */
  private boolean isTable(List<String> lines) {
    return !numeric.isEmpty()
        && (2 * numeric.size() >= filled().size()
            || (2 * sample.size() >= lines.size() && lines.size() > 1));
  }

  Splitter splitter() {
    return splitter;
  }

  /** Some typical rows. */
  List<List<String>> sample() {
    return sample;
  }

  int width() {
    return sample.get(0).size();
  }

  /** The columns that are not just a doubled delimiter, or one at the end of the line. */
  List<Integer> filled() {
    return IntStream.range(0, width())
        .filter(c -> sample.stream().anyMatch(row -> !row.get(c).isEmpty()))
        .boxed()
        .toList();
  }

  /** The columns of numbers. */
  List<Integer> numeric() {
    return numeric;
  }

  /**
   * Whether some cells are a row. A delimiter shows which cells a short one lacks; blanks do not.
   */
  boolean fits(List<String> cells) {
    boolean rightWidth =
        splitter.showsEmptyCells()
            ? cells.size() <= width() || cells.stream().skip(width()).allMatch(String::isEmpty)
            : cells.size() == width();
    long numbers = rightWidth ? count(cells, Cell::isNumber) : 0;
    return numbers > 0 && (2 * numbers >= numeric.size() || numbers >= count(cells, Cell::isText));
  }

  /** A title may have numbers in it, so more is asked of the first row than of the others. */
  boolean fitsFirst(List<String> cells) {
    return cells.size() > numeric.get(numeric.size() - 1)
        && fits(cells)
        && count(cells, Cell::isNumber) > 2 * count(cells, Cell::isText);
  }

  /** Whether some cells have a name, such as a well's, that the rows have in the same column. */
  boolean sharesLabel(List<String> cells) {
    return filled().stream()
        .filter(c -> !numeric.contains(c) && Cell.isText(cells.get(c)))
        .anyMatch(c -> sample.stream().anyMatch(row -> row.get(c).equals(cells.get(c))));
  }

  private long count(List<String> cells, Predicate<String> test) {
    int count = 0;
    for (int k = 0; k < numeric.size() && numeric.get(k) < cells.size(); k++) {
      count += test.test(cells.get(numeric.get(k))) ? 1 : 0;
    }
    return count;
  }

  /**
   * Whether some cells are a row with its names and none of its numbers, as a top without a depth
   * is.
   */
  boolean lacksOnlyNumbers(List<String> cells) {
    return cells.size() == width()
        && count(cells, Cell::isMissing) == numeric.size()
        && cells.stream().anyMatch(Cell::isText);
  }
}
