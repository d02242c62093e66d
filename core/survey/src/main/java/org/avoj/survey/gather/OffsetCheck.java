package org.avoj.survey.gather;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.avoj.signal.Subsample;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceGeometry;
import org.avoj.survey.volume.Volume;

/** Compares the offsets of traces from all over a file with their sources and receivers. */
final class OffsetCheck {
  /** A prime, so that the traces do not all share one place in their gathers. */
  private static final int TRACES = 499;

  /** Binned offsets put a few near traces astray. */
  private static final double MOST = 0.75;

  private static final double TOLERANCE = 0.1;
  private static final MapPoint ABSENT = new MapPoint(0, 0);

  /** An offset as its header states it, and the distance from source to receiver. */
  record Span(double offset, double distance) {}

  private final List<Span> spans = new ArrayList<>();
  private boolean isGeographic;

  OffsetCheck(Volume file) {
    TraceBlock header = file.newBlock(1);
    for (int trace : Subsample.over(file.traces(), TRACES)) {
      header.loadHeader(trace);
      TraceGeometry ends = header.geometry(0);
      if (!header.isDead(0)
          && ends.length() > 0
          && !ends.source().equals(ABSENT)
          && !ends.receiver().equals(ABSENT)) {
        spans.add(new Span(Math.abs((double) header.offset(0)), ends.length()));
        isGeographic |= ends.isGeographic();
      }
    }
  }

  /**
   * The unit of the offsets, if the coordinates show it: one is in feet and the other in metres.
   */
  Optional<Unit> unit() {
    if (fits(1)) {
      return isGeographic ? Optional.of(Unit.METRES) : Optional.empty();
    }
    if (fits(Unit.FOOT)) {
      return Optional.of(Unit.FEET);
    }
    return fits(1 / Unit.FOOT) ? Optional.of(Unit.METRES) : Optional.empty();
  }

  /** The longest span, if no choice of units reconciles offsets and coordinates. */
  Optional<Span> disagreement() {
    return fits(1) || unit().isPresent()
        ? Optional.empty()
        : spans.stream().max(Comparator.comparingDouble(Span::distance));
  }

  private boolean fits(double distancePerOffset) {
    return spans.stream()
            .filter(
                span ->
                    Math.abs(span.offset() * distancePerOffset - span.distance())
                        <= TOLERANCE * span.distance() + 2)
            .count()
        >= MOST * spans.size();
  }
}
