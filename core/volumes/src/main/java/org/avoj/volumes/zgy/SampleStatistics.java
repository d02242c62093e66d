package org.avoj.volumes.zgy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.volumes.zgy.ZgyHeader.Histogram;
import org.avoj.volumes.zgy.ZgyHeader.Statistics;

/** The statistics and histogram of finite samples, whose extremes are known beforehand. */
final class SampleStatistics {
  /** Adding this leaves a number rounded in the low bits, which is quicker than a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int LANES = 4;

  private final Extremes extremes;
  private final float firstCentre;
  private final float lastCentre;
  private final double binsPerUnit;
  private final InvalidSamples gaps = new InvalidSamples();

  /** Neighbours often share a bin. Counted apart, neither has to wait for the other. */
  private final long[] counts = new long[LANES * Histogram.BINS];

  private double sum;
  private double sumOfSquares;

  // Exact, so that it does not matter which thread took which strip.
  private BigDecimal settledSum = BigDecimal.ZERO;
  private BigDecimal settledSumOfSquares = BigDecimal.ZERO;

  SampleStatistics(Extremes extremes) {
    this.extremes = extremes;
    float min = extremes.min();
    float max = extremes.max();
    if (min < max) {
      firstCentre = min;
      lastCentre = max;
    } else if (min == max && min != 0) {
      firstCentre = Math.min(0, min);
      lastCentre = Math.max(0, max);
    } else {
      firstCentre = Histogram.NONE.firstCentre();
      lastCentre = Histogram.NONE.lastCentre();
    }
    binsPerUnit = (Histogram.BINS - 1) / ((double) lastCentre - firstCentre);
  }

  /** Adds the first samples of an array. */
  void add(float[] samples, int count) {
    int from = 0;
    for (int gap = gaps.first(samples, 0, count, Float.MAX_VALUE);
        from < count;
        gap = gaps.after(gap)) {
      int fours = from + (gap - from) / LANES * LANES;
      addInFours(samples, from, fours);
      for (int k = fours; k < gap; k++) {
        addOne(samples[k]);
      }
      from = gap + 1;
    }
  }

  private void addInFours(float[] samples, int from, int to) {
    double total = 0;
    double squares = 0;
    for (int k = from; k < to; k += LANES) {
      double a = samples[k];
      double b = samples[k + 1];
      double c = samples[k + 2];
      double d = samples[k + 3];
      total += (a + b) + (c + d);
      squares += (a * a + b * b) + (c * c + d * d);
      count(a, 0);
      count(b, 1);
      count(c, 2);
      count(d, 3);
    }
    sum += total;
    sumOfSquares += squares;
  }

  private void addOne(double value) {
    sum += value;
    sumOfSquares += value * value;
    count(value, 0);
  }

  private void count(double value, int lane) {
    counts[lane * Histogram.BINS + (bin(value) & (Histogram.BINS - 1))]++;
  }

  /** Ends a run of traces that are always added together and in one order. */
  void settle() {
    settledSum = settledSum.add(new BigDecimal(sum));
    settledSumOfSquares = settledSumOfSquares.add(new BigDecimal(sumOfSquares));
    sum = 0;
    sumOfSquares = 0;
  }

  /** Adds what another has settled. */
  SampleStatistics merge(SampleStatistics other) {
    Arrays.setAll(counts, at -> counts[at] + other.counts[at]);
    settledSum = settledSum.add(other.settledSum);
    settledSumOfSquares = settledSumOfSquares.add(other.settledSumOfSquares);
    return this;
  }

  /** The bin of a value, or the nearest. */
  int binNear(float value) {
    return Math.max(0, Math.min(Histogram.BINS - 1, bin(value)));
  }

  long[] bins() {
    long[] bins = new long[Histogram.BINS];
    for (int at = 0; at < counts.length; at++) {
      bins[at % Histogram.BINS] += counts[at];
    }
    return bins;
  }

  Statistics statistics() {
    long count = LongStream.of(counts).sum();
    return count == 0
        ? Statistics.NONE
        : new Statistics(
            count,
            settledSum.doubleValue(),
            settledSumOfSquares.doubleValue(),
            extremes.min(),
            extremes.max());
  }

  Histogram histogram() {
    return new Histogram(firstCentre, lastCentre, LongStream.of(bins()).boxed().toList());
  }

  private int bin(double value) {
    return (int) Double.doubleToRawLongBits((value - firstCentre) * binsPerUnit + ROUNDER);
  }
}
