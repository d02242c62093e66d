package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.WellPath.Point;
import org.avoj.survey.well.WellPath.Station;

/** The known place from which a survey starts, as its header states it. */
record TieOn(Point place, Station station) {
  static final String WORDS = "tie[-_ ]?(on|in|point)";

  /** What the header leaves out is NaN in the place, and as at the first station otherwise. */
  static Optional<TieOn> in(WellHeader header, Unit unit, Station first) {
    List<String> lines = header.header().lines();
    String text =
        lines.stream()
            .filter(Pattern.compile("(?i)\\b" + WORDS).asPredicate())
            .collect(joining(" "));
    double stated = metres(text, "md|measured depth|(?<!vertical )depth", unit);
    double md = Double.isNaN(stated) ? first.md() : stated;
    Point place =
        new Point(
            md,
            metres(text, "tvd|vertical depth", unit),
            metres(text, "e[/-]?w|e/-w|east|dx", unit),
            metres(text, "n[/-]?s|n/-s|north|dy", unit));
    Station station =
        new Station(
            md,
            degrees(text, "inc[a-z]*").orElse(first.inclination()),
            degrees(text, "az[a-z]*").orElse(first.azimuth()));
    return Double.isNaN(place.tvd()) ? Optional.empty() : Optional.of(new TieOn(place, station));
  }

  private static double metres(String text, String key, Unit assumed) {
    return figure(text, key)
        .map(
            found ->
                (found.group(4) == null ? 1 : -1)
                    * Optional.ofNullable(found.group(3) == null ? found.group(1) : found.group(3))
                        .flatMap(unit -> Unit.parse(unit, Unit.LENGTHS))
                        .orElse(assumed)
                        .convert(Double.parseDouble(found.group(2))))
        .orElse(Double.NaN);
  }

  private static Optional<Double> degrees(String text, String key) {
    return figure(text, key).map(found -> Double.parseDouble(found.group(2)));
  }

  /** The groups are a unit before the number, the number, a unit after it, and south or west. */
  private static Optional<Matcher> figure(String text, String key) {
    return Optional.of(
            Pattern.compile(
                    "(?i)\\b(?:"
                        + key
                        + ")(?: ?\\((\\w+)\\))?[\\s:=]*+([-+]?\\d+(?:\\.\\d+)?)"
                        + " ?(m\\b|ft\\b)? ?([SW]\\b)?")
                .matcher(text))
        .filter(Matcher::find);
  }
}
