package org.avoj.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.StatUtils;

/** The votes of pairs of traces for each trial shift at each knot, and the events among them. */
final class ShiftVotes {
  /** Noise seldom leads by this share of its energy, over the root of the number of windows. */
  private static final double CHANCE_LEAD = 1;

  /** A share that a clean event reaches, and so all that can be asked of a few windows. */
  private static final double CLEAR_LEAD = 0.4;

  /** Below this share of the strongest lead, a peak may be ringing or rounding. */
  private static final double AUDIBLE = 1e-4;

  /** The reference's energy at each knot. */
  final double[] energy;

  /** How much of it the other stack explains, by trial and knot. */
  final double[][] explained;

  /** The sum of each window's squared energy, which tells how many windows have a say. */
  private final double[] squares;

  private final TrialShifts trials;

  ShiftVotes(TrialShifts trials, int knots) {
    this.trials = trials;
    energy = new double[knots];
    squares = new double[knots];
    explained = new double[trials.count()][knots];
  }

  /** Adds one window, given its energy and what is explained by trial and knot. */
  void add(int knot, double offered, double[][] fits) {
    for (double[] ofTrial : fits) {
      // A silent window has no vote.
      if (Double.isNaN(ofTrial[knot])) {
        return;
      }
    }
    add(knot, offered, offered * offered, fits);
  }

  /** Adds the votes at some knots of another tally. */
  void add(ShiftVotes other, IntPredicate knots) {
    for (int knot = 0; knot < energy.length; knot++) {
      if (knots.test(knot)) {
        add(knot, other.energy[knot], other.squares[knot], other.explained);
      }
    }
  }

  private void add(int knot, double offered, double square, double[][] fits) {
    energy[knot] += offered;
    squares[knot] += square;
    for (int trial = 0; trial < fits.length; trial++) {
      explained[trial][knot] += fits[trial][knot];
    }
  }

  /** The votes for each trial, over knots {@code from} to {@code to - 1}. */
  double[] over(int from, int to) {
    double[] votes = new double[explained.length];
    for (int trial = 0; trial < votes.length; trial++) {
      votes[trial] = sum(explained[trial], from, to);
    }
    return votes;
  }

  /**
   * The stretches that favour a shift more than noise would, in order of time. Each reaches from
   * one lull to the next, or over several where that is too faint to tell.
   */
  List<Event> events() {
    double[] leads = new double[energy.length];
    Arrays.setAll(leads, knot -> lead(over(knot, knot + 1)));
    double floor = AUDIBLE * StatUtils.max(leads);
    List<Event> events = new ArrayList<>();
    int unclaimed = 0;
    for (int from = 0, to; from < leads.length; from = to) {
      to = nextLull(leads, from);
      if (sum(leads, from, to) <= floor) {
        unclaimed = to;
        continue;
      }
      Optional<Event> event = eventOver(from, to);
      if (event.isEmpty() && unclaimed < from) {
        event = eventOver(unclaimed, to);
      }
      if (event.isPresent()) {
        events.add(event.get());
        unclaimed = to;
      }
    }
    return events;
  }

  /** The end of the peak that follows a knot. The lowest knot goes to its louder neighbour. */
  private static int nextLull(double[] leads, int from) {
    int knot = from;
    while (knot + 1 < leads.length && leads[knot + 1] >= leads[knot]) {
      knot++;
    }
    while (knot + 1 < leads.length && leads[knot + 1] < leads[knot]) {
      knot++;
    }
    return knot + 1 < leads.length && leads[knot + 1] > leads[knot - 1] ? knot : knot + 1;
  }

  private Optional<Event> eventOver(int from, int to) {
    double[] votes = over(from, to);
    double total = sum(energy, from, to);
    double chance = CHANCE_LEAD * Math.sqrt(sum(squares, from, to));
    if (lead(votes) <= Math.min(chance, CLEAR_LEAD * total)) {
      return Optional.empty();
    }
    double centre = 0;
    for (int knot = from; knot < to; knot++) {
      centre += knot * energy[knot] / total;
    }
    double shift = trials.shiftAtPeak(votes, trials.winner(votes));
    return Optional.of(new Event(from, to, centre, shift, lead(votes)));
  }

  static double lead(double[] votes) {
    return StatUtils.max(votes) - sum(votes, 0, votes.length) / votes.length;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
