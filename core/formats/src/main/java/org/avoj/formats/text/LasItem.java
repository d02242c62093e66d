package org.avoj.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.survey.unit.Unit;

/** A header line of a LAS file: MNEMONIC.UNIT VALUE : DESCRIPTION {FORMAT} | ASSOCIATION. */
record LasItem(String mnemonic, String unit, String value, String description) {
  /** The colons of a time of day end no value. */
  private static final Pattern COLON = Pattern.compile("(?<!\\d):|:(?![0-5]\\d\\b)");

  private static final Pattern DOTTED = Pattern.compile("\\.?\\s*([^.]+?)\\s*\\.(\\S*)(.*)");
  private static final Pattern UNDOTTED =
      Pattern.compile("(\\w[^.\\s]*)()(\\s[^.]*|\\s+[-+]?\\d+\\.\\d+\\s*|)");

  /** Tolerates a stray dot before the mnemonic, and none after it. */
  static Optional<LasItem> parse(String line) {
    String[] halves = COLON.split(line, 2);
    String description =
        halves.length > 1
            ? halves[1].replaceFirst("\\s*(\\{[^}]*\\}\\s*)?(\\|.*)?$", "").strip()
            : "";
    boolean mayLackDot = halves.length > 1 || !line.contains(" ");
    return (mayLackDot ? Stream.of(UNDOTTED, DOTTED) : Stream.of(DOTTED))
        .map(pattern -> pattern.matcher(halves[0]))
        .filter(Matcher::matches)
        .findFirst()
        .map(item -> new LasItem(item.group(1), item.group(2), item.group(3).strip(), description));
  }

  /** The item as a curve. A blank after the dot puts the unit in the value's place. */
  Heading heading() {
    return Heading.of(mnemonic, unit.isEmpty() && isUnit(value) ? value : unit)
        .described(description);
  }

  /** The item as a statement. With no blank after the dot, the value is in the unit's place. */
  Header.Item statement() {
    String key = mnemonic.toUpperCase(Locale.ROOT);
    boolean hasUnit =
        isUnit(unit) || (!unit.isEmpty() && Cell.isNumber(value) && !key.equals("WELL"));
    return hasUnit
        ? new Header.Item(key, value, unit)
        : Header.item(key, (unit + " " + value).strip());
  }

  /** LAS 1.2 puts a label before the colon, and a well's particulars after it. */
  LasItem asOfVersion1() {
    return Cell.isNumber(value)
            || description.isEmpty()
            || description.matches("(?i)well( name)?|unique well id.*")
        ? this
        : new LasItem(mnemonic, unit, description, value);
  }

  private static boolean isUnit(String text) {
    return Unit.parse(text, List.of(Unit.values())).isPresent();
  }
}
