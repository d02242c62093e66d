package org.avoj.signal;

import java.util.function.DoubleToIntFunction;
import org.avoj.api.Sampling;

/**
 * The shifts that a scan tries, numbered from the earliest. They reach past the largest shift
 * allowed, since a peak beyond a limit tells which limit is the right one.
 *
 * @param perSample how many trials there are to a sample
 * @param allowed the number of trials on either side of zero that may be the answer
 * @param reach the number on either side that are tried
 */
record TrialShifts(int perSample, int allowed, int reach) {
  private static final double SPACING_MS = 1;
  private static final double LEAST_REACH_MS = 16;
  private static final int MOST_EACH_SIDE = 200;

  static TrialShifts upTo(double maxShift, Sampling axis) {
    int perSample = (int) Math.max(2, Math.min(4, Math.ceil(axis.step() / SPACING_MS)));
    DoubleToIntFunction within =
        shift -> (int) Math.min(MOST_EACH_SIDE, shift / axis.step() * perSample);
    return new TrialShifts(
        perSample,
        within.applyAsInt(maxShift),
        within.applyAsInt(Math.max(maxShift, LEAST_REACH_MS)));
  }

  int count() {
    return 2 * reach + 1;
  }

  /** No trial moves a trace by as many samples as this. */
  int margin() {
    return reach / perSample + 1;
  }

  /** The trial with most votes. At a limit the slope may lead to a side lobe, so all then count. */
  int winner(double[] votes) {
    int best = strongest(votes, allowed);
    boolean atLimit = Math.abs(best - reach) >= allowed;
    return atLimit ? strongest(votes, reach) : best;
  }

  /** The allowed shift, in samples, that is nearest to where the votes peak around a trial. */
  double shiftAtPeak(double[] votes, int trial) {
    double peak = trial - reach + Resampler.vertex(votes, trial);
    return Math.max(-allowed, Math.min(allowed, peak)) / perSample;
  }

  private int strongest(double[] votes, int limit) {
    int best = reach;
    for (int trial = reach - limit; trial <= reach + limit; trial++) {
      best = votes[trial] > votes[best] ? trial : best;
    }
    return best;
  }
}
