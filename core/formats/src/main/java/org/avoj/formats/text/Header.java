package org.avoj.formats.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file states above or beside its data.
 *
 * @param lines the free text, without comment marks
 */
public record Header(List<String> lines, List<Item> items) {
  /**
   * One statement, such as "Datum: 30 m".
   *
   * @param unit as the file spells it, or empty
   */
  public record Item(String key, String value, String unit) {
    public OptionalDouble number() {
      return Cell.number(value);
    }
  }

  private static final Pattern STATEMENT =
      Pattern.compile("(?=[^:=\\p{L}]*+\\p{L})([^:=]*+)[:=]\\s*+(.*)");
  private static final Pattern KEY =
      Pattern.compile("[\\s\"]*\\p{L}([^:=,;\\t(]|\\([^)]*\\))*+[:=]");
  private static final Pattern MEASURE =
      Pattern.compile(
          "([-+]?[\\d.,]*\\d\\.?(?:[eE][-+]?\\d+)?)\\s*(?:[(\\[]([^)\\]]*)[)\\]]|(m|s|\\p{L}[\\p{L}/]+))(?:\\s.*)?");

  /** Takes each "key: value" and "key = value" for an item. */
  public static Header of(List<String> lines) {
    List<String> text =
        lines.stream().map(Header::uncommented).filter(line -> !line.isEmpty()).toList();
    return new Header(text, text.stream().flatMap(Header::itemsIn).toList());
  }

  /** The first item with a value whose whole key matches a pattern, in any letter case. */
  public Optional<Item> find(String keyRegex) {
    Pattern key = Pattern.compile(keyRegex, Pattern.CASE_INSENSITIVE);
    return items.stream()
        .filter(item -> !item.value().isEmpty() && key.matcher(item.key()).matches())
        .findFirst();
  }

  /** A line without its comment mark, and the empty cells that a spreadsheet puts after it. */
  private static String uncommented(String line) {
    return line.replaceFirst("^[\\s\"#!%*]+", "")
        .replaceFirst("(?<![\\s,;\"])[\\s,;\"]+$", "")
        .replace("\"", "");
  }

  /** Reports put several statements on a line, well apart. */
  private static Stream<Item> itemsIn(String line) {
    return Stream.of(
            line.split("(?<=[^\\s:=])(\\s{2,}+|\\t|[,;]\\s+)(?=\\p{L}[\\p{L} .]*[:=])", -1))
        .map(STATEMENT::matcher)
        .filter(Matcher::matches)
        .map(statement -> item(statement.group(1).stripTrailing(), statement.group(2)));
  }

  static Item item(String key, String text) {
    String value = text.replaceFirst("^[,;\\s]+", "");
    Matcher measure = MEASURE.matcher(value);
    return measure.matches() && !key.matches("(?i).*(name|well|uwi)")
        ? new Item(key, measure.group(1), requireNonNullElse(measure.group(2), measure.group(3)))
        : new Item(key, value, unitIn(key));
  }

  /** Brackets in a key may also hold a remark, which is longer than a unit. */
  private static String unitIn(String key) {
    String unit = Heading.of(key).unit();
    return unit.contains(" ") ? "" : unit;
  }

  /** Whether a line begins like "key: value". */
  static boolean isStatement(String line) {
    return KEY.matcher(line).lookingAt();
  }

  /** Whether its words call the times one-way, and none calls them two-way. */
  public boolean saysOneWay() {
    return mentions("(?<!from )((one|1)[ -]?way|owt)(?! wave)")
        && !mentions("(two|2)[ -]?way|twtt?");
  }

  /** Whether the free text holds some words, in any letter case. */
  public boolean mentions(String regex) {
    return lines.stream().anyMatch(Pattern.compile("(?i)\\b(" + regex + ")\\b").asPredicate());
  }
}
