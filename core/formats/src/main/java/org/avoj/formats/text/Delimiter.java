package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.List;

/** What separates the cells of a line. Double quotes protect a cell. */
enum Delimiter implements Splitter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  /** Two blanks or more, so that a cell may hold single ones. */
  GAPS(' '),
  BLANKS(' ');

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  @Override
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean begun = false;
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (!quoted && separatesAt(line, i))) {
        if (begun || showsEmptyCells()) {
          cells.add(unquoted(line.substring(start, i)));
        }
        start = i + 1;
        begun = false;
      } else if (!isBlank(line.charAt(i))) {
        // A quote inside a bare cell is a sign for inches.
        quoted ^= line.charAt(i) == '"' && (!begun || quoted || line.charAt(i - 1) == '"');
        begun = true;
      }
    }
    return cells;
  }

  @Override
  public boolean showsEmptyCells() {
    return mark != ' ';
  }

  static String unquoted(String text) {
    String cell = text.replace('\u00a0', ' ').strip();
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }

  private boolean separatesAt(String line, int i) {
    char c = line.charAt(i);
    return switch (this) {
      case BLANKS -> isBlank(c);
      case GAPS ->
          c == '\t' || (isBlank(c) && i + 1 < line.length() && isBlank(line.charAt(i + 1)));
      default -> c == mark;
    };
  }

  private static boolean isBlank(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || c == '\u00a0');
  }
}
