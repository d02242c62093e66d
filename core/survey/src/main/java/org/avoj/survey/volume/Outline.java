package org.avoj.survey.volume;

import java.util.IntSummaryStatistics;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.avoj.api.Position;
import org.avoj.api.Sampling;

/**
 * The inlines and crosslines that some traces span, as regular axes.
 *
 * @param inlines from the least inline to the greatest, in the step that all share
 */
public record Outline(Sampling inlines, Sampling crosslines) {
  private static final int MAX_LINES = 1_000_000;

  /** The outline of the traces of a stack that pass a filter, of which there must be one. */
  public static Outline of(TraceIndex index, Predicate<Position> filter) {
    return of(() -> IntStream.range(0, index.size()).mapToObj(index::positionAt).filter(filter));
  }

  /** The outline of at least one position. */
  public static Outline of(Supplier<Stream<Position>> positions) {
    return new Outline(
        axis(() -> positions.get().mapToInt(Position::inline)),
        axis(() -> positions.get().mapToInt(Position::crossline)));
  }

  /** Whether it is sure to pass through every trace. An axis of too many lines is thinned. */
  public boolean hasEveryLine() {
    return Math.max(inlines.count(), crosslines.count()) <= MAX_LINES;
  }

  /** The position at two indexes. */
  public Position at(int inline, int crossline) {
    return new Position((int) inlines.at(inline), (int) crosslines.at(crossline));
  }

  /** An axis with at most so many of the samples of another, evenly spaced. */
  public static Sampling thinned(Sampling axis, int maxCount) {
    int stride = (axis.count() + maxCount - 1) / maxCount;
    return new Sampling(axis.start(), axis.step() * stride, (axis.count() - 1) / stride + 1);
  }

  private static Sampling axis(Supplier<IntStream> numbers) {
    IntSummaryStatistics range = numbers.get().summaryStatistics();
    long span = (long) range.getMax() - range.getMin();
    long shared =
        numbers.get().mapToLong(n -> (long) n - range.getMin()).reduce(0, ArithmeticUtils::gcd);
    long step = Math.max(Math.max(1, shared), span / MAX_LINES);
    return new Sampling(range.getMin(), (double) step, (int) (span / step) + 1);
  }
}
