package org.avoj.signal.gather;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.signal.Range;

/**
 * Sums of one gather's samples, in bins that cut all angles at the ends of the ranges asked for. A
 * sample is then added once, however the ranges overlap.
 */
final class AngleBins {
  /** The samples whose angle has a sine from {@code low} up to, but not including, {@code high}. */
  static final class Bin {
    final double low;
    final double high;
    final boolean wanted;
    final float[] sum;
    final AngleSums sumSin2;
    final int[] fold;

    /** How many live samples the stretch mute kept out of the sum. */
    final int[] stretched;

    private Bin(double low, double high, boolean wanted, int samples) {
      this.low = low;
      this.high = high;
      this.wanted = wanted;
      sum = new float[samples];
      sumSin2 = new AngleSums(samples);
      fold = new int[samples];
      stretched = new int[samples];
    }

    private void clear() {
      Arrays.fill(sum, 0);
      sumSin2.clear();
      Arrays.fill(fold, 0);
      Arrays.fill(stretched, 0);
    }

    private void add(Bin other) {
      sumSin2.add(other.sumSin2);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += other.sum[i];
        fold[i] += other.fold[i];
        stretched[i] += other.stretched[i];
      }
    }

    /** Adds a stretch of a trace that is live throughout. */
    void add(MovedTrace trace, int from, int to) {
      float[] amplitudes = trace.amplitudes;
      for (int i = from; i < to; i++) {
        sum[i] += amplitudes[i];
        fold[i]++;
      }
      sumSin2.add(trace, from, to);
    }

    boolean covers(double sine) {
      return sine >= low && sine < high;
    }
  }

  private final List<Bin> ranges;
  private final Bin[] bins;

  AngleBins(List<Range> angles, int samples) {
    ranges =
        angles.stream().map(r -> new Bin(sine(r.from()), sine(r.to()), true, samples)).toList();
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                ranges.stream().flatMapToDouble(range -> DoubleStream.of(range.low, range.high)))
            .sorted()
            .distinct()
            .toArray();
    bins =
        IntStream.range(1, edges.length)
            .mapToObj(
                k ->
                    new Bin(
                        edges[k - 1],
                        edges[k],
                        ranges.stream().anyMatch(range -> range.covers(edges[k - 1])),
                        samples))
            .toArray(Bin[]::new);
  }

  void clear() {
    for (Bin bin : bins) {
      if (bin.wanted) {
        bin.clear();
      }
    }
  }

  /** The bin of a sine. That of NaN is not wanted. */
  Bin at(double sine) {
    for (Bin bin : bins) {
      if (bin.covers(sine)) {
        return bin;
      }
    }
    return bins[0];
  }

  /** The total of the bins within one of the ranges. It is reused. */
  Bin total(int range) {
    Bin total = ranges.get(range);
    Bin lowest = at(total.low);
    if (lowest.high == total.high) {
      return lowest;
    }
    total.clear();
    for (Bin bin : bins) {
      if (total.covers(bin.low)) {
        total.add(bin);
      }
    }
    return total;
  }

  private static double sine(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  /** The ranges asked for, in their order. */
  List<Bin> ranges() {
    return ranges;
  }
}
