package org.avoj.analysis.gather;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackCounts;

/**
 * The angles that really went into a stack during some times.
 *
 * @param degrees the angle of their mean sin²θ, before any correction; NaN if there were none
 * @param corrected the share of the samples that were brought to the range's angle
 * @param muted the share that were too far from it
 */
public record StackedAngles(Range times, double degrees, double corrected, double muted) {
  /** Sums up the samples from one index up to, but not including, another. */
  static StackedAngles of(StackCounts counts, Sampling axis, int from, int to) {
    ToDoubleFunction<long[]> sum = count -> (double) Arrays.stream(count, from, to).sum();
    double stacked = Math.max(1, sum.applyAsDouble(counts.stacked()));
    return new StackedAngles(
        new Range(axis.at(from), axis.at(to - 1)),
        counts.degrees(from, to),
        sum.applyAsDouble(counts.corrected()) / stacked,
        sum.applyAsDouble(counts.muted()) / stacked);
  }

  public boolean isEmpty() {
    return Double.isNaN(degrees);
  }

  /** The share of the samples whose traces did not fill the range. */
  public double stray() {
    return corrected + muted;
  }
}
