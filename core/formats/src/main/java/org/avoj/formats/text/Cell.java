package org.avoj.formats.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.internal.Words;

/** What the text of one cell means. */
final class Cell {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?nan|n/?a|#n/a|null|none|undef(ined)?|-+|\\*+|-?1\\.#(ind|qnan)0*");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([.,'’ \\u202f])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern FORTRAN = Pattern.compile("[-+]?\\d*\\.\\d*[dD][-+]\\d+");

  private Cell() {}

  /** A number whose thousands may be marked. A lone point or comma is taken as the decimal mark. */
  static OptionalDouble number(String cell) {
    OptionalDouble plain = Words.number(cell.replace(',', '.'));
    if (plain.isPresent()) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      return Words.number(cell.replace(grouped.group(1), "").replace(',', '.'));
    }
    return FORTRAN.matcher(cell).matches() ? Words.number(cell.replaceFirst("[dD]", "e")) : plain;
  }

  static boolean isNumber(String cell) {
    return number(cell).isPresent();
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }

  static long numbersIn(List<String> row) {
    return row.stream().filter(Cell::isNumber).count();
  }
}
