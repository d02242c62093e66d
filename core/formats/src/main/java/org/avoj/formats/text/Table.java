package org.avoj.formats.text;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.survey.finding.Findings;

/**
 * Columns of equal length, as a {@link TableBuilder} gathers them from a file.
 *
 * @param format the name of the container that held them
 * @param lines for each row, the number of its line in the file
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
public record Table(
    Path path, String format, List<Column> columns, int[] lines, Header header, Findings findings) {
  /** The format of a table that has no signature. */
  public static final String PLAIN = "Text table";

  /** The headings of map coordinates. */
  public static final List<String> X_NAMES =
      List.of("x", "easting", "east", "cdpx", "xcoord", "xcoordinate", "utmx", "xutm");

  public static final List<String> Y_NAMES =
      List.of("y", "northing", "north", "cdpy", "ycoord", "ycoordinate", "utmy", "yutm");

  private static final List<TextFormat<Table>> FORMATS =
      List.of(
          LasReader.FORMAT,
          ListedHeadings.PETREL,
          ListedHeadings.EARTHVISION,
          ListedHeadings.OPENDTECT);

  public static Table read(Path path) {
    return of(TextFile.read(path));
  }

  /** Reads a table in the format whose signature the file has, or else as delimited text. */
  public static Table of(TextFile file) {
    Findings findings = new Findings();
    return TextFormat.recognise(file, FORMATS)
        .map(format -> format.read(file, findings))
        .orElseGet(() -> DelimitedReader.read(file, PLAIN, ListedHeadings.Listing.NONE, findings));
  }

  public boolean las() {
    return format.equals(LasReader.FORMAT.name());
  }

  public int rows() {
    return lines.length;
  }

  /** This table with other columns, which have the same rows. */
  public Table with(List<Column> others) {
    return with(others, lines);
  }

  Table with(List<Column> others, int[] theirLines) {
    return new Table(path, format, others, theirLines, header, findings);
  }

  /** Some of the rows, in the order given. */
  public Table only(List<Integer> rows) {
    return with(
        columns.stream().map(column -> column.only(rows)).toList(),
        rows.stream().mapToInt(row -> lines[row]).toArray());
  }

  /** The column with the earliest of some names that has any value. */
  public Optional<Column> find(String... names) {
    return all(names).findFirst();
  }

  /** The columns with any of some names and any value, in the order of the names. */
  public Stream<Column> all(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                columns.stream()
                    .filter(c -> c.isCalled(name) && c.defined().findAny().isPresent()));
  }

  public Optional<Column> x() {
    return find(X_NAMES.toArray(String[]::new));
  }

  public Optional<Column> y() {
    return find(Y_NAMES.toArray(String[]::new));
  }

  /** The columns that hold numbers. */
  public List<Column> numeric() {
    return columns.stream().filter(column -> column.labels().isEmpty()).toList();
  }

  public boolean hasNames() {
    return columns.stream().anyMatch(column -> !column.name().isEmpty());
  }

  /** The columns with numbers that are none of some, by name or else by their place. */
  public List<String> namesBesides(List<Column> used) {
    return IntStream.range(0, columns.size())
        .filter(
            c -> !used.contains(columns.get(c)) && columns.get(c).defined().findAny().isPresent())
        .mapToObj(
            c -> columns.get(c).name().isEmpty() ? "column " + (c + 1) : columns.get(c).name())
        .toList();
  }

  /** Where some rows are in the file, as in "the first at line 2, and then 5, 7-9". */
  public String linesOf(IntStream rows) {
    return LineNumbers.of(
        rows.map(row -> lines[row]).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** The sentence that ends a complaint about a missing column. */
  public String inventory() {
    return hasNames()
        ? columns.stream().map(Column::name).collect(joining(", ", "It has: ", "."))
        : "Its " + counted(columns.size(), "column") + " have no names.";
  }

  /** Whether a mere "Time" is one-way: the header says so, and does not mean another column. */
  public boolean timeIsOneWay() {
    return header.saysOneWay()
        && columns.stream().noneMatch(column -> column.name().matches("(?i).*(owt|way).*"));
  }
}
