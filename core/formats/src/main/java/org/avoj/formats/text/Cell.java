package org.avoj.formats.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.internal.Words;

/** What the text of one cell means. */
final class Cell {
  /** The pattern of a spreadsheet's error code, in several languages. */
  static final String ERROR = "#(?:N/[ADB]|NV\\b|[¡¿]?[\\p{Lu}/0]++[!?])";

  private static final Pattern ERROR_CODE = Pattern.compile(ERROR + "|Err:\\d+");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?nan|n/?a|#n/a|null|none|undef(ined)?|-+|\\*+|-?1\\.#(ind|qnan)0*");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([.,'’ \\u202f])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern FORTRAN = Pattern.compile("[-+]?\\d*\\.\\d*[dD][-+]\\d+");

  /** Room for the greatest double, written out in full. */
  private static final int LONGEST_NUMBER = 350;

  private Cell() {}

  /** A number whose thousands may be marked. A lone point or comma is taken as the decimal mark. */
  static OptionalDouble number(String cell) {
    if (cell.endsWith(",") || cell.length() > LONGEST_NUMBER) {
      return OptionalDouble.empty();
    }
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

  static boolean isError(String cell) {
    return ERROR_CODE.matcher(cell).matches();
  }

  static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }

  static long numbersIn(List<String> row) {
    return row.stream().filter(Cell::isNumber).count();
  }
}
