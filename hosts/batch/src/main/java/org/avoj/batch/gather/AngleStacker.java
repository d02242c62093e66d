package org.avoj.batch.gather;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.avoj.api.Sampling;
import org.avoj.batch.survey.Resampler;
import org.avoj.physics.Moveout;

/** Turns one gather into a trace for each range of angles. It serves one thread. */
final class AngleStacker {
  /** Moveout is exact at every so many samples, and straight between, which costs under 0.1 ms. */
  private static final int KNOT_SAMPLES = 4;

  private final Sampling axis;
  private final double perMs;
  private final Moveout law;
  private final boolean isFlat;
  private final double leastRate;
  private final double[] lowSines;
  private final double[] highSines;
  private final Resampler resampler;
  private final float[][] stacks;
  private final int[][] folds;
  private final boolean[][] muted;
  private final double[] times;
  private final double[] sines;

  /** For each range, the samples that fell in it, and those of them that the stretch mute took. */
  final long[] candidates;

  final long[] stretched;

  /** For each range and sample, the gathers in which the stretch mute took every trace. */
  final long[][] emptied;

  AngleStacker(StackRequest request, Sampling axis) {
    this.axis = axis;
    perMs = 1 / axis.step();
    isFlat = request.moveout() == null;
    law = requireNonNullElse(request.moveout(), Moveout.HYPERBOLA);
    leastRate = 1 / request.maxStretch();
    lowSines =
        request.angles().stream()
            .mapToDouble(range -> Math.sin(Math.toRadians(range.from())))
            .toArray();
    highSines =
        request.angles().stream()
            .mapToDouble(range -> Math.sin(Math.toRadians(range.to())))
            .toArray();
    resampler = new Resampler(axis.count());
    stacks = new float[lowSines.length][axis.count()];
    folds = new int[lowSines.length][axis.count()];
    muted = new boolean[lowSines.length][axis.count()];
    emptied = new long[lowSines.length][axis.count()];
    times = new double[(axis.count() - 1) / KNOT_SAMPLES + 2];
    sines = new double[times.length];
    candidates = new long[lowSines.length];
    stretched = new long[lowSines.length];
  }

  /**
   * The mean of the live samples in each range, and NaN where there are none. The arrays are
   * reused.
   */
  float[][] stack(Gathers.Reader gather, VelocityProfile profile) {
    for (int r = 0; r < stacks.length; r++) {
      Arrays.fill(stacks[r], 0);
      Arrays.fill(folds[r], 0);
      Arrays.fill(muted[r], false);
    }
    for (int trace = 0; trace < gather.fold(); trace++) {
      resampler.load(gather.trace(trace));
      trace(gather.offset(trace), profile);
      double start = gather.start(trace);
      for (int r = 0; r < stacks.length; r++) {
        add(r, start);
      }
    }
    for (int r = 0; r < stacks.length; r++) {
      for (int i = 0; i < axis.count(); i++) {
        stacks[r][i] /= (float) folds[r][i];
        emptied[r][i] += muted[r][i] && folds[r][i] == 0 ? 1 : 0;
      }
    }
    return stacks;
  }

  /** Finds, for one offset, when the reflection from each knot arrives and at what angle. */
  private void trace(double offset, VelocityProfile profile) {
    for (int k = 0; k < times.length; k++) {
      int i = Math.min(k * KNOT_SAMPLES, axis.count() - 1);
      double t0 = axis.at(k * KNOT_SAMPLES) * 1e-3;
      times[k] = 1000 * (isFlat ? t0 : law.time(t0, offset, profile.velocity[i], profile.eta[i]));
      sines[k] =
          t0 > 0
              ? profile.interval[i] * law.slope(t0, offset, profile.velocity[i], profile.eta[i])
              : Double.NaN;
    }
  }

  private void add(int range, double start) {
    double low = lowSines[range];
    double high = highSines[range];
    for (int k = 0; k + 1 < times.length; k++) {
      boolean below = sines[k] < low && sines[k + 1] < low;
      boolean above = sines[k] >= high && sines[k + 1] >= high;
      if (!below && !above) {
        addBetweenKnots(range, k, start);
      }
    }
  }

  private void addBetweenKnots(int range, int knot, double start) {
    double index = (times[knot] - start) * perMs;
    double rate = (times[knot + 1] - times[knot]) * perMs / KNOT_SAMPLES;
    double sine = sines[knot];
    double turn = (sines[knot + 1] - sine) / KNOT_SAMPLES;
    float[] stack = stacks[range];
    int[] fold = folds[range];
    int found = 0;
    for (int i = knot * KNOT_SAMPLES; i < Math.min(stack.length, (knot + 1) * KNOT_SAMPLES); i++) {
      float value =
          sine >= lowSines[range] && sine < highSines[range] ? resampler.at(index) : Float.NaN;
      if (!Float.isNaN(value)) {
        found++;
        if (rate >= leastRate) {
          stack[i] += value;
          fold[i]++;
        } else {
          muted[range][i] = true;
        }
      }
      index += rate;
      sine += turn;
    }
    candidates[range] += found;
    stretched[range] += rate >= leastRate ? 0 : found;
  }
}
