package org.avoj.analysis.gather;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.signal.gather.AngleTarget;
import org.avoj.signal.gather.StackCounts;

/**
 * How well gathers filled one angle stack.
 *
 * @param times where at least half as many traces are live as at its fullest, or empty if none is
 * @param stretchedShare the share of the samples in its angles that the stretch mute took
 * @param emptied the times at which the stretch mute left nothing in some gather
 * @param holes the samples without a value that lie between live ones
 * @param sectors none, if the stack is not split; otherwise the rest is of them all together
 */
public record AngleCoverage(
    Range angles,
    Optional<Range> times,
    double stretchedShare,
    List<Range> emptied,
    long holes,
    AngleHistory stacked,
    List<SectorFill> sectors) {
  private static final double NOTABLE_LOSS = 0.02;

  /** Angles that only scatter, by sparse offsets, average to within this many degrees. */
  private static final double LEAST_CUT = 1;

  /** Sums up what was counted while stacking. */
  public static AngleCoverage of(
      Range angles, StackCounts counts, Sampling axis, List<SectorFill> sectors) {
    long[] live = counts.live();
    long fullest = LongStream.of(live).max().orElse(0);
    IntSummaryStatistics covered =
        IntStream.range(0, live.length)
            .filter(i -> live[i] > 0 && 2 * live[i] >= fullest)
            .summaryStatistics();
    return new AngleCoverage(
        angles,
        fullest == 0
            ? Optional.empty()
            : Optional.of(new Range(axis.at(covered.getMin()), axis.at(covered.getMax()))),
        (double) LongStream.of(counts.stretched()).sum()
            / (double) LongStream.of(counts.candidates()).sum(),
        SampleRange.where(i -> counts.emptied()[i] > 0, axis.count(), 1).stream()
            .map(span -> new Range(axis.at(span.first()), axis.at(span.last())))
            .toList(),
        LongStream.of(counts.holes()).sum(),
        AngleHistory.of(counts, axis),
        sectors);
  }

  public boolean isEmpty() {
    return times.isEmpty();
  }

  public boolean lostMuchToStretch() {
    return stretchedShare > NOTABLE_LOSS;
  }

  /** Whether one end of the range was missing at some times, so that the mean angle moved. */
  public boolean isCutDuring(StackedAngles span) {
    return Math.abs(span.degrees() - AngleTarget.degrees(angles)) >= LEAST_CUT;
  }
}
