package org.avoj.analysis.attribute;

import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.volume.TraceIndex;

/** The part of a survey to compute. */
public record Subvolume(Range inlines, Range crosslines, Range window) {
  /** The whole of any survey. */
  public static final Subvolume ALL = new Subvolume(Range.ALL, Range.ALL, Range.ALL);

  private static final double ROUNDING = 1e-6;

  public boolean contains(Position position) {
    return inlines.contains(position.inline()) && crosslines.contains(position.crossline());
  }

  /** The ranks of the traces that lie within the lines. */
  public IntStream ranksIn(TraceIndex index) {
    return IntStream.range(0, index.size()).filter(rank -> contains(index.positionAt(rank)));
  }

  /** The samples that lie within the window, if any do. */
  public Optional<Sampling> samplesOf(Sampling axis) {
    int first = (int) Math.max(0, Math.ceil(axis.indexOf(window.from()) - ROUNDING));
    int last = (int) Math.min(axis.count() - 1, Math.floor(axis.indexOf(window.to()) + ROUNDING));
    return last < first
        ? Optional.empty()
        : Optional.of(new Sampling(axis.at(first), axis.step(), last - first + 1));
  }

  public boolean hasAllLines() {
    return inlines.equals(Range.ALL) && crosslines.equals(Range.ALL);
  }
}
