package org.avoj.plugin;

import java.util.BitSet;
import java.util.stream.Stream;
import org.avoj.api.internal.InvalidSamples;

/**
 * Cuts a trace into stretches that each use one set of stacks.
 *
 * <p>A filter that met silence in one stack and reflections in another would see a strong change
 * with angle. So the stacks of a set are silenced together, wherever any is muted. Since that costs
 * the others their data, a stack joins only at some distance from its mute, unless none is further
 * from its own.
 *
 * <p>A hole of a few samples is no mute: it cuts a wavelet, and the stacks that are left would give
 * one trace another answer than its neighbours. No stack is used where a filter reaches one.
 */
final class LiveStretches {
  private static final double CLEARANCE_MS = 40;

  private final int[] stacks;
  private final int clearance;
  private final int reach;
  private final BitSet[] muted;
  private final InvalidSamples outliers = new InvalidSamples();
  private final BitSet used = new BitSet();
  private final BitSet next = new BitSet();
  private final BitSet gaps = new BitSet();
  private final BitSet nearHoles = new BitSet();
  private int length;

  /**
   * Finds the stretches of some of the host's stacks, in traces with a step in ms, for filters that
   * reach so many samples each way.
   */
  LiveStretches(BitSet stacks, double step, int reach) {
    this.reach = reach;
    this.stacks = stacks.stream().toArray();
    clearance = (int) Math.ceil(CLEARANCE_MS / step);
    muted = Stream.generate(BitSet::new).limit(this.stacks.length).toArray(BitSet[]::new);
  }

  /** Finds the mutes between two samples. All else counts as muted. */
  void scan(float[][] traces, int from, int to) {
    length = Math.min(to, traces[stacks[0]].length);
    int first = Math.max(0, from);
    nearHoles.clear();
    for (int k = 0; k < stacks.length; k++) {
      muted[k].clear();
      muted[k].set(0, first);
      muted[k].set(length);
      for (int i = outliers.first(traces[stacks[k]], first, length, Float.MAX_VALUE);
          i < length;
          i = outliers.after(i)) {
        muted[k].set(i);
      }
      findHoles(muted[k], first);
    }
  }

  /** Marks the samples whose filters span a hole, and so can tell it from a mute. */
  private void findHoles(BitSet undefined, int first) {
    int from = undefined.nextSetBit(undefined.nextClearBit(first));
    while (from >= 0 && from < length) {
      int to = undefined.nextClearBit(from);
      if (to < length && to - from < Math.min(clearance, reach)) {
        nearHoles.set(Math.max(0, to - reach), from + reach);
      }
      from = undefined.nextSetBit(to);
    }
  }

  /**
   * Moves to the stretch that starts at a sample, and returns its end, which is {@code to} at most.
   */
  int moveTo(int from, int to) {
    if (nearHoles.get(from)) {
      used.clear();
      return Math.min(to, nearHoles.nextClearBit(from));
    }
    int hole = nearHoles.nextSetBit(from);
    int end = choose(from, used);
    while (end < to) {
      int further = choose(end, next);
      if (!next.equals(used)) {
        break;
      }
      end = further;
    }
    gaps.clear();
    for (int k = 0; k < stacks.length; k++) {
      if (used.get(stacks[k])) {
        gaps.or(muted[k]);
      }
    }
    return Math.min(end, hole < 0 ? to : Math.min(hole, to));
  }

  /** The stacks of this stretch, which may be none. Not a copy. */
  BitSet used() {
    return used;
  }

  /** The samples at which any of them is muted. Not a copy. */
  BitSet gaps() {
    return gaps;
  }

  /**
   * Chooses the stacks at a sample, and returns a later one before which the choice cannot change.
   */
  private int choose(int sample, BitSet chosen) {
    chosen.clear();
    int clearest = 1;
    int holds = length;
    for (int k = 0; k < stacks.length; k++) {
      int below = muted[k].nextSetBit(sample);
      int clear =
          Math.min(clearance, Math.min(below - sample, sample - muted[k].previousSetBit(sample)));
      if (clear > clearest) {
        chosen.clear();
        clearest = clear;
      }
      chosen.set(stacks[k], clear == clearest);
      if (clear == 0) {
        holds = Math.min(holds, muted[k].nextClearBit(sample));
      } else {
        holds = Math.min(holds, clear == clearance ? below - clearance : sample);
      }
    }
    return Math.max(holds, sample + 1);
  }
}
