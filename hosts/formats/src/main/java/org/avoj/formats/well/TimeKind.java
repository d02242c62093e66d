package org.avoj.formats.well;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.avoj.formats.text.Column;

/** What the times of a time-depth table are. */
public enum TimeKind {
  TWT_MS(true, false),
  TWT_S(true, true),
  OWT_MS(false, false),
  OWT_S(false, true);

  private final boolean twoWay;
  private final boolean seconds;

  TimeKind(boolean twoWay, boolean seconds) {
    this.twoWay = twoWay;
    this.seconds = seconds;
  }

  /** The kinds that a column's name, unit and description leave open. */
  static List<TimeKind> allowedBy(Column time) {
    String words = (time.name() + " " + time.description()).toLowerCase(Locale.ROOT);
    String unit =
        (time.unit().isEmpty() ? time.name().replaceFirst(".*[_ ]", "") : time.unit())
            .toLowerCase(Locale.ROOT);
    boolean saysTwo = words.matches(".*(twt|two.?way).*");
    boolean saysOne = words.matches(".*(owt|one.?way).*");
    return Stream.of(values())
        .filter(kind -> saysOne == saysTwo || kind.twoWay == saysTwo)
        .filter(kind -> !unit.matches(kind.seconds ? "ms(ec)?" : "s|sec(onds?)?"))
        .toList();
  }

  /** Two-way milliseconds for one unit. */
  double factor() {
    return (twoWay ? 1 : 2) * (seconds ? 1000 : 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String description() {
    return (twoWay ? "two-way" : "one-way") + ", in " + (seconds ? "seconds" : "milliseconds");
  }
}
