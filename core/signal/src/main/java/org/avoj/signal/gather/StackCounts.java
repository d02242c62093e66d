package org.avoj.signal.gather;

import java.util.Arrays;
import java.util.function.Function;

/**
 * What went into one angle stack at each sample, added up over gathers.
 *
 * @param candidates the live samples that fell in its range of angles
 * @param stretched those of them that the stretch mute took
 * @param emptied the gathers in which it took them all
 * @param live the stacked traces that have a value
 * @param holes those that have none, though they have some above and below
 * @param stacked the gathers that have a live sample in the range
 * @param sin2 the sum over those of the mean sin²θ stacked, in millionths so that it adds up alike
 *     in any order
 * @param corrected those of them that were brought to the range's angle
 * @param muted those that were too far from it
 */
@SuppressWarnings("ArrayRecordComponent") // Counts are added to in place, and never compared.
public record StackCounts(
    long[] candidates,
    long[] stretched,
    long[] emptied,
    long[] live,
    long[] holes,
    long[] stacked,
    long[] sin2,
    long[] corrected,
    long[] muted) {
  private static final double MILLION = 1e6;

  /** Counts that are kept in the arrays which a store gives out by name. */
  public static StackCounts in(Function<String, long[]> store) {
    return new StackCounts(
        store.apply("candidates"),
        store.apply("stretched"),
        store.apply("emptied"),
        store.apply("live"),
        store.apply("holes"),
        store.apply("stacked"),
        store.apply("sin2"),
        store.apply("corrected"),
        store.apply("muted"));
  }

  void addStacked(int sample, double meanSin2) {
    stacked[sample]++;
    sin2[sample] += (long) (MILLION * meanSin2);
  }

  /** The one angle that the samples stacked from one index up to another amount to; NaN if none. */
  public double degrees(int from, int to) {
    return AngleTarget.degrees(
        Arrays.stream(sin2, from, to).sum()
            / MILLION
            / (double) Arrays.stream(stacked, from, to).sum());
  }
}
