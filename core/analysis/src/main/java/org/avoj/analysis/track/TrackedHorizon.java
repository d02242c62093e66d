package org.avoj.analysis.track;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.signal.track.Match;
import org.avoj.survey.volume.TraceIndex;

/**
 * What tracking found.
 *
 * @param index the survey's traces
 * @param times the pick for each rank of the index, in the unit of the axis; NaN for none
 * @param stops how many traces at the edge of the picks were refused, for each reason
 * @param breaks how many pairs of adjacent picks lie over half a period apart
 */
public record TrackedHorizon(
    TraceIndex index,
    IntToDoubleFunction times,
    List<Start> starts,
    Map<Match.Miss, Integer> stops,
    int breaks) {
  /** The picks for each seed that show no progress: its own trace and a ring around it. */
  private static final int FEW_PICKS = 9;

  /** The peak or trough to which a seed moved, and the period there, in the unit of the axis. */
  public record Start(Seed seed, double time, boolean isPeak, double period) {}

  /** The count and the range of the picks. */
  public DoubleSummaryStatistics picks() {
    return IntStream.range(0, index.size())
        .mapToDouble(times)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** The number of traces that were neither picked nor refused, since no pick came near them. */
  public long unreached() {
    return index.size() - picks().getCount() - stops.values().stream().mapToInt(n -> n).sum();
  }

  /** Whether the picks hardly left the seeds, as when those lie in noise. */
  public boolean isStalled() {
    long count = picks().getCount();
    return count <= (long) FEW_PICKS * starts.size() && 2 * count < index.size();
  }

  /** Whether some seeds are on peaks and others on troughs. */
  public boolean hasMixedSeeds() {
    return starts.stream().map(Start::isPeak).distinct().count() > 1;
  }
}
