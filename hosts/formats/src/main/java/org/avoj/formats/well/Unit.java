package org.avoj.formats.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units of log curves, with the ways in which files spell them. */
enum Unit {
  METRES("m", 1, "m|met(er|re)s?"),
  FEET("ft", 0.3048, "f|ft|feet|foot"),
  METRES_PER_SECOND("m/s", 1, "m/s(ec)?|ms-1"),
  KILOMETRES_PER_SECOND("km/s", 1000, "km/s(ec)?"),
  FEET_PER_SECOND("ft/s", 0.3048, "(f|ft|feet)/s(ec)?"),
  MICROSECONDS_PER_FOOT("us/ft", 304_800, "[uµμ]s(ec)?[/p](f|ft|foot|feet)"),
  MICROSECONDS_PER_METRE("us/m", 1e6, "[uµμ]s(ec)?[/p](m|met(er|re))"),
  GRAMS_PER_CC("g/cm3", 1, "(g|gm|gr)/(cc|c3|cm\\^?[3³])|gcc"),
  KILOGRAMS_PER_CUBIC_METRE("kg/m3", 0.001, "kg?/m\\^?[3³]");

  static final List<Unit> LENGTHS = List.of(METRES, FEET);
  static final List<Unit> SPEEDS =
      List.of(
          METRES_PER_SECOND,
          KILOMETRES_PER_SECOND,
          FEET_PER_SECOND,
          MICROSECONDS_PER_FOOT,
          MICROSECONDS_PER_METRE);
  static final List<Unit> DENSITIES = List.of(GRAMS_PER_CC, KILOGRAMS_PER_CUBIC_METRE);

  private final String symbol;
  private final double factor;
  private final String spellings;

  Unit(String symbol, double factor, String spellings) {
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = spellings;
  }

  static Optional<Unit> parse(String text, List<Unit> among) {
    return among.stream()
        .filter(unit -> text.toLowerCase(Locale.ROOT).replace(" ", "").matches(unit.spellings))
        .findFirst();
  }

  boolean isSlowness() {
    return this == MICROSECONDS_PER_FOOT || this == MICROSECONDS_PER_METRE;
  }

  /** To metres, m/s or g/cm³. */
  double convert(double value) {
    return isSlowness() ? factor / value : factor * value;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
