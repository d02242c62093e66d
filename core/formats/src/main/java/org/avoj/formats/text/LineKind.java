package org.avoj.formats.text;

import java.util.regex.Pattern;

/** What a line is by itself. Only one with cells can be a row. */
enum LineKind {
  BLANK,
  COMMENT,
  RULE,
  CELLS;

  /** The error codes of a spreadsheet also begin with #, as does a number too wide for its cell. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("\\s*+\"?(?!" + Cell.ERROR + "|#{3,}+\"?[,;|\\t] ?\"?[-+]?\\d)([#!%]|//)");

  static LineKind of(String line) {
    if (beginsWithDigit(line)) {
      return CELLS;
    }
    if (isBlank(line)) {
      return BLANK;
    }
    if (COMMENT_MARK.matcher(line).lookingAt()) {
      return COMMENT;
    }
    return Ruler.isRule(line) ? RULE : CELLS;
  }

  /** Most rows do, after any blanks and sign, and so need not be matched against patterns. */
  static boolean beginsWithDigit(String text) {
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
}
