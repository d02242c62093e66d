package org.avoj.survey.volume;

import java.util.Optional;
import java.util.SortedMap;
import org.avoj.api.Position;

/** Finds a stack's traces by position. Ranks order the traces by inline, then crossline. */
public interface TraceIndex {
  int size();

  Position positionAt(int rank);

  /** The number in its file, from 0, of the trace with a rank. */
  int traceAt(int rank);

  /** The number of the trace at a position, or {@link TraceBlock#MISSING}. */
  int find(Position position);

  /** Indexes a stack by reading every header, unless its format states the grid. */
  static TraceIndex scan(Volume stack) {
    return stack.statedGrid().orElseGet(() -> SortedIndex.scan(stack));
  }

  /** Indexes a stack as a regular grid, if some of its headers bear that out. */
  static Optional<TraceIndex> guess(Volume stack) {
    return stack.statedGrid().or(() -> GridIndex.guess(stack));
  }

  /** The index of a stack yet to be made, by inline, whose lines count from 1. */
  static TraceIndex ofGrid(int inlines, int crosslines) {
    return ofGrid(new Position(1, 1), 1, inlines, 1, crosslines);
  }

  /** The index of a full grid that is stored by inline. A step may be negative, but not 0. */
  static TraceIndex ofGrid(
      Position first, int inlineStep, int inlines, int crosslineStep, int crosslines) {
    return new GridIndex(
        new GridIndex.Lines(first.inline(), inlineStep, inlines, crosslines),
        new GridIndex.Lines(first.crossline(), crosslineStep, crosslines, 1),
        false);
  }

  /** Indexes the traces of each angle of angle gathers apart. */
  static SortedMap<Integer, TraceIndex> scanByAngle(Volume gathers) {
    return SortedIndex.scanByAngle(gathers);
  }

  /** Whether the index rests on a sample of the headers, so that readers must check each trace. */
  boolean isGuess();
}
