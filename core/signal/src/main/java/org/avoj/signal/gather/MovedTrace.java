package org.avoj.signal.gather;

import static org.avoj.signal.gather.Raypaths.KNOT_BITS;
import static org.avoj.signal.gather.Raypaths.KNOT_SAMPLES;

import org.avoj.api.Sampling;

/** One trace of a gather after moveout: its amplitude and angle at each zero-offset sample. */
final class MovedTrace {
  /**
   * The corrected samples: NaN where the trace is muted, is stretched too much, or has an angle
   * that nobody asked for.
   */
  final float[] amplitudes;

  /** At each knot, the sine of the angle of incidence. */
  final double[] sines;

  /** Whether a sample would be live but for the stretch mute. */
  final boolean[] stretched;

  private final int samples;

  /** The arrays reach to the last knot, which lies beyond the axis. */
  MovedTrace(Sampling axis) {
    samples = axis.count();
    amplitudes = new float[Raypaths.knots(axis) * KNOT_SAMPLES];
    sines = new double[Raypaths.knots(axis)];
    stretched = new boolean[amplitudes.length];
  }

  /** Adds each live sample to the bin of its angle. */
  void addTo(AngleBins bins) {
    int from = 0;
    while (from < samples) {
      AngleBins.Bin bin = bins.at(sineAt(from));
      int to = endOfRun(from, bin);
      if (bin.wanted) {
        add(from, to, bin);
      }
      from = to;
    }
  }

  double sineAt(int sample) {
    int knot = sample >> KNOT_BITS;
    return sines[knot] + Raypaths.pastKnot(sample) * (sines[knot + 1] - sines[knot]);
  }

  /** The sine is straight between knots, so only the last interval is searched by the sample. */
  private int endOfRun(int from, AngleBins.Bin bin) {
    int knot = from / KNOT_SAMPLES + 1;
    while (knot < sines.length && bin.covers(sines[knot])) {
      knot++;
    }
    int to = Math.max(from + 1, (knot - 1) * KNOT_SAMPLES);
    while (to < samples && bin.covers(sineAt(to))) {
      to++;
    }
    return Math.min(to, samples);
  }

  private void add(int from, int to, AngleBins.Bin bin) {
    for (int i = from; i < to; i++) {
      int muted = endOfLive(i, to);
      if (muted > i) {
        bin.add(this, i, muted);
      }
      i = muted;
      if (i < to && stretched[i]) {
        bin.stretched[i]++;
      }
    }
  }

  private int endOfLive(int from, int to) {
    for (int i = from; i < to; i++) {
      if (Float.isNaN(amplitudes[i])) {
        return i;
      }
    }
    return to;
  }
}
