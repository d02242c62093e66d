package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFile.Line;
import org.avoj.formats.text.TextFormat;

/** Tops typed with single blanks, whose names have blanks too: "Top Heimdal 2153.5". */
final class UnquotedTops {
  static final TextFormat<Table> FORMAT =
      new TextFormat<>("List of tops", UnquotedTops::isIn, (file, findings) -> read(file));

  private static final String NUMBER = "-?\\d+(\\.\\d+)?";
  private static final List<String> NO_HEADINGS = List.of("Surface", "Depth");

  private UnquotedTops() {}

  /**
   * A row has more words than there are columns, and the other columns are a well's name and
   * numbers.
   */
  private static boolean isIn(TextFile file) {
    List<String> lines =
        file.head().stream().filter(UnquotedTops::isContent).map(String::strip).toList();
    if (lines.size() < 2 || lines.stream().anyMatch(line -> line.matches(".*([\\t,;:\"]|  ).*"))) {
      return false;
    }
    Optional<List<String>> headings = headings(lines.get(0));
    String row = headings.isPresent() ? "(.* )?" + NUMBER + "( .*)?" : "\\p{L}[^.]*? " + NUMBER;
    int width = headings.orElse(NO_HEADINGS).size();
    List<String> rows = lines.subList(headings.isPresent() ? 1 : 0, lines.size());
    return rows.stream()
            .allMatch(
                line -> line.matches(row) || (headings.isPresent() && lacksNumbers(words(line))))
        && rows.stream()
            .anyMatch(line -> line.matches(".*\\p{L} \\p{L}.*") && words(line).size() > width);
  }

  private static Table read(TextFile file) {
    List<Line> content = file.numbered().filter(line -> isContent(line.text())).toList();
    Optional<List<String>> stated = headings(content.get(0).text());
    List<String> headings = stated.orElse(NO_HEADINGS);
    Stream<Line> comments = file.numbered().filter(line -> !isContent(line.text()));
    Stream<Line> heading = Stream.of(content.get(0).with(String.join("\t", headings)));
    Stream<Line> rows =
        content.stream()
            .skip(stated.isPresent() ? 1 : 0)
            .map(line -> line.with(tabbed(words(line.text()), headings)));
    return Table.of(file.rewritten(Stream.concat(comments, Stream.concat(heading, rows))));
  }

  /** The words to spare belong to the name. */
  private static String tabbed(List<String> words, List<String> headings) {
    int name = headings.stream().map(Tops::isHeadingOfNames).toList().indexOf(true);
    if (lacksNumbers(words)) {
      return "\t".repeat(name) + String.join(" ", words) + "\t".repeat(headings.size() - name - 1);
    }
    int spare = words.size() - headings.size();
    return IntStream.range(0, words.size())
        .mapToObj(k -> (k == 0 ? "" : k > name && k <= name + spare ? " " : "\t") + words.get(k))
        .collect(joining());
  }

  private static Optional<List<String>> headings(String line) {
    return Optional.of(words(line.replaceAll(" (?=[(\\[])", "")))
        .filter(
            words ->
                lacksNumbers(words)
                    && words.stream().filter(Tops::isHeadingOfNames).count() == 1
                    && words.stream()
                        .map(WellTable::letters)
                        .anyMatch(word -> word.matches("md|tvd.*|depth"))
                    && words.stream().noneMatch(word -> word.matches("(?i)x|inline|dt|vp")));
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split(" "));
  }

  private static boolean isContent(String line) {
    return !line.isBlank() && !line.strip().startsWith("#");
  }

  private static boolean lacksNumbers(List<String> words) {
    return words.stream().noneMatch(word -> word.matches(NUMBER));
  }
}
