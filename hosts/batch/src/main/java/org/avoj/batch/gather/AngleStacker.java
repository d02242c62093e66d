package org.avoj.batch.gather;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.avoj.api.Sampling;
import org.avoj.batch.survey.Resampler;
import org.avoj.physics.Moveout;

/** Turns one gather into a trace for each range of angles. It serves one thread. */
final class AngleStacker {
  private final Sampling axis;
  private final Moveout law;
  private final boolean isFlat;
  private final double leastRate;
  private final double[] lowSines;
  private final double[] highSines;
  private final Resampler resampler;
  private final float[][] stacks;
  private final int[][] folds;
  private final double[] times;
  private final double[] sines;

  /** For each range, the samples that fell in it, and those of them that the stretch mute took. */
  final long[] candidates;

  final long[] stretched;

  AngleStacker(StackRequest request, Sampling axis) {
    this.axis = axis;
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
    times = new double[axis.count()];
    sines = new double[axis.count()];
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
    }
    for (int trace = 0; trace < gather.fold(); trace++) {
      resampler.load(gather.trace(trace));
      trace(gather.offset(trace), profile);
      for (int r = 0; r < stacks.length; r++) {
        add(r, gather.start(trace));
      }
    }
    for (int r = 0; r < stacks.length; r++) {
      for (int i = 0; i < times.length; i++) {
        stacks[r][i] /= (float) folds[r][i];
      }
    }
    return stacks;
  }

  /** Finds, for one offset, when each reflection arrives and at what angle. */
  private void trace(double offset, VelocityProfile profile) {
    for (int i = 0; i < times.length; i++) {
      double t0 = axis.at(i) * 1e-3;
      times[i] =
          isFlat ? axis.at(i) : 1000 * law.time(t0, offset, profile.velocity[i], profile.eta[i]);
      sines[i] =
          t0 > 0
              ? profile.interval[i] * law.slope(t0, offset, profile.velocity[i], profile.eta[i])
              : Double.NaN;
    }
  }

  private void add(int range, double start) {
    double low = lowSines[range];
    double high = highSines[range];
    double perMs = 1 / axis.step();
    for (int i = 0; i < times.length; i++) {
      float value =
          sines[i] >= low && sines[i] < high ? resampler.at((times[i] - start) * perMs) : Float.NaN;
      if (!Float.isNaN(value)) {
        candidates[range]++;
        if (i > 0 && (times[i] - times[i - 1]) * perMs < leastRate) {
          stretched[range]++;
        } else {
          stacks[range][i] += value;
          folds[range][i]++;
        }
      }
    }
  }
}
