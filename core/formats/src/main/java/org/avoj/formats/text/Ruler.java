package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts the lines of a fixed-width report: each word goes to the column that it lies nearest. */
record Ruler(List<Span> spans) implements Splitter {
  /** The characters from one index up to another. */
  record Span(int start, int end) {
    /** Negative for spans that lie apart. */
    int overlap(Span other) {
      return Math.min(end, other.end) - Math.max(start, other.start);
    }
  }

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
  private static final Pattern DASHES = Pattern.compile("[-=_]{2,}");

  /** Whether a line is only drawn across the page. */
  static boolean isRule(String line) {
    return line.chars().allMatch(c -> "-=_+|# \t".indexOf(c) >= 0) && DASHES.matcher(line).find();
  }

  /** A column for each run of dashes in a rule. */
  static Ruler ofRule(String rule) {
    return new Ruler(spans(DASHES, rule));
  }

  /** A column for each word of a row. */
  static Ruler ofRow(String row) {
    return new Ruler(spans(WORD, row));
  }

  @Override
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>(Collections.nCopies(spans.size(), ""));
    for (Span word : spans(WORD, line)) {
      int column = spans.indexOf(Collections.max(spans, Comparator.comparingInt(word::overlap)));
      cells.set(
          column,
          (cells.get(column) + " " + Delimiter.unquoted(line.substring(word.start(), word.end())))
              .strip());
    }
    return cells;
  }

  @Override
  public boolean showsEmptyCells() {
    return true;
  }

  /** Whether no word runs from one column into another, as those of a title do. */
  boolean aligns(String line) {
    return spans(WORD, line).stream()
        .allMatch(word -> spans.stream().filter(span -> span.overlap(word) > 0).count() <= 1);
  }

  private static List<Span> spans(Pattern pattern, String line) {
    return pattern
        .matcher(line)
        .results()
        .map(match -> new Span(match.start(), match.end()))
        .toList();
  }
}
