package org.avoj.formats.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.survey.unit.Unit;

/**
 * What a file says of one column. Each part may be empty.
 *
 * @param unit as the file spells it, without brackets
 */
public record Heading(String name, String unit, String description) {
  static final Heading NONE = new Heading("", "", "");

  /** Longer text is prose, on which the patterns would be slow. */
  private static final int LONGEST = 200;

  private static final Pattern BRACKETED =
      Pattern.compile("(.+?)[\\s_]*[(\\[]([^()\\[\\]]*)[)\\]]\\s*(.*)");

  /** Words that say which depth or time is meant, and stand where a unit might. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)(?:(?<=^m|^ft)|\\b)((?:md|tvd)(?:ss|kb|rkb|rt|brt|df|msl)?|twt|owt|r?kb|b?rt|msl|ss|rms|interval|average|below|(?:one|two)[-"
              + " ]?way)\\b");

  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?i)(.+?)[\\s_.,-]+(?:in[\\s_])?((?:k?m|ft|us|g|kg)_(?:s|sec|ft|m|cc|cm3|m3)|[^\\s_]+)");
  private static final Pattern PREFIXED = Pattern.compile("(m|ft|ms)(MD|TVD(?:SS)?|TWT|OWT)");
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i).*(dep|md|tvd|east|north|elev|offset|kb|thick).*|top|d?[xyz]|.*[ _][xyz]");
  private static final Pattern TIME = Pattern.compile("(?i).*(time|twt|owt).*|t0?|z|tt");
  private static final Pattern SPEED = Pattern.compile("(?i)v(?!ert).*|.*vel.*");

  /** Finds the unit in "TWT (ms)", "Depth [m MD]", "Depth_ft", "mMD" and the like. */
  static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading(text.strip(), "", "");
    }
    Matcher prefixed = PREFIXED.matcher(text.strip());
    if (prefixed.matches()) {
      return of(prefixed.group(2), prefixed.group(1));
    }
    Matcher bracketed = BRACKETED.matcher(text.strip().replace('（', '(').replace('）', ')'));
    return bracketed.matches()
        ? of((bracketed.group(1) + " " + bracketed.group(3)).strip(), bracketed.group(2))
        : of(text, "");
  }

  /** The heading of a name and a unit that stand apart. Without a unit, the name may end in one. */
  static Heading of(String name, String unit) {
    String bare = unit.replaceAll("[\\[\\]()]", "").strip();
    String qualified =
        Stream.concat(
                Stream.of(name.strip()), QUALIFIER.matcher(bare).results().map(MatchResult::group))
            .collect(joining(" "));
    String rest = QUALIFIER.matcher(bare).replaceAll("").replaceAll("^[\\s,-]+|[\\s,-]+$", "");
    return new Heading(qualified, rest.isEmpty() ? unitEnding(name.strip()) : rest, "");
  }

  /** A name without the unit in which it may end. */
  static String stem(String name) {
    return unitEnding(name).isEmpty() ? name : SUFFIX.matcher(name).replaceFirst("$1");
  }

  Heading described(String text) {
    return new Heading(name, unit, text.strip());
  }

  /** A single letter is a unit only after a name that it suits: VEL_S and RHOB_M have none. */
  private static String unitEnding(String name) {
    Matcher parts = SUFFIX.matcher(name);
    if (name.length() > LONGEST || !parts.matches()) {
      return "";
    }
    String stem = parts.group(1);
    String ending = parts.group(2).replace('_', '/');
    return switch (ending.toLowerCase(Locale.ROOT)) {
      case "m" -> LENGTH.matcher(stem).matches() ? ending : "";
      case "s" -> TIME.matcher(stem).matches() ? ending : "";
      case "ms" -> SPEED.matcher(stem).matches() && !TIME.matcher(stem).matches() ? "m/s" : ending;
      case "f", "in", "us" -> "";
      default -> Unit.parse(ending, List.of(Unit.values())).isPresent() ? ending : "";
    };
  }

  /** The letters and digits of the name, without the count that marks a repeated one, as MD.1. */
  String key() {
    return stem(name).toLowerCase(Locale.ROOT).replaceAll("\\.\\d$|[^\\p{L}\\d]", "");
  }

  /** Whether it has a unit, or the name of a length, a time or a speed. */
  boolean isOfMeasure() {
    return name.length() <= LONGEST
        && (Unit.parse(unit, List.of(Unit.values())).isPresent()
            || Stream.of(LENGTH, TIME, SPEED).anyMatch(kind -> kind.matcher(name).matches()));
  }

  /** Whether the column holds names, even where they are all digits. */
  boolean isOfNames() {
    return name.matches("(?i)(well(bore)?|horizon|surface|marker)?[ _]?name|well(bore)?|uwi");
  }

  Column over(double[] values, List<String> labels) {
    return new Column(name, unit, description, values, labels);
  }
}
