package org.avoj.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Sampling;

/**
 * Measures how much later one stack is than another, as a smooth function of time.
 *
 * <p>For each trial shift it sums, over windows about one wavelet long, the energy that the shifted
 * stack explains with a gain of <em>either sign</em>. So a reflector that reverses its polarity
 * with angle votes for its true shift, and is not dragged half a cycle to look unreversed.
 */
public final class ShiftScan {
  private static final double KNOT_MS = 40;

  /** Votes, then picks, are smoothed over this many knots, in all about ±130 ms. */
  private static final double VOTE_SIGMA = 2.5;

  private static final double PICK_SIGMA = 2;

  /** Where the stacks share less than this of their energy, a peak means little. */
  private static final double CHANCE_COHERENCE = 0.25;

  /** The weight of the whole trace's shift at every knot, against that of the best knots. */
  private static final double OVERALL_WEIGHT = 0.02;

  private final int samples;
  private final int hop;
  private final TrialShifts trials;
  private final float[] taper;
  private final TrialFits fits;

  /** The reference's energy at each knot. */
  private final double[] energy;

  /** How much of it the other stack explains, by trial and knot. */
  private final double[][] explained;

  /** How much the last pair of traces alone explains, by trial and knot. */
  private final double[][] lastPair;

  /** The shift in samples that one knot favours, and how far to trust it. */
  private record Pick(double shift, double weight) {}

  /** The samples around a knot that every trial can reach, and where its taper starts. */
  private record Window(int start, int from, int to) {}

  /** A scan of traces on an axis, and shifts up to a limit in the axis's unit. */
  public ShiftScan(Sampling axis, double maxShift) {
    samples = axis.count();
    hop = knotSpacing(axis);
    trials = TrialShifts.upTo(maxShift, axis);
    taper = new float[2 * hop];
    for (int i = 0; i < taper.length; i++) {
      taper[i] = (float) Math.pow(Math.sin(Math.PI * i / taper.length), 2);
    }
    energy = new double[samples / hop + 2];
    explained = new double[trials.count()][energy.length];
    lastPair = new double[trials.count()][energy.length];
    fits = new TrialFits(samples, hop, energy.length, trials);
  }

  /**
   * The number of samples from one knot of a shift function to the next. The first is at sample 0.
   */
  public static int knotSpacing(Sampling axis) {
    return (int) Math.max(4, Math.min(200, Math.round(KNOT_MS / axis.step())));
  }

  /** Adds the votes of one pair of traces. */
  public void add(float[] reference, float[] other) {
    BitSet blind = blindSamples(reference, other);
    double[] offered = new double[energy.length];
    fits.load(other);
    for (int knot = 0; knot < energy.length; knot++) {
      Window window = clearOf(blind, windowAt(knot));
      if (window.to - window.from >= hop / 2 && !isFlank(window, reference, blind)) {
        fits.open(knot, taper, reference, window.from, window.to);
        offered[knot] = energyOf(window, reference);
      }
    }
    for (int trial = 0; trial < lastPair.length; trial++) {
      fits.explain(trial, lastPair[trial]);
    }
    for (int knot = 0; knot < energy.length; knot++) {
      vote(knot, offered[knot]);
    }
  }

  /** Adds the votes of another scan with the same axis and limit. */
  public void add(ShiftScan other) {
    Arrays.setAll(energy, k -> energy[k] + other.energy[k]);
    Arrays.setAll(explained, trial -> MathArrays.ebeAdd(explained[trial], other.explained[trial]));
  }

  public boolean hasVotes() {
    return StatUtils.sum(energy) > 0;
  }

  /**
   * The shift in samples at each knot. Without evidence nearby it takes that of farther knots, or
   * 0.
   */
  public double[] shifts() {
    return smooth(pickEachKnot());
  }

  /** The RMS of {@link #shifts()}, weighted by the energy at each knot. */
  public double rmsShift() {
    double[] squares = DoubleStream.of(shifts()).map(shift -> shift * shift).toArray();
    return Math.sqrt(MathArrays.linearCombination(squares, energy) / StatUtils.sum(energy));
  }

  /** The mean of {@link #shifts()}, weighted likewise. Even one pair of traces gives it well. */
  public double meanShift() {
    return MathArrays.linearCombination(shifts(), energy) / StatUtils.sum(energy);
  }

  /**
   * The one shift in samples that fits best at all times; NaN without votes. Unlike in {@link
   * #meanShift()}, a stretch of noise, which fits any shift alike, has no say in it.
   */
  public double bulkShift() {
    double[] votes = Stream.of(explained).mapToDouble(StatUtils::sum).toArray();
    return hasVotes() ? trials.shiftAtPeak(votes, trials.winner(votes)) : Double.NaN;
  }

  /**
   * How much more of the reference's energy the best shift explains than the average one, as a
   * share. Stacks that hold only noise favour no shift, so it tends to 0 as more pairs are added.
   */
  public double clarity() {
    List<double[]> votes = smoothedVotes();
    double lead =
        IntStream.range(0, energy.length)
            .mapToObj(
                knot -> votes.stream().mapToDouble(byKnot -> byKnot[knot]).summaryStatistics())
            .mapToDouble(ofKnot -> ofKnot.getMax() - ofKnot.getAverage())
            .sum();
    return lead / StatUtils.sum(Gaussian.smooth(energy, VOTE_SIGMA));
  }

  private List<double[]> smoothedVotes() {
    return Stream.of(explained).map(byKnot -> Gaussian.smooth(byKnot, VOTE_SIGMA)).toList();
  }

  private void vote(int knot, double offered) {
    for (double[] ofTrial : lastPair) {
      // A silent window has no vote.
      if (Double.isNaN(ofTrial[knot])) {
        return;
      }
    }
    energy[knot] += offered;
    for (int trial = 0; trial < lastPair.length; trial++) {
      explained[trial][knot] += lastPair[trial][knot];
    }
  }

  private Window windowAt(int knot) {
    int start = (knot - 1) * hop;
    return new Window(
        start,
        Math.max(trials.margin(), start),
        Math.min(samples - trials.margin(), start + taper.length));
  }

  /** The samples that are muted, or that some trial takes into a mute. */
  private BitSet blindSamples(float[] reference, float[] other) {
    BitSet blind = new BitSet(samples);
    for (int i = 0; i < samples; i++) {
      if (Float.isNaN(reference[i])) {
        blind.set(i);
      }
      if (i + 1 == samples || Float.isNaN(other[i] + other[i + 1])) {
        blind.set(Math.max(0, i - trials.margin()), Math.min(samples, i + trials.margin() + 1));
      }
    }
    return blind;
  }

  /** The first clear stretch of a window. To drop it all would lose an event beside a mute. */
  private static Window clearOf(BitSet blind, Window window) {
    int from = blind.nextClearBit(window.from);
    int next = blind.nextSetBit(from);
    return new Window(window.start, from, next < 0 ? window.to : Math.min(next, window.to));
  }

  /** Whether a window has only the flank of an event at a mute, which would fit any other lobe. */
  private boolean isFlank(Window window, float[] reference, BitSet blind) {
    double unseen = 0;
    int end = Math.min(samples, window.to + hop);
    for (int i = blind.nextSetBit(Math.max(0, window.from - hop));
        i >= 0 && i < end;
        i = blind.nextSetBit(i + 1)) {
      unseen += Float.isNaN(reference[i]) ? 0 : (double) reference[i] * reference[i];
    }
    return unseen > 0 && unseen > energyOf(window, reference);
  }

  private double energyOf(Window window, float[] trace) {
    double sum = 0;
    for (int i = window.from; i < window.to; i++) {
      sum += (double) taper[i - window.start] * trace[i] * trace[i];
    }
    return sum;
  }

  private List<Pick> pickEachKnot() {
    List<double[]> votes = smoothedVotes();
    double[] available = Gaussian.smooth(energy, VOTE_SIGMA);
    double typical = StatUtils.mean(available);
    return IntStream.range(0, available.length)
        .mapToObj(
            knot ->
                pick(
                    votes.stream().mapToDouble(byKnot -> byKnot[knot]).toArray(),
                    available[knot],
                    typical))
        .toList();
  }

  /** A pick counts by how coherent the stacks are, and less where they are nearly silent. */
  private Pick pick(double[] votes, double available, double typical) {
    if (!(available > 0)) {
      return new Pick(0, 0);
    }
    int winner = trials.winner(votes);
    double aboveChance = Math.max(0, votes[winner] / available - CHANCE_COHERENCE);
    double audible = Math.min(1, 10 * available / typical);
    return new Pick(trials.shiftAtPeak(votes, winner), aboveChance * aboveChance * audible);
  }

  /** A running weighted mean, which falls back on the overall mean where the weights fade. */
  private static double[] smooth(List<Pick> picks) {
    double[] weights = picks.stream().mapToDouble(Pick::weight).toArray();
    double[] weighted = picks.stream().mapToDouble(pick -> pick.weight * pick.shift).toArray();
    double overall = StatUtils.sum(weighted) / (StatUtils.sum(weights) + 1e-6);
    double[] sums = Gaussian.smooth(weighted, PICK_SIGMA);
    double[] totals = Gaussian.smooth(weights, PICK_SIGMA);
    double prior = OVERALL_WEIGHT * StatUtils.max(totals) + 1e-9;
    return IntStream.range(0, sums.length)
        .mapToDouble(k -> (sums[k] + prior * overall) / (totals[k] + prior))
        .toArray();
  }
}
