package org.avoj.signal;

import edu.mines.jtk.dsp.BandPassFilter;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A zero-phase filter for short series that may have gaps, such as logs. */
public final class BandPass {
  /** The width of each slope, in Hz. */
  private static final double SLOPE = 6;

  private static final double RIPPLE = 0.01;

  private BandPass() {}

  /**
   * What a series holds in a band, less its mean. Gaps count as that mean, and stay NaN.
   *
   * @param step in ms
   * @param band in Hz, where half the amplitude passes
   */
  public static double[] filter(double[] series, double step, Range band) {
    double mean = DoubleStream.of(series).filter(Double::isFinite).average().orElse(0);
    float[] level = new float[series.length];
    for (int i = 0; i < level.length; i++) {
      level[i] = Double.isFinite(series[i]) ? (float) (series[i] - mean) : 0;
    }
    double perHz = step / 1000;
    double upper = Math.min(0.5, band.to() * perHz);
    double lower = Math.min(band.from() * perHz, upper / 2);
    float[] passed = new float[level.length];
    new BandPassFilter(lower, upper, Math.min(SLOPE * perHz, upper - lower), RIPPLE)
        .apply(level, passed);
    return IntStream.range(0, level.length)
        .mapToDouble(i -> Double.isFinite(series[i]) ? passed[i] : Double.NaN)
        .toArray();
  }
}
