package org.avoj.signal.gather;

import java.util.List;
import org.avoj.signal.Range;

/**
 * Brings the samples of a stack whose traces do not fill its range to the angle that it stands for,
 * along the gather's own trend with sin²θ. Where that is not safe, it mutes them.
 */
final class AngleCorrection {
  /** The longest move in sin²θ: 3.4° at 45°. Beyond it the curvature of R(θ) tells. */
  private static final double MAX_MOVE = 0.06;

  /** The trend is fitted to the traces this near in sin²θ to those stacked: 9° at 45°. */
  private static final double TREND_REACH = 0.15;

  private static final int LEAST_TRACES = 3;

  private final AngleTarget target;

  /**
   * Whether samples within the tolerance are moved too, where that is safe. Sectors need it: the
   * tolerated error differs between them, and is as large as the signal of fractures.
   */
  private final boolean movesAll;

  private final StackCounts counts;
  private final AngleFit trend;

  /** The mean sin²θ of the traces stacked at each sample. */
  private final double[] stacked;

  /** The samples to be moved, in its first {@link #strayCount} places. */
  private final int[] strays;

  private int strayCount;

  AngleCorrection(AngleTarget target, boolean movesAll, StackCounts counts, int samples) {
    this.movesAll = movesAll;
    this.target = target;
    this.counts = counts;
    trend = new AngleFit(samples);
    stacked = new double[samples];
    strays = new int[samples];
  }

  /** The sines of the angles that are stacked in a range of degrees, or may give its trend. */
  static Range sinesUsed(Range angles) {
    double low = Math.sin(Math.toRadians(angles.from()));
    double high = Math.sin(Math.toRadians(angles.to()));
    return new Range(
        Math.sqrt(Math.max(0, low * low - TREND_REACH)), Math.sqrt(high * high + TREND_REACH));
  }

  /** Changes the mean of a range's total in place, and counts what it does. */
  void apply(AngleBins.Bin total, List<MovedTrace> gather, float[] stack) {
    findStrays(total, stack);
    for (MovedTrace trace : gather) {
      addToTrend(trace);
    }
    for (int s = 0; s < strayCount; s++) {
      int i = strays[s];
      double move = target.sin2() - stacked[i];
      boolean addsLittleNoise = move * move / trend.spread(i) <= 1.0 / total.fold[i];
      boolean isStray = !target.accepted().contains(stacked[i]);
      if (trend.fold[i] >= LEAST_TRACES && trend.spread(i) > 0 && addsLittleNoise) {
        stack[i] += (float) (move * trend.gradient(i));
        counts.corrected()[i] += isStray ? 1 : 0;
      } else if (isStray) {
        mute(stack, i);
      }
    }
  }

  private void findStrays(AngleBins.Bin total, float[] stack) {
    strayCount = 0;
    for (int i = 0; i < stack.length; i++) {
      if (total.fold[i] == 0) {
        continue;
      }
      stacked[i] = total.sumSin2.at(i) / total.fold[i];
      counts.addStacked(i, stacked[i]);
      boolean isStray = !target.accepted().contains(stacked[i]);
      if (isStray && Math.abs(target.sin2() - stacked[i]) > MAX_MOVE) {
        mute(stack, i);
      } else if (isStray || movesAll) {
        trend.clear(i);
        strays[strayCount++] = i;
      }
    }
  }

  private void addToTrend(MovedTrace trace) {
    for (int s = 0; s < strayCount; s++) {
      int i = strays[s];
      float amplitude = trace.amplitudes[i];
      if (!Float.isNaN(amplitude)) {
        double sine = trace.sineAt(i);
        if (Math.abs(sine * sine - stacked[i]) <= TREND_REACH) {
          trend.add(i, sine * sine, amplitude);
        }
      }
    }
  }

  private void mute(float[] stack, int sample) {
    stack[sample] = Float.NaN;
    counts.muted()[sample]++;
  }
}
