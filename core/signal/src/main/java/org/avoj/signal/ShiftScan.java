package org.avoj.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Measures how much later one stack is than another, as a smooth function of time.
 *
 * <p>For each trial shift it sums, over windows about one wavelet long, the energy that the shifted
 * stack explains with a gain of <em>either sign</em>. So a reflector that reverses its polarity
 * with angle votes for its true shift, and is not dragged half a cycle to look unreversed.
 *
 * <p>A thin bed whose top and base change differently with angle looks shifted too. So only the
 * votes of events that agree with their neighbours count, and without several there is no shift.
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

  /** How far in ms an event's shift may lie from its neighbours': always, and at most. */
  private static final double CLOSE_MS = 0.25;

  private static final double FAR_MS = 3;

  /** How many of a trace's next strongest events may bear out its strongest. */
  private static final int WITNESSES = 4;

  private final int samples;
  private final int hop;
  private final TrialShifts trials;
  private final float[] taper;
  private final TrialFits fits;

  private final int knots;
  private final Consensus consensus;
  private final ShiftVotes all;

  /** The votes of the events that agree, once they have been asked for. */
  private @Nullable ShiftVotes agreed;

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
    knots = samples / hop + 2;
    consensus = new Consensus(CLOSE_MS / axis.step(), FAR_MS / axis.step());
    all = new ShiftVotes(trials, knots);
    lastPair = new double[trials.count()][knots];
    fits = new TrialFits(samples, hop, knots, trials);
  }

  /** A scan of one pair of traces. */
  public static ShiftScan of(Sampling axis, double maxShift, float[] reference, float[] other) {
    ShiftScan scan = new ShiftScan(axis, maxShift);
    scan.add(reference, other);
    return scan;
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
    double[] offered = new double[knots];
    fits.load(other);
    for (int knot = 0; knot < knots; knot++) {
      Window window = clearOf(blind, windowAt(knot));
      if (window.to - window.from >= hop / 2 && !isFlank(window, reference, blind)) {
        fits.open(knot, taper, reference, window.from, window.to);
        offered[knot] = energyOf(window, reference);
      }
    }
    for (int trial = 0; trial < lastPair.length; trial++) {
      fits.explain(trial, lastPair[trial]);
    }
    for (int knot = 0; knot < knots; knot++) {
      all.add(knot, offered[knot], lastPair);
    }
    agreed = null;
  }

  /**
   * Adds the votes of a scan of another place, with the same axis and limit. Its strongest event is
   * left out unless others there bear it out: one dipping bed would pass for several events.
   */
  public void add(ShiftScan other) {
    all.add(other.all, other.knotsBesideLoneEvent());
    agreed = null;
  }

  public boolean hasVotes() {
    return StatUtils.sum(all.energy) > 0;
  }

  /** Whether several events, and at least half of all, agree on the shift. It may be zero. */
  public boolean hasAgreement() {
    return StatUtils.sum(agreed().energy) > 0;
  }

  /**
   * The shift in samples at each knot. Without evidence nearby it takes that of farther knots, or
   * 0.
   */
  public double[] shifts() {
    return smooth(pickEachKnot(agreed()));
  }

  /** The figures that sum up the whole trace. */
  public Summary summary() {
    return summary(0, samples);
  }

  /** The figures for samples {@code from} to {@code to - 1}. Events outside are evidence too. */
  public Summary summary(int from, int to) {
    int first = (from + hop / 2) / hop;
    int end = Math.min(knots, (to + hop / 2) / hop + 1);
    double[] shifts = Arrays.copyOfRange(shifts(), first, end);
    double[] energy = Arrays.copyOfRange(all.energy, first, end);
    double total = StatUtils.sum(energy);
    double[] votes = all.over(first, end);
    return new Summary(
        Math.sqrt(
            MathArrays.linearCombination(MathArrays.ebeMultiply(shifts, shifts), energy) / total),
        MathArrays.linearCombination(shifts, energy) / total,
        total > 0 ? trials.shiftAtPeak(votes, trials.winner(votes)) : Double.NaN,
        clarity(first, end));
  }

  /**
   * Shifts in samples, which are NaN without votes.
   *
   * @param rmsShift of the shifts at the knots, weighted by their energy
   * @param meanShift of the shifts at the knots, weighted by their energy
   * @param bulkShift the one shift that fits best at all times, whether or not events agree on it
   * @param clarity how much more of the reference's energy the best shift explains than the average
   *     one, as a share. For noise it tends to 0 as more pairs are added
   */
  public record Summary(double rmsShift, double meanShift, double bulkShift, double clarity) {}

  /** The events of some scans with the same axis and limit, taken together. */
  static List<Event> eventsOf(List<ShiftScan> scans) {
    return pooledEvents(scans, scan -> knot -> true);
  }

  /** Whether some scans have several events, of which none merely repeats a dipping bed. */
  static boolean shareSeveralEvents(List<ShiftScan> scans) {
    return pooledEvents(scans, ShiftScan::knotsBesideLoneEvent).size() >= Consensus.QUORUM;
  }

  private static List<Event> pooledEvents(
      List<ShiftScan> scans, Function<ShiftScan, IntPredicate> counted) {
    if (scans.isEmpty()) {
      return List.of();
    }
    ShiftVotes pooled = new ShiftVotes(scans.get(0).trials, scans.get(0).knots);
    scans.forEach(scan -> pooled.add(scan.all, counted.apply(scan)));
    return pooled.events();
  }

  private IntPredicate knotsBesideLoneEvent() {
    List<Event> strongest =
        all.events().stream()
            .sorted(Comparator.comparingDouble(Event::lead).reversed())
            .limit(1 + WITNESSES)
            .toList();
    if (strongest.isEmpty()) {
      return knot -> true;
    }
    Event first = strongest.get(0);
    long alike =
        strongest.stream()
            .filter(event -> Math.abs(event.shift() - first.shift()) <= consensus.mostTolerance())
            .count();
    return knot -> alike >= Consensus.QUORUM || !first.has(knot);
  }

  private ShiftVotes agreed() {
    if (agreed == null) {
      agreed = new ShiftVotes(trials, knots);
      List<Event> events = all.events();
      List<Event> agreeing = consensus.among(events, Event::shift);
      if (agreeing.size() >= Consensus.QUORUM && 2 * agreeing.size() >= events.size()) {
        for (Event event : agreeing) {
          agreed.add(all, event::has);
        }
      }
    }
    return agreed;
  }

  private double clarity(int first, int end) {
    double[][] votes = Gaussian.smoothEach(all.explained, VOTE_SIGMA);
    double lead = 0;
    for (int knot = first; knot < end; knot++) {
      lead += ShiftVotes.lead(atKnot(votes, knot));
    }
    return lead / StatUtils.sum(Gaussian.smooth(all.energy, VOTE_SIGMA), first, end - first);
  }

  private static double[] atKnot(double[][] byTrial, int knot) {
    double[] votes = new double[byTrial.length];
    for (int trial = 0; trial < votes.length; trial++) {
      votes[trial] = byTrial[trial][knot];
    }
    return votes;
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

  private List<Pick> pickEachKnot(ShiftVotes counted) {
    double[][] votes = Gaussian.smoothEach(counted.explained, VOTE_SIGMA);
    double[] available = Gaussian.smooth(counted.energy, VOTE_SIGMA);
    double typical = StatUtils.mean(available);
    return IntStream.range(0, available.length)
        .mapToObj(knot -> pick(atKnot(votes, knot), available[knot], typical))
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
