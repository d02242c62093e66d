package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.counted;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Nulls;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.PackedPicks;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;

/** Gathers the picks of one horizon, and leaves out those without a place or a value. */
final class PickList {
  private final List<Picks.Pick> picks = new PackedPicks();

  /** Empty where a number is undefined, which Petrel writes as the greatest integer. */
  static Optional<Position> position(double inline, double crossline) {
    return Math.abs(inline) < Integer.MAX_VALUE && Math.abs(crossline) < Integer.MAX_VALUE
        ? Optional.of(new Position((int) Math.round(inline), (int) Math.round(crossline)))
        : Optional.empty();
  }

  /** Empty where a coordinate is undefined. */
  static Optional<MapPoint> point(double x, double y) {
    return Math.abs(x) + Math.abs(y) < 1e29 ? Optional.of(new MapPoint(x, y)) : Optional.empty();
  }

  /** A group of a match as a number, or NaN. */
  static double number(Matcher match, String group) {
    return Words.number(match.group(group).replace(',', '.')).orElse(Double.NaN);
  }

  /** Whether a match has a Z that is a number, or is written as undefined. */
  static boolean hasZ(Matcher match) {
    String z = match.group("z").strip();
    return Words.number(z.replace(',', '.')).isPresent() || z.matches("(?i)nan|null|undef(ined)?");
  }

  static void warnOfSkipped(List<Integer> lines, Findings findings) {
    if (!lines.isEmpty()) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_LINES_SKIPPED.warning(
              "Skipped %s without a pick, the first at line %d.",
              counted(lines.size(), "line"), lines.get(0)));
    }
  }

  /** Whether the pick has a place, without which it is left out. */
  boolean add(Optional<Position> position, Optional<MapPoint> point, double z) {
    // Beside line numbers, an origin stands for no coordinates.
    Optional<MapPoint> known = point.filter(at -> position.isEmpty() || at.x() != 0 || at.y() != 0);
    return (position.isPresent() || known.isPresent())
        && picks.add(new Picks.Pick(position, known, z));
  }

  Picks build(Numbering numbering, double nullValue, Findings findings) {
    double[] z =
        new Nulls(nullValue)
            .blankSurface(picks.stream().mapToDouble(Picks.Pick::z).toArray(), findings);
    int[] defined = IntStream.range(0, z.length).filter(k -> !Double.isNaN(z[k])).toArray();
    return new Picks(
        defined.length == z.length
            ? picks
            : PackedPicks.of(IntStream.of(defined).mapToObj(picks::get)),
        numbering);
  }
}
