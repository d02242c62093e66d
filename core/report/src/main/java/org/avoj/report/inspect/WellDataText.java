package org.avoj.report.inspect;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.analysis.inspect.PathSummary;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.WellPath;
import org.avoj.survey.well.Wellhead;

/** Words what inspected deviation surveys and tops hold. */
final class WellDataText {
  private static final int MOST_NAMED = 6;

  private WellDataText() {}

  static String path(PathSummary path) {
    WellPath.Point end = path.end();
    Wellhead head = path.head();
    return "deviation survey"
        + head.name().map(name -> " of " + name).orElse("")
        + format(
            ", with %s to MD %.1f m and TVD %.1f m",
            counted(path.stations(), "station"), end.md(), end.tvd())
        + (Double.isNaN(end.east() + end.north())
            ? ""
            : format(", %.1f m east and %.1f m north of the wellhead", end.east(), end.north()))
        + head.location()
            .map(point -> format("; wellhead at X/Y %.2f / %.2f", point.x(), point.y()))
            .orElse("")
        + (head.rigFloor().isPresent()
            ? format("; KB %.1f m above sea level", head.rigFloor().getAsDouble())
            : "");
  }

  static String tops(List<Top> tops) {
    List<String> wells =
        tops.stream().flatMap(top -> top.well().stream()).map(WellName::text).distinct().toList();
    return counted(tops.size(), "well top")
        + " ("
        + some(tops.stream().map(Top::name).distinct().toList())
        + ")"
        + (wells.isEmpty() ? "" : " in " + some(wells));
  }

  private static String some(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
