package org.avoj.analysis.track;

import org.avoj.api.Position;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;

/** Finds a survey's traces, by rank, from their positions and from each other. */
final class Bins {
  static final int NONE = -1;

  /** The four ways out of a bin. */
  enum Direction {
    NEXT_INLINE(1, 0),
    PREVIOUS_INLINE(-1, 0),
    NEXT_CROSSLINE(0, 1),
    PREVIOUS_CROSSLINE(0, -1);

    private final int inlines;
    private final int crosslines;

    Direction(int inlines, int crosslines) {
      this.inlines = inlines;
      this.crosslines = crosslines;
    }
  }

  private final TraceIndex index;
  private final Outline outline;

  Bins(TraceIndex index) {
    this.index = index;
    outline = Outline.of(index, position -> true);
  }

  int size() {
    return index.size();
  }

  Position position(int rank) {
    return index.positionAt(rank);
  }

  /** The trace so many bins away, or {@link #NONE}. */
  int beside(int rank, Direction direction, int bins) {
    Position from = position(rank);
    return rankOf(
        new Position(
            from.inline() + bins * direction.inlines * (int) outline.inlines().step(),
            from.crossline() + bins * direction.crosslines * (int) outline.crosslines().step()));
  }

  /** The trace at a position, or {@link #NONE}. */
  int rankOf(Position wanted) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Position at = position(middle);
      if (at.equals(wanted)) {
        return middle;
      }
      if (at.inline() == wanted.inline()
          ? at.crossline() < wanted.crossline()
          : at.inline() < wanted.inline()) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return NONE;
  }
}
