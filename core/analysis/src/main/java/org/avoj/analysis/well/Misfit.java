package org.avoj.analysis.well;

/**
 * Sums, over some times of a log, of how an estimate missed the logarithm of a true ratio.
 *
 * @param missed the sum of the squared differences
 * @param truth the sum of the squared true logarithms
 * @param inside how many true values lay within the 80% interval
 * @param bounded how many had an interval
 */
public record Misfit(double missed, double truth, int inside, int bounded) {
  static final Misfit NONE = new Misfit(0, 0, 0, 0);

  /** At one time, from logarithms. The ends of the interval may be NaN. */
  static Misfit of(double truth, double value, double low, double high) {
    return new Misfit(
        (value - truth) * (value - truth),
        truth * truth,
        low <= truth && truth <= high ? 1 : 0,
        Double.isNaN(low + high) ? 0 : 1);
  }

  Misfit plus(Misfit other) {
    return new Misfit(
        missed + other.missed, truth + other.truth, inside + other.inside, bounded + other.bounded);
  }

  /** The RMS of the difference over that of the truth, so answering "1" everywhere scores 1. */
  public double error() {
    return Math.sqrt(missed / truth);
  }

  /** The share of the truth inside the 80% interval; NaN if there was none. */
  public double coverage() {
    return (double) inside / bounded;
  }
}
