package org.avoj.survey.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;

/**
 * The two-way times of a well: its sonic, integrated along vertical depth and corrected for drift
 * to the checkshots. The drift is interpolated between them and held beyond them. Where there is no
 * sonic the checkshots are followed, and where there is neither, the nearest sonic's velocity.
 */
public final class SonicTimes {
  /** Shots within so many ms are averaged: their errors would outweigh the drift between them. */
  private static final double LEAST_SPACING = 8;

  /** How many times less sure, for its length, the time across a gap is than the sonic's. */
  private static final double GAP_DOUBT = 10;

  /** However the shots fall, a hole that sinks keeps this share of its time. */
  private static final double LEAST_STRETCH = 0.05;

  /** A gap is bridged with the sonic of so many metres on each side. */
  private static final double NEAR = 30;

  /**
   * A part of the hole that neither sonic nor checkshots cover.
   *
   * @param depths measured, in metres
   * @param velocity that which is assumed, in m/s
   * @param time two-way, in ms
   */
  public record Bridge(Range depths, double velocity, double time) {}

  /**
   * The two-way ms that the logged part of the hole takes between two checkshots.
   *
   * @param depths those of the shots: measured, in metres
   */
  public record Interval(Range depths, double bySonic, double byShots) {}

  /** One shot or the mean of several: the number of its depth, and its time less the sonic's. */
  private record Knot(int level, double drift) {}

  private final List<WellLog.Sample> samples;
  private final Polyline shots;
  private final double[] depths;

  /** The steps that the sonic covers. Step k leads from depth k − 1 to depth k. */
  private final BitSet logged = new BitSet();

  private final double[] uncorrected;
  private final double[] times;
  private final List<Bridge> bridges = new ArrayList<>();
  private final List<Interval> intervals = new ArrayList<>();

  /**
   * Takes two-way ms against measured depth in metres.
   *
   * @param shots one or more
   * @param table the shots, and any more points that say how time runs between them
   */
  public SonicTimes(WellLog sonic, WellPath path, Polyline shots, Polyline table) {
    samples = sonic.samples();
    this.shots = shots;
    depths =
        DoubleStream.concat(
                samples.stream().mapToDouble(WellLog.Sample::depth),
                DoubleStream.concat(depthsOf(shots), depthsOf(table)))
            .map(depth -> depth + 0.0)
            .sorted()
            .distinct()
            .toArray();
    uncorrected = new double[depths.length];
    times = new double[depths.length];
    // A file may leave out the rows of a gap altogether.
    integrate(path, table, 5 * StatUtils.percentile(sonic.steps(), 90));
    correct(knots());
  }

  /** Two-way ms against measured depth in metres, over all that the sonic or the shots cover. */
  public Polyline timeOfDepth() {
    return Polyline.of(depths, times);
  }

  /** For each shot along the sonic, its time less the sonic's, which is hung from the first. */
  public Polyline drift() {
    Range span = new Range(samples.get(0).depth(), samples.get(samples.size() - 1).depth());
    int[] along = IntStream.range(0, shots.size()).filter(s -> span.contains(shots.x(s))).toArray();
    return Polyline.of(
        IntStream.of(along).mapToDouble(shots::x).toArray(),
        IntStream.of(along).mapToDouble(s -> driftAt(s) - driftAt(along[0])).toArray());
  }

  public List<Bridge> bridges() {
    return List.copyOf(bridges);
  }

  public List<Interval> intervals() {
    return List.copyOf(intervals);
  }

  private void integrate(WellPath path, Polyline table, double longestStep) {
    double[] vertical = DoubleStream.of(depths).map(md -> path.at(md).tvd()).toArray();
    int below = 0;
    for (int k = 1; k < depths.length; k++) {
      while (below < samples.size() && samples.get(below).depth() < depths[k]) {
        below++;
      }
      double sinking = vertical[k] - vertical[k - 1];
      double step = table.at(depths[k]) - table.at(depths[k - 1]);
      if (touchesAbove(below, longestStep)) {
        logged.set(k);
        step = 1000 * sinking * (1 / samples.get(below - 1).vp() + 1 / samples.get(below).vp());
      } else if (Double.isNaN(step)) {
        double velocity = velocityAround(below);
        step = 2000 * sinking / velocity;
        bridges.add(new Bridge(new Range(depths[k - 1], depths[k]), velocity, Math.abs(step)));
      } else if (step * sinking < 0) {
        step = 0;
      }
      uncorrected[k] = uncorrected[k - 1] + step;
    }
  }

  private boolean touchesAbove(int sample, double longestStep) {
    return sample > 0
        && sample < samples.size()
        && !samples.get(sample).afterGap()
        && !(samples.get(sample).depth() - samples.get(sample - 1).depth() > longestStep);
  }

  /** The harmonic mean of the sonic on both sides of the gap above a sample. */
  private double velocityAround(int sample) {
    double top = samples.get(Math.max(0, sample - 1)).depth() - NEAR;
    double base = samples.get(Math.min(samples.size() - 1, sample)).depth() + NEAR;
    return 1
        / IntStream.concat(
                IntStream.iterate(
                    sample - 1, i -> i >= 0 && samples.get(i).depth() >= top, i -> i - 1),
                IntStream.range(sample, samples.size())
                    .takeWhile(i -> samples.get(i).depth() <= base))
            .mapToDouble(i -> 1 / samples.get(i).vp())
            .average()
            .orElseThrow();
  }

  private List<Knot> knots() {
    List<Knot> knots = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= shots.size(); next++) {
      if (next == shots.size()
          || Math.abs(uncorrected[levelOf(next)] - uncorrected[levelOf(first)]) >= LEAST_SPACING) {
        double mean =
            IntStream.range(first, next).mapToDouble(this::driftAt).sum() / (next - first);
        knots.add(new Knot(levelOf((first + next - 1) / 2), mean));
        first = next;
      }
    }
    return knots;
  }

  private void correct(List<Knot> knots) {
    Knot first = knots.get(0);
    Knot last = knots.get(knots.size() - 1);
    for (int k = 0; k <= first.level(); k++) {
      times[k] = uncorrected[k] + first.drift();
    }
    for (int n = 1; n < knots.size(); n++) {
      stretch(knots.get(n - 1).level(), knots.get(n));
    }
    for (int k = last.level() + 1; k < depths.length; k++) {
      times[k] = times[k - 1] + step(k);
    }
  }

  /**
   * Carries the times from a level down to a knot. The sonic and the gaps share the misfit by their
   * variances, so that an unlogged stretch of unknown rock does not distort the log beside it.
   */
  private void stretch(int from, Knot to) {
    double sonic = 0;
    double gaps = 0;
    for (int k = from + 1; k <= to.level(); k++) {
      sonic += logged.get(k) ? Math.abs(step(k)) : 0;
      gaps += logged.get(k) ? 0 : Math.abs(step(k));
    }
    double misfit = to.drift() - (times[from] - uncorrected[from]);
    double weight = GAP_DOUBT * GAP_DOUBT * gaps;
    double ofGaps =
        gaps == 0
            ? 0
            : Math.max(LEAST_STRETCH - 1, misfit * weight / (sonic * sonic + weight * gaps));
    double left = misfit - ofGaps * gaps;
    double ofSonic = sonic == 0 ? 0 : Math.max(LEAST_STRETCH - 1, left / sonic);
    for (int k = from + 1; k <= to.level(); k++) {
      times[k] = times[k - 1] + step(k) + (logged.get(k) ? ofSonic : ofGaps) * Math.abs(step(k));
    }
    if (sonic > 0) {
      intervals.add(new Interval(new Range(depths[from], depths[to.level()]), sonic, sonic + left));
    }
  }

  private double step(int k) {
    return uncorrected[k] - uncorrected[k - 1];
  }

  private double driftAt(int shot) {
    return shots.y(shot) - uncorrected[levelOf(shot)];
  }

  private int levelOf(int shot) {
    return Arrays.binarySearch(depths, shots.x(shot) + 0.0);
  }

  private static DoubleStream depthsOf(Polyline line) {
    return IntStream.range(0, line.size()).mapToDouble(line::x);
  }
}
