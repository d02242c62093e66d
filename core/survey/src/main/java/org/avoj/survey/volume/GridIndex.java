package org.avoj.survey.volume;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.signal.Subsample;

/** The index of a file that is a full, regular grid, in either sort order. It takes no memory. */
record GridIndex(Lines inlines, Lines crosslines, boolean isGuess) implements TraceIndex {
  private static final int CHECKS = 500;

  /**
   * Evenly spaced line numbers, in file order.
   *
   * @param stride how many traces lie between one line and the next
   */
  record Lines(int first, long step, int count, int stride) {
    int number(int index) {
      return (int) (first + index * step);
    }

    int ascending(int rank) {
      return step > 0 ? rank : count - 1 - rank;
    }

    int indexOf(int number) {
      long distance = (long) number - first;
      long index = distance / step;
      return index * step == distance && index >= 0 && index < count ? (int) index : -1;
    }
  }

  /**
   * Guesses a grid from a few hundred headers, so that a large file is not read twice. Readers
   * check every trace against the guess.
   */
  static Optional<TraceIndex> guess(Volume file) {
    int traces = file.traces();
    IntFunction<Position> at = file::position;
    Position first = at.apply(0);
    Position last = at.apply(traces - 1);
    Position second = at.apply(Math.min(1, traces - 1));
    boolean byInline = first.inline() == second.inline();
    ToIntFunction<Position> fast = byInline ? Position::crossline : Position::inline;
    ToIntFunction<Position> slow = byInline ? Position::inline : Position::crossline;
    long fastStep = (long) fast.applyAsInt(second) - fast.applyAsInt(first);
    long perLine =
        fastStep == 0 ? 0 : ((long) fast.applyAsInt(last) - fast.applyAsInt(first)) / fastStep + 1;
    if (perLine < 2 || traces % perLine != 0) {
      return Optional.empty();
    }
    int lines = (int) (traces / perLine);
    long slowStep =
        lines == 1 ? 1 : ((long) slow.applyAsInt(last) - slow.applyAsInt(first)) / (lines - 1);
    Lines along = new Lines(fast.applyAsInt(first), fastStep, (int) perLine, 1);
    Lines across = new Lines(slow.applyAsInt(first), slowStep, lines, (int) perLine);
    GridIndex grid =
        byInline ? new GridIndex(across, along, true) : new GridIndex(along, across, true);
    boolean holds =
        slowStep != 0
            && grid.find(last) == traces - 1
            && IntStream.of(Subsample.over(traces, CHECKS))
                .allMatch(trace -> grid.find(at.apply(trace)) == trace);
    return holds ? Optional.of(grid) : Optional.empty();
  }

  @Override
  public int size() {
    return inlines.count() * crosslines.count();
  }

  @Override
  public Position positionAt(int rank) {
    return new Position(
        inlines.number(inlines.ascending(rank / crosslines.count())),
        crosslines.number(crosslines.ascending(rank % crosslines.count())));
  }

  @Override
  public int traceAt(int rank) {
    return find(positionAt(rank));
  }

  @Override
  public int find(Position position) {
    int inline = inlines.indexOf(position.inline());
    int crossline = crosslines.indexOf(position.crossline());
    return inline < 0 || crossline < 0
        ? TraceBlock.MISSING
        : inline * inlines.stride() + crossline * crosslines.stride();
  }
}
