package org.avoj.analysis.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.avoj.signal.Subsample;

/**
 * A few traces of one stack, and how their strength varies. Muted samples are NaN. Strengths are
 * natural logarithms, so a spread of 0.01 is 1%.
 */
record LiveTraces(List<float[]> traces) {
  static final int MOST = 48;
  private static final int LEAST_TRACES = 6;
  private static final int LEAST_SAMPLES = 20;
  private static final double LIVE_SHARE = 0.9;
  private static final double SIGMAS_PER_DEVIATION = 1.4826;

  /** Takes some of the traces that have data. */
  static LiveTraces among(List<float[]> all) {
    return new LiveTraces(
        Subsample.evenly(all, MOST).stream()
            .filter(trace -> liveCount(trace) >= LEAST_SAMPLES && sum(trace, 2) > 0)
            .toList());
  }

  boolean areEnough() {
    return traces.size() >= LEAST_TRACES;
  }

  /** The median number of live samples in a trace. */
  double length() {
    return median(traces.stream().mapToDouble(LiveTraces::liveCount).toArray());
  }

  /** How the traces differ in shape, by a measure that no gain or shift of a trace changes. */
  double shapeSpread() {
    return spreadOf(trace -> level(trace, 4) - level(trace, 2));
  }

  /** How whole traces differ in a power mean, with or without their mutes, whichever is less. */
  double levelSpread(int power) {
    return Math.min(
        spreadOf(trace -> level(trace, power)),
        spreadOf(trace -> Math.log(sum(trace, power)) / power));
  }

  /** The sum of the squared autocorrelation: how many samples count as one in a mean of power. */
  double correlationLength(int lags) {
    double energy = traces.stream().mapToDouble(trace -> product(trace, 0)).sum();
    double length = 1;
    for (int lag = 1; lag <= lags; lag++) {
      double shared = 0;
      for (float[] trace : traces) {
        shared += product(trace, lag);
      }
      length += 2 * Math.pow(shared / energy, 2);
    }
    return length;
  }

  /** The power means of these traces in any windows. */
  WindowLevels levels(int power) {
    return new WindowLevels(power);
  }

  /** Running sums, so that a window costs the same at any length. */
  final class WindowLevels {
    private final int power;
    private final double[][] sums = new double[traces.size()][traces.get(0).length + 1];
    private final int[][] live = new int[traces.size()][traces.get(0).length + 1];

    private WindowLevels(int power) {
      this.power = power;
      for (int t = 0; t < sums.length; t++) {
        accumulate(traces.get(t), sums[t], live[t]);
      }
    }

    /** For each place of a sliding window, the power mean of each trace that is live in it. */
    List<double[]> inWindowsOf(int samples) {
      List<double[]> all = new ArrayList<>();
      for (int from = 0; from + samples < sums[0].length; from += Math.max(1, samples / 4)) {
        all.add(between(from, from + samples));
      }
      all.removeIf(levels -> levels.length < LEAST_TRACES);
      return all;
    }

    private double[] between(int from, int to) {
      double[] levels = new double[sums.length];
      int found = 0;
      for (int t = 0; t < sums.length; t++) {
        int count = live[t][to] - live[t][from];
        double sum = sums[t][to] - sums[t][from];
        if (count >= LIVE_SHARE * (to - from) && sum > 0) {
          levels[found++] = Math.log(sum / count) / power;
        }
      }
      return Arrays.copyOf(levels, found);
    }

    private void accumulate(float[] trace, double[] sum, int[] count) {
      for (int i = 0; i < trace.length; i++) {
        boolean isLive = Float.isFinite(trace[i]);
        sum[i + 1] = sum[i] + (isLive ? raised(trace[i], power) : 0);
        count[i + 1] = count[i] + (isLive ? 1 : 0);
      }
    }
  }

  /** The standard deviation, from the median deviation, so that a few wild values do not count. */
  static double spread(double[] values) {
    double middle = median(values);
    double[] deviations = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      deviations[i] = Math.abs(values[i] - middle);
    }
    return SIGMAS_PER_DEVIATION * median(deviations);
  }

  /** Of values without NaN. A search for those would take longer than the median. */
  static double median(double[] values) {
    return new Median().withNaNStrategy(NaNStrategy.FIXED).evaluate(values);
  }

  private double spreadOf(ToDoubleFunction<float[]> measure) {
    return spread(traces.stream().mapToDouble(measure).toArray());
  }

  private static double level(float[] trace, int power) {
    return Math.log(sum(trace, power) / liveCount(trace)) / power;
  }

  private static double sum(float[] trace, int power) {
    double sum = 0;
    for (float sample : trace) {
      sum += Float.isFinite(sample) ? raised(sample, power) : 0;
    }
    return sum;
  }

  /** The size of a sample to the power of 1, 2 or 4. */
  private static double raised(float sample, int power) {
    double square = (double) sample * sample;
    return power == 1 ? Math.abs(sample) : power == 2 ? square : square * square;
  }

  private static double product(float[] trace, int lag) {
    double sum = 0;
    for (int i = lag; i < trace.length; i++) {
      double term = (double) trace[i] * trace[i - lag];
      sum += Double.isFinite(term) ? term : 0;
    }
    return sum;
  }

  private static int liveCount(float[] trace) {
    int count = 0;
    for (float sample : trace) {
      count += Float.isFinite(sample) ? 1 : 0;
    }
    return count;
  }
}
