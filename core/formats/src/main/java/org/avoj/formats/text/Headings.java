package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.survey.unit.Unit;

/** Finds the names and units of a table's columns in the lines above its rows. */
record Headings(RowShape shape, String firstRow) {
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|deg.*|rad(ians?)?|°|%|-+|g?api|unitless|none|frac|dec|ohm.?m|[a-z]{1,3}/\\S+");
  private static final Pattern LEAD =
      Pattern.compile("(?i)^ *(?:[#!%]+|//)?(?:\\s*(?:columns?|fields|format|units)\\s*[:=])?");

  /** A heading among blanks: a word or a well-known phrase, and perhaps a unit. */
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)(?:\"[^\"]*\"|(?:one|two)[ -]way(?: travel)? time|(?:measured|(?:true )?vertical)"
              + " depths?|(?:interval|average|rms|stacking) velocity|(?:well|curve)"
              + " name|[^\\s(\\[]+)(?:\\s*[(\\[][^)\\]]*[)\\]]|"
              + " (?:m|ft|m?s|deg|\\w+/\\w+)(?!\\S))?");

  /** A unit and its datum, which are one cell among blanks. */
  private static final Pattern DATUM =
      Pattern.compile("(?i)(?<!\\S)(m|ft) (md|tvd|r?kb|b?rt|ss|msl)\\w*(?!\\S)");

  private static final int MOST_STACKED_LINES = 3;

  /** A comment may hold the headings, or stand below them and happen to have as many words. */
  List<Heading> in(List<String> preamble) {
    List<Heading> last = lastIn(preamble);
    List<Heading> uncommented =
        lastIn(preamble.stream().filter(line -> LineKind.of(line) != LineKind.COMMENT).toList());
    return measures(uncommented) > measures(last) ? uncommented : last;
  }

  private static long measures(List<Heading> headings) {
    return headings.stream().filter(Heading::isOfMeasure).count();
  }

  /** The last line with a cell for each column holds the names; a line of units may follow it. */
  private List<Heading> lastIn(List<String> preamble) {
    List<String> none = Collections.nCopies(shape.width(), "");
    List<String> units = none;
    for (int n = preamble.size() - 1; n >= 0; n--) {
      String line = withoutLead(preamble.get(n));
      if (!mayBeHeadings(line)) {
        continue;
      }
      Optional<List<String>> asUnits = units.equals(none) ? units(line) : Optional.empty();
      Optional<List<String>> names =
          cells(line).filter(row -> 2 * Cell.numbersIn(row) < row.size());
      if (asUnits.isPresent()) {
        units = asUnits.get();
      } else if (names.isPresent()) {
        return headings(stacked(names.get(), preamble.subList(0, n)), units);
      }
    }
    return headings(none, units);
  }

  /** Blanks take the place of a comment mark, so that the words stay over their columns. */
  private static String withoutLead(String line) {
    return LEAD.matcher(line).replaceFirst(lead -> " ".repeat(lead.group().length()));
  }

  private static boolean mayBeHeadings(String line) {
    return line.chars().anyMatch(Character::isLetter) && !Header.isStatement(line);
  }

  /** A fixed-width report breaks long names over several lines. */
  private List<String> stacked(List<String> lowest, List<String> above) {
    List<String> names = new ArrayList<>(lowest);
    if (shape.splitter() instanceof Ruler ruler) {
      for (int n = above.size() - 1; n >= 0 && n > above.size() - MOST_STACKED_LINES; n--) {
        String line = withoutLead(above.get(n));
        if (!mayBeHeadings(line) || !ruler.aligns(line) || Delimiter.GAPS.split(line).size() < 2) {
          break;
        }
        List<String> upper = ruler.split(line);
        IntStream.range(0, names.size())
            .forEach(c -> names.set(c, (upper.get(c) + " " + names.get(c)).strip()));
      }
    }
    return names;
  }

  /** Among blanks, a column without a unit leaves no cell. */
  private Optional<List<String>> units(String line) {
    Optional<List<String>> cells =
        shape.splitter().showsEmptyCells() ? cells(line) : Optional.empty();
    List<String> words = Delimiter.BLANKS.split(DATUM.matcher(line).replaceAll("\"$0\""));
    return cells
        .or(() -> spread(words, shape.filled()))
        .or(() -> spread(words, shape.numeric()))
        .or(
            () ->
                Optional.of(Ruler.ofRow(firstRow).split(line))
                    .filter(
                        row ->
                            row.size() == shape.width()
                                && words.stream().allMatch(Headings::isUnit)))
        .filter(Headings::areUnits);
  }

  /** Whether most of the filled cells are units. */
  static boolean areUnits(List<String> row) {
    return 2 * row.stream().filter(Headings::isUnit).count()
        > row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private Optional<List<String>> cells(String line) {
    List<String> cut = new ArrayList<>(shape.splitter().split(line));
    while (cut.size() > shape.width() && cut.get(cut.size() - 1).isEmpty()) {
      cut.remove(cut.size() - 1);
    }
    List<String> phrases =
        PHRASE.matcher(line).results().map(match -> Delimiter.unquoted(match.group())).toList();
    return Stream.of(
            shape.splitter().showsEmptyCells() ? cut : List.<String>of(),
            Delimiter.GAPS.split(line),
            Delimiter.COMMA.split(line),
            phrases,
            Delimiter.BLANKS.split(line))
        .flatMap(
            cells ->
                (cells.size() == shape.width() ? Optional.of(cells) : spread(cells, shape.filled()))
                    .stream())
        .findFirst();
  }

  /** Puts cells into some columns, if there is one for each. */
  private Optional<List<String>> spread(List<String> cells, List<Integer> columns) {
    return cells.size() != columns.size()
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, shape.width())
                .mapToObj(c -> columns.contains(c) ? cells.get(columns.indexOf(c)) : "")
                .toList());
  }

  private static List<Heading> headings(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(c -> heading(names.get(c), units.get(c)))
        .toList();
  }

  private static Heading heading(String name, String unit) {
    Heading named = Heading.of(name);
    return unit.isEmpty() || (Cell.isMissing(unit) && !named.unit().isEmpty())
        ? named
        : Heading.of(named.name(), unit);
  }

  private static boolean isUnit(String cell) {
    return OTHER_UNIT.matcher(cell).matches()
        || Unit.parse(
                cell.replaceFirst("(?i)(?<=^m|^ft) ?(md|tvd|r?kb|b?rt|ss|msl)\\w*$", ""),
                List.of(Unit.values()))
            .isPresent();
  }
}
