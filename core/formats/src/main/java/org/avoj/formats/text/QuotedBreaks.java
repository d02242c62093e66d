package org.avoj.formats.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.text.TextFile.Line;

/** Puts on one line each row that a line break inside a quoted cell spreads over several. */
final class QuotedBreaks {
  private static final int MOST_LINES = 50;
  private static final String SEPARATORS = ",;|\t ";

  private QuotedBreaks() {}

  /** A joined row keeps the number of its first line. */
  static TextFile joined(TextFile file) {
    List<String> lines = file.lines();
    if (IntStream.range(0, lines.size()).allMatch(line -> lastOfRow(lines, line) == line)) {
      return file;
    }
    Stream.Builder<Line> rows = Stream.builder();
    int first = 0;
    while (first < lines.size()) {
      int last = lastOfRow(lines, first);
      rows.add(file.line(first).with(String.join(" ", lines.subList(first, last + 1))));
      first = last + 1;
    }
    return file.rewritten(rows.build());
  }

  /** A stray quote or a ditto mark must not swallow the rows below it. */
  private static int lastOfRow(List<String> lines, int first) {
    String opening = lines.get(first);
    if (!endsInQuotes(opening, false) || LineKind.of(opening) == LineKind.COMMENT) {
      return first;
    }
    for (int line = first + 1; line < Math.min(lines.size(), first + MOST_LINES); line++) {
      if (beginsAlike(opening, lines.get(line))) {
        break;
      }
      if (!endsInQuotes(lines.get(line), true)) {
        return line;
      }
    }
    return first;
  }

  /** Whether, up to any quote, a line has as many separators and numbers as the opening one. */
  private static boolean beginsAlike(String opening, String line) {
    String before = opening.substring(0, opening.lastIndexOf('"'));
    int quote = line.lastIndexOf('"');
    String inside = quote < 0 ? line : line.substring(0, quote);
    return Stream.of(Delimiter.values())
        .anyMatch(
            delimiter -> {
              List<String> own = delimiter.split(before);
              List<String> other = delimiter.split(inside);
              long numbers = Cell.numbersIn(other);
              return other.size() >= Math.max(2, own.size())
                  && numbers >= Math.max(1, Cell.numbersIn(own))
                  && (Cell.numbersIn(own) > 0 || (before.isBlank() && numbers > 1));
            });
  }

  private static boolean endsInQuotes(String line, boolean beginsInQuotes) {
    boolean quoted = beginsInQuotes;
    int closed = -2;
    for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
      if (quoted) {
        quoted = false;
        closed = i;
      } else {
        quoted = i == 0 || i == closed + 1 || SEPARATORS.indexOf(line.charAt(i - 1)) >= 0;
      }
    }
    return quoted;
  }
}
