package org.avoj.signal.gather;

import static org.avoj.signal.gather.Raypaths.KNOT_SAMPLES;

import java.util.Arrays;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.Resampler;

/** Corrects trace after trace for moveout. It serves one thread. */
final class TraceMover {
  private final Sampling axis;
  private final Moveout law;
  private final boolean isFlat;
  private final Range wanted;
  private final Resampler resampler;

  /** From one knot to the next, the fewest recorded samples that the stretch mute lets pass. */
  private final double leastAdvance;

  /** Where in the recorded trace the reflection of each knot lies. */
  private final double[] indexes;

  /** Where each sample is read from. */
  private final int[] ticks;

  /** Amplitudes are sure to be interpolated only where the sine of their angle is wanted. */
  TraceMover(StackDesign design, Sampling axis, Range wantedSines) {
    this.axis = axis;
    law = design.law();
    isFlat = design.isFlat();
    wanted = wantedSines;
    resampler = new Resampler(axis.count());
    leastAdvance = 1 / design.maxStretch() * KNOT_SAMPLES;
    indexes = new double[Raypaths.knots(axis)];
    ticks = new int[indexes.length * KNOT_SAMPLES];
  }

  void move(OffsetTraces gather, int trace, Raypaths rays, MovedTrace moved) {
    double[] sines = moved.sines;
    rays.follow(gather, trace, law, indexes, sines);
    toIndexes(gather.start(trace));
    int first = 0;
    int last = sines.length - 1;
    while (first < last && !isWanted(sines[first], sines[first + 1])) {
      first++;
    }
    while (first < last && !isWanted(sines[last - 1], sines[last])) {
      last--;
    }
    fillTicks(first, last);
    Arrays.fill(moved.amplitudes, Float.NaN);
    resampler
        .load(gather.trace(trace))
        .at(ticks, first * KNOT_SAMPLES, last * KNOT_SAMPLES, moved.amplitudes);
    muteStretch(first, last, moved);
  }

  private void toIndexes(double start) {
    double perMs = 1 / axis.step();
    if (isFlat) {
      Arrays.setAll(indexes, k -> (axis.at(k * KNOT_SAMPLES) - start) * perMs);
      return;
    }
    for (int k = 0; k < indexes.length; k++) {
      indexes[k] = (1000 * indexes[k] - start) * perMs;
    }
  }

  /** Whether a wanted angle lies between two sines. */
  private boolean isWanted(double one, double other) {
    return (one <= wanted.to() || other <= wanted.to())
        && (one >= wanted.from() || other >= wanted.from());
  }

  private void fillTicks(int firstKnot, int lastKnot) {
    for (int k = firstKnot; k < lastKnot; k++) {
      double index = indexes[k];
      double advance = (indexes[k + 1] - index) / KNOT_SAMPLES;
      for (int past = 0; past < KNOT_SAMPLES; past++) {
        ticks[k * KNOT_SAMPLES + past] = Resampler.tick(index + past * advance);
      }
    }
  }

  private void muteStretch(int firstKnot, int lastKnot, MovedTrace moved) {
    Arrays.fill(moved.stretched, false);
    for (int k = firstKnot; k < lastKnot; k++) {
      if (indexes[k + 1] - indexes[k] < leastAdvance) {
        for (int i = k * KNOT_SAMPLES; i < (k + 1) * KNOT_SAMPLES; i++) {
          moved.stretched[i] = !Float.isNaN(moved.amplitudes[i]);
          moved.amplitudes[i] = Float.NaN;
        }
      }
    }
  }
}
