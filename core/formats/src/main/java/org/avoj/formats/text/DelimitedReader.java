package org.avoj.formats.text;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.finding.Findings;

/**
 * Reads CSV, its relatives and fixed-width reports. A sample of the lines shows the shape of a row;
 * the data start at the first line of that shape; and the lines above it hold the headings.
 */
final class DelimitedReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|average|mean");

  private final TextFile file;
  private final ListedHeadings.Listing listing;
  private final RowShape shape;
  private final boolean rowsAreStatements;

  private DelimitedReader(
      TextFile file, ListedHeadings.Listing listing, RowShape shape, boolean rowsAreStatements) {
    this.file = file;
    this.listing = listing;
    this.shape = shape;
    this.rowsAreStatements = rowsAreStatements;
  }

  static Table read(
      TextFile text, String format, ListedHeadings.Listing listing, Findings findings) {
    // A listing ends at an index, which joining lines would move.
    TextFile file = listing.end() == 0 ? QuotedBreaks.joined(text) : text;
    return of(file, listing)
        .or(
            () ->
                of(uncommented(file), listing)
                    .filter(
                        reader ->
                            reader.shape.numeric().size() > 1 && reader.shape.sample().size() > 1))
        .orElseThrow(
            () ->
                new BadInputException(
                    file.path()
                        + " holds no table of numbers, and is not LAS or seismic. Is it the right"
                        + " file?"))
        .table(format, findings);
  }

  private static Optional<DelimitedReader> of(TextFile file, ListedHeadings.Listing listing) {
    Optional<Ruler> ruler =
        file.head().stream()
            .filter(Ruler::isRule)
            .map(Ruler::ofRule)
            .max(Comparator.comparingInt(rule -> rule.spans().size()));
    List<String> sample = sample(file.lines().subList(listing.end(), file.lines().size()));
    // "KB: 30" above the table is no row, but "INLINE : 101 XLINE : 201" to the end is.
    boolean rowsAreStatements =
        !sample.isEmpty() && sample.stream().skip(sample.size() / 2).allMatch(Header::isStatement);
    return RowShape.of(
            sample.stream().filter(line -> rowsAreStatements || !Header.isStatement(line)).toList(),
            ruler)
        .map(shape -> new DelimitedReader(file, listing, shape, rowsAreStatements));
  }

  /** Some exports put every line, the rows too, behind a comment mark. */
  private static TextFile uncommented(TextFile file) {
    return new TextFile(
        file.path(),
        file.lines().stream().map(line -> line.replaceFirst("^\\s*[#!%]+\\t?", "")).toList(),
        file.numbering());
  }

  private Table table(String format, Findings findings) {
    List<String> lines = file.lines();
    FirstRow start = new FirstRow(shape, lines, this::cellsOf, listing.end());
    int firstRow = start.above(firstRowWithNumbers());
    Header header =
        Header.of(
            Stream.concat(
                    lines.stream().limit(firstRow),
                    lines.stream()
                        .skip(firstRow)
                        .filter(line -> LineKind.of(line) == LineKind.COMMENT))
                .toList());
    List<Heading> found = headings(firstRow);
    SideBySide blocks = SideBySide.of(found);
    TableBuilder rows =
        new TableBuilder(blocks.completed(found), shape.sample(), Nulls.statedIn(header, findings));
    Set<List<String>> titles = new HashSet<>();
    for (int line = listing.end(); line < firstRow; line++) {
      List<String> cells = cellsOf(line);
      if (start.isPlainlyRow(cells) && !Header.isStatement(lines.get(line))) {
        rows.skip(number(line));
      } else if (Cell.numbersIn(cells) == 0) {
        titles.add(cells);
      }
    }
    WrittenOnce writtenOnce = new WrittenOnce();
    BitSet repeated = new BitSet();
    for (int line = firstRow; line < lines.size(); line++) {
      List<String> own = cellsOf(line);
      if (own.isEmpty()) {
        continue;
      }
      List<String> cells = blocks.padded(own);
      if (shape.fits(cells) && !isTotal(cells.get(0))) {
        rows.add(number(line), cells);
        writtenOnce.add(cells);
      } else if (titles.contains(own)) {
        repeated.set(number(line));
      } else {
        refuseOtherHeadings(line, found);
        rows.skip(number(line));
      }
    }
    if (!repeated.isEmpty()) {
      findings.add(
          TableCode.TABLE_BLOCKS_JOINED.note(
              "The rows under repeated headings, %s, are read as one table.",
              LineNumbers.of(repeated)));
    }
    Table table =
        blocks.joined(
            writtenOnce.filled(
                rows.build(file.path(), format, header, findings, shape.splitter())));
    return table.with(withoutPadding(table.columns()));
  }

  /** The rows below headings in another order or unit would be read under the wrong ones. */
  private void refuseOtherHeadings(int line, List<Heading> first) {
    List<String> cells = cellsOf(line);
    if (cells.size() != shape.width() || Cell.numbersIn(cells) > 0) {
      return;
    }
    List<String> names = first.stream().map(Heading::key).toList();
    for (int c : shape.numeric()) {
      Heading later = Heading.of(cells.get(c));
      Heading earlier = first.get(c);
      boolean differs =
          later.key().equals(earlier.key())
              ? !later.unit().isEmpty() && !later.unit().equalsIgnoreCase(earlier.unit())
              : names.contains(later.key());
      if (differs && !later.key().isEmpty()) {
        throw new BadInputException(
            format(
                "%s, line %d, begins another table, with '%s' in column %d. Give each table a file"
                    + " of its own, or the same columns and units.",
                file.path(), number(line), cells.get(c), c + 1));
      }
    }
  }

  private int number(int line) {
    return file.numbering().applyAsInt(line);
  }

  private List<Heading> headings(int firstRow) {
    List<Heading> listed = listing.headings();
    if (listed.isEmpty()) {
      return new Headings(shape, file.lines().get(firstRowWithNumbers()))
          .in(file.lines().subList(0, firstRow));
    }
    if (listed.size() != shape.width() && listed.size() != shape.filled().size()) {
      throw new BadInputException(
          format(
              "%s lists %s in its header, but its rows have %d. Put names with blanks in double"
                  + " quotes, or export it again.",
              file.path(), counted(listed.size(), "column"), shape.width()));
    }
    List<Integer> filled = shape.filled();
    return listed.size() == shape.width()
        ? listed
        : IntStream.range(0, shape.width())
            .mapToObj(c -> filled.contains(c) ? listed.get(filled.indexOf(c)) : Heading.NONE)
            .toList();
  }

  /** Drops the columns that only a spare delimiter makes. */
  private List<Column> withoutPadding(List<Column> columns) {
    List<Integer> filled = shape.filled();
    return IntStream.range(0, columns.size())
        .filter(
            c ->
                filled.contains(c)
                    || !columns.get(c).name().isEmpty()
                    || columns.get(c).defined().findAny().isPresent())
        .mapToObj(columns::get)
        .toList();
  }

  private int firstRowWithNumbers() {
    return IntStream.range(listing.end(), file.lines().size())
        .filter(
            line ->
                shape.fitsFirst(cellsOf(line))
                    && (rowsAreStatements || !Header.isStatement(file.lines().get(line))))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file.path()
                        + " has no row whose "
                        + shape.width()
                        + " columns can all be read. Is it the right file?"));
  }

  private List<String> cellsOf(int line) {
    String text = file.lines().get(line);
    return hasCells(text) ? shape.splitter().split(withoutRemark(text)) : List.of();
  }

  /** Lines with cells, evenly spread over the file. */
  private static List<String> sample(List<String> lines) {
    int[] filled =
        IntStream.range(0, lines.size()).filter(line -> hasCells(lines.get(line))).toArray();
    int count = Math.min(RowShape.SAMPLE_LINES, filled.length);
    return LongStream.range(0, count)
        .mapToObj(k -> withoutRemark(lines.get(filled[(int) (k * filled.length / count)])))
        .toList();
  }

  private static String withoutRemark(String line) {
    return line.contains("# ") ? line.replaceFirst("(?<=\\d)\\s+# .*", "") : line;
  }

  private static boolean hasCells(String line) {
    return LineKind.of(line) == LineKind.CELLS;
  }

  private static boolean isTotal(String cell) {
    return !LineKind.beginsWithDigit(cell) && TOTAL.matcher(cell).matches();
  }
}
