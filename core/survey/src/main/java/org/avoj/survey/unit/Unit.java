package org.avoj.survey.unit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Units of measure, with the ways in which files spell them. */
public enum Unit {
  MILLISECONDS("ms", 1, "ms(ecs?)?|milli-?sec(ond)?s?"),
  SECONDS("s", 1000, "s|sec(ond)?s?"),
  MICROSECONDS("us", 0.001, "[uµμ]s(ec)?|microseconds?"),
  METRES("m", 1, "m|mtrs?|met(er|re)s?"),
  FEET("ft", Unit.FOOT, "f|ft\\.?|feet|foot|(ft|feet|foot)_?us|us_?(survey)?_?(ft|feet|foot)"),
  KILOMETRES("km", 1000, "km|kilomet(er|re)s?"),
  CENTIMETRES("cm", 0.01, "cm|centimet(er|re)s?"),
  MILLIMETRES("mm", 0.001, "mm|millimet(er|re)s?"),
  INCHES("in", Unit.FOOT / 12, "in|inch(es)?"),
  TENTHS_OF_AN_INCH("0.1in", Unit.FOOT / 120, "0?\\.1in(ch)?"),
  METRES_PER_SECOND("m/s", 1, "(m|met(er|re)s?)(/|per|p)s(ec(ond)?)?|m[.*]?s\\^?-1"),
  KILOMETRES_PER_SECOND("km/s", 1000, "km[/p]s(ec)?|km[.*]?s\\^?-1"),
  FEET_PER_SECOND("ft/s", Unit.FOOT, "(f|ft|feet)(/|per|p)s(ec(ond)?)?"),
  MICROSECONDS_PER_FOOT(
      "us/ft", 1e6 * Unit.FOOT, "([uµμ]|micro)s(ec(onds?)?)?(/|per|p)?(f|ft|foot|feet)"),
  MICROSECONDS_PER_METRE("us/m", 1e6, "([uµμ]|micro)s(ec(onds?)?)?(/|per|p)?(m|met(er|re))"),
  GRAMS_PER_CC("g/cm3", 1, "(g|gm|gr|grams?)[/p]?(cc|c3|cm(\\^|\\*\\*)?[3³]|cm-3|cm|ml)|sg"),
  KILOGRAMS_PER_CUBIC_METRE("kg/m3", 0.001, "kg?/?m(\\^|\\*\\*|-)?[3³]");

  /** The international foot, in metres. */
  public static final double FOOT = 0.3048;

  public static final List<Unit> TIMES = List.of(MILLISECONDS, SECONDS, MICROSECONDS);
  public static final List<Unit> LENGTHS =
      List.of(METRES, FEET, KILOMETRES, CENTIMETRES, MILLIMETRES, INCHES, TENTHS_OF_AN_INCH);
  public static final List<Unit> SPEEDS =
      List.of(
          METRES_PER_SECOND,
          KILOMETRES_PER_SECOND,
          FEET_PER_SECOND,
          MICROSECONDS_PER_FOOT,
          MICROSECONDS_PER_METRE);
  public static final List<Unit> DENSITIES = List.of(GRAMS_PER_CC, KILOGRAMS_PER_CUBIC_METRE);

  private final String symbol;
  private final double factor;
  private final Pattern spellings;

  Unit(String symbol, double factor, String spellings) {
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = Pattern.compile(spellings);
  }

  /** The one of some units that a text spells. */
  public static Optional<Unit> parse(String text, List<Unit> among) {
    String bare = text.toLowerCase(Locale.ROOT).replace(" ", "");
    return among.stream().filter(unit -> unit.spellings.matcher(bare).matches()).findFirst();
  }

  public boolean isSlowness() {
    return this == MICROSECONDS_PER_FOOT || this == MICROSECONDS_PER_METRE;
  }

  /** Converts a value in this unit to milliseconds, metres, m/s or g/cm³. */
  public double convert(double value) {
    return isSlowness() ? factor / value : factor * value;
  }

  /** Converts a value to this unit from milliseconds, metres, m/s or g/cm³. */
  public double express(double value) {
    return isSlowness() ? factor / value : value / factor;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
