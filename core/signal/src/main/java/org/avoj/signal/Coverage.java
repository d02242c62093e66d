package org.avoj.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;

/** The unbroken stretches of two-way time, in ms and in order, that a well's logs cover. */
public record Coverage(List<Range> stretches) {
  /**
   * Near the end of a stretch, the seismic also holds reflectors that the log lacks. A tenth of the
   * stretch is given up at each end, within these limits in ms.
   */
  private static final Range EDGE = new Range(12, 32);

  /** The coverage of some intervals, given in order. Those that touch make one stretch. */
  public static Coverage joining(List<Range> intervals) {
    List<Range> stretches = new ArrayList<>();
    for (Range interval : intervals) {
      int last = stretches.size() - 1;
      if (last >= 0 && stretches.get(last).to() == interval.from()) {
        stretches.set(last, new Range(stretches.get(last).from(), interval.to()));
      } else {
        stretches.add(interval);
      }
    }
    return new Coverage(List.copyOf(stretches));
  }

  /** The cells of those samples of an axis that pass a test. */
  public static Coverage where(Sampling axis, IntPredicate test) {
    return joining(
        IntStream.range(0, axis.count())
            .filter(test)
            .mapToObj(i -> new Range(axis.at(i - 0.5), axis.at(i + 0.5)))
            .toList());
  }

  /** Whether the logs account for the seismic at a time. */
  public boolean explains(double time) {
    for (Range stretch : stretches) {
      if (Math.min(time - stretch.from(), stretch.to() - time) >= edge(stretch)) {
        return true;
      }
    }
    return false;
  }

  /** The range from the first logged time to the last. */
  public Range span() {
    return stretches.isEmpty()
        ? new Range(0, 0)
        : new Range(stretches.get(0).from(), stretches.get(stretches.size() - 1).to());
  }

  private static double edge(Range stretch) {
    return Math.max(EDGE.from(), Math.min(EDGE.to(), (stretch.to() - stretch.from()) / 10));
  }
}
