package org.avoj.formats.text;

import java.util.ArrayList;
import java.util.List;

/** What separates the cells of a line. Double quotes protect a cell. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BLANKS(' ');

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : mark;
      if (c == '"') {
        quoted = !quoted;
      } else if (i < line.length() && (quoted || !separates(c))) {
        cell.append(c);
      } else if (this != BLANKS || !cell.isEmpty()) {
        cells.add(cell.toString().replace('\u00a0', ' ').strip());
        cell.setLength(0);
      }
    }
    return cells;
  }

  private boolean separates(char c) {
    return this == BLANKS ? Character.isWhitespace(c) || c == '\u00a0' : c == mark;
  }
}
