package org.avoj.signal;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** How alike two series are. */
public final class Correlation {
  private Correlation() {}

  /** Pearson's correlation over the pairs that are defined; NaN if they are too few or constant. */
  public static double pearson(double[] a, double[] b) {
    int[] defined =
        IntStream.range(0, a.length).filter(i -> Double.isFinite(a[i] + b[i])).toArray();
    return defined.length < 3
        ? Double.NaN
        : new PearsonsCorrelation()
            .correlation(
                IntStream.of(defined).mapToDouble(i -> a[i]).toArray(),
                IntStream.of(defined).mapToDouble(i -> b[i]).toArray());
  }
}
