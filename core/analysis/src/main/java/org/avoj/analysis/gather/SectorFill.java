package org.avoj.analysis.gather;

import org.avoj.signal.gather.Bearing;
import org.avoj.signal.gather.SectorCounts;
import org.avoj.signal.gather.StackDesign;

/**
 * How well gathers filled one sector of one range of angles.
 *
 * @param samples the live ones in all its traces
 * @param fold the mean number of traces in those
 * @param azimuth their mean, in degrees clockwise from grid north, from 0 to under 180
 * @param scatter how far the mean of a single sample strays from that, in degrees
 * @param response the share of an amplitude's swing with azimuth that survives the sector's width
 */
public record SectorFill(
    StackDesign.Stack stack,
    long samples,
    double fold,
    double azimuth,
    double scatter,
    double response) {
  /**
   * An error of this many degrees in a stack's azimuth turns a fitted one by about half as much.
   */
  public static final double NOTABLE_SCATTER = 6;

  private static final double THIN_FOLD = 1 / 3.0;
  private static final double THIN_SAMPLES = 0.5;

  /** Sums up what was counted while stacking. The azimuth is rounded to 0.1°. */
  public static SectorFill of(StackDesign.Stack stack, SectorCounts counts) {
    Bearing mean = counts.bearing();
    return new SectorFill(
        stack,
        counts.samples(),
        counts.fold(),
        Math.round(10 * mean.degrees()) % 1800 / 10.0,
        counts.scatter(),
        mean.length());
  }

  public boolean isEmpty() {
    return samples == 0;
  }

  /** Whether it has some traces, but far fewer than another sector. */
  public boolean isThinBeside(SectorFill other) {
    return !isEmpty() && (fold < THIN_FOLD * other.fold || samples < THIN_SAMPLES * other.samples);
  }

  public boolean isScattered() {
    return scatter > NOTABLE_SCATTER;
  }
}
