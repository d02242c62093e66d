package org.avoj.formats.text;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  private static final int SAMPLE_LINES = 200;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|average|mean");

  /** The error codes of a spreadsheet also begin with #. */
  private static final Pattern COMMENT = Pattern.compile("\\s*\"?(#(?!N/A|[A-Z/0]+[!?])|[!%]|//)");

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
      TextFile file, String format, ListedHeadings.Listing listing, Findings findings) {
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
    int firstRow = firstRow();
    Header header =
        Header.of(
            Stream.concat(
                    lines.stream().limit(firstRow),
                    lines.stream().skip(firstRow).filter(DelimitedReader::isComment))
                .toList());
    List<Heading> headings = headings(firstRow);
    SideBySide blocks = SideBySide.of(headings);
    TableBuilder rows =
        new TableBuilder(headings, shape.sample(), Nulls.statedIn(header, findings));
    if (firstRow > 1 && isSpoiltRow(firstRow - 1)) {
      rows.skip(number(firstRow - 1));
    } else {
      misfitsAbove(firstRow).forEach(line -> rows.skip(number(line)));
    }
    for (int line = firstRow; line < lines.size(); line++) {
      List<String> cells = blocks.padded(cellsOf(line));
      if (shape.fits(cells) && !isTotal(cells.get(0))) {
        rows.add(number(line), cells);
      } else if (!cells.isEmpty()) {
        rows.skip(number(line));
      }
    }
    Table table =
        blocks.joined(rows.build(file.path(), format, header, findings, shape.splitter()));
    return table.with(withoutPadding(table.columns()));
  }

  private int number(int line) {
    return file.numbering().applyAsInt(line);
  }

  private List<Heading> headings(int firstRow) {
    List<Heading> listed = listing.headings();
    if (listed.isEmpty()) {
      return new Headings(shape, file.lines().get(firstRow)).in(file.lines().subList(0, firstRow));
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

  /** Short rows and rows without numbers may come first, if the headings stand above them. */
  private int firstRow() {
    int numbered = firstRowWithNumbers();
    int first = numbered;
    while (first > listing.end()
        && (shape.lacksOnlyNumbers(cellsOf(first - 1)) || shape.endsEarly(cellsOf(first - 1)))) {
      first--;
    }
    return first > 0 && cellsOf(first - 1).size() == shape.width() ? first : numbered;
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

  /** A row with too much text to begin the table, which would otherwise pass for a title. */
  private boolean isSpoiltRow(int line) {
    List<String> cells = cellsOf(line);
    return line >= listing.end()
        && cells.size() == shape.width()
        && shape.fits(cells)
        && Cell.isNumber(cells.get(shape.numeric().get(0)))
        && !Header.isStatement(file.lines().get(line));
  }

  /** Rows of the wrong width between the headings and the first that fits. */
  private IntStream misfitsAbove(int firstRow) {
    int first = firstRow;
    while (first > listing.end() && Cell.numbersIn(cellsOf(first - 1)) > 2) {
      first--;
    }
    boolean underHeadings = first > 0 && cellsOf(first - 1).size() == shape.width();
    return IntStream.range(underHeadings ? first : firstRow, firstRow);
  }

  private List<String> cellsOf(int line) {
    String text = file.lines().get(line);
    return hasCells(text) ? shape.splitter().split(withoutRemark(text)) : List.of();
  }

  /** Lines with cells, evenly spread over the file. */
  private static List<String> sample(List<String> lines) {
    int[] filled =
        IntStream.range(0, lines.size()).filter(line -> hasCells(lines.get(line))).toArray();
    int count = Math.min(SAMPLE_LINES, filled.length);
    return LongStream.range(0, count)
        .mapToObj(k -> withoutRemark(lines.get(filled[(int) (k * filled.length / count)])))
        .toList();
  }

  private static String withoutRemark(String line) {
    return line.contains("# ") ? line.replaceFirst("(?<=\\d)\\s+# .*", "") : line;
  }

  private static boolean hasCells(String line) {
    return beginsWithDigit(line) || (!isBlank(line) && !isComment(line) && !Ruler.isRule(line));
  }

  private static boolean isTotal(String cell) {
    return !beginsWithDigit(cell) && TOTAL.matcher(cell).matches();
  }

  /** Most rows do, after any blanks and sign, and so need not be matched against patterns. */
  private static boolean beginsWithDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ' && c != '\t' && c != '-') {
        return c >= '0' && c <= '9';
      }
    }
    return false;
  }

  /** Spreadsheets write an empty row as its delimiters. */
  private static boolean isBlank(String line) {
    return line.chars()
        .allMatch(c -> c <= ' ' || Character.isWhitespace(c) || c == ',' || c == ';' || c == '"');
  }

  private static boolean isComment(String line) {
    return !beginsWithDigit(line) && COMMENT.matcher(line).lookingAt();
  }
}
