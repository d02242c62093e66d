package org.avoj.formats.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** What sets off a number's fraction. The other mark may then set off its thousands. */
enum DecimalMark {
  POINT('.'),
  COMMA(',');

  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char mark;

  DecimalMark(char mark) {
    this.mark = mark;
  }

  /** The decimal mark of a number, if a lone point or comma is one. */
  static Optional<DecimalMark> of(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0) {
      return Optional.empty();
    }
    DecimalMark found = number.charAt(last) == POINT.mark ? POINT : COMMA;
    return Optional.of(number.indexOf(found.mark) == last ? found : found.other());
  }

  /** Whether a number, such as 1,200, can be read with either mark. */
  static boolean isOpenIn(String number) {
    int mark = number.length() - ",200".length();
    return mark >= 1
        && mark <= 4
        && number.charAt(mark) < '0'
        && EITHER_WAY.matcher(number).matches();
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}
