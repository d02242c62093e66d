package org.avoj.signal.gather;

import java.util.function.IntFunction;

/**
 * The azimuths that went into one sector's stack of one range, summed over its live samples in all
 * gathers. The sums are in millionths, so that they add up alike in any order.
 */
public final class SectorCounts {
  private static final double MILLION = 1e6;

  // Where each sum is kept.
  private static final int SAMPLES = 0;
  private static final int FOLD = 1;
  private static final int COS = 2;
  private static final int SIN = 3;
  private static final int LENGTH = 4;

  private final long[] sums;

  /** Counts that are kept in the array which a store gives out by its length. */
  public SectorCounts(IntFunction<long[]> store) {
    sums = store.apply(LENGTH + 1);
  }

  /** Adds a stacked sample, with the mean bearing of its traces. */
  void add(int fold, Bearing mean) {
    sums[SAMPLES]++;
    add(FOLD, fold);
    add(COS, mean.cos());
    add(SIN, mean.sin());
    add(LENGTH, mean.length());
  }

  private void add(int sum, double value) {
    sums[sum] += Math.round(MILLION * value);
  }

  public long samples() {
    return sums[SAMPLES];
  }

  /** The mean number of traces in a sample. */
  public double fold() {
    return mean(FOLD);
  }

  /** The mean of the samples' bearings. */
  public Bearing bearing() {
    return new Bearing(mean(COS), mean(SIN));
  }

  /** The circular standard deviation of the samples' own mean azimuths, in degrees. */
  public double scatter() {
    return new Bearing(mean(COS) / mean(LENGTH), mean(SIN) / mean(LENGTH)).scatter();
  }

  private double mean(int sum) {
    return sums[sum] / MILLION / Math.max(1, samples());
  }
}
