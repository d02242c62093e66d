package org.avoj.signal.gather;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** Turns one gather into a trace for each range of angles. It serves one thread. */
public final class AngleStacker {
  private final Sampling axis;
  private final TraceMover mover;
  private final AngleBins bins;
  private final float[][] stacks;
  private final List<StackCounts> counts;
  private final List<AngleCorrection> corrections;

  /** Buffers for as many traces as the largest gather so far has. */
  private final List<MovedTrace> traces = new ArrayList<>();

  /** Adds to the counts of each range as it goes. */
  public AngleStacker(StackDesign design, Sampling axis, List<StackCounts> counts) {
    this.axis = axis;
    this.counts = counts;
    bins = new AngleBins(design.angles(), axis.count());
    stacks = new float[design.angles().size()][axis.count()];
    corrections =
        IntStream.range(0, stacks.length)
            .mapToObj(
                r ->
                    new AngleCorrection(
                        AngleTarget.of(design.angles().get(r), design.angleTolerance()),
                        design.hasSectors() && Double.isFinite(design.angleTolerance()),
                        counts.get(r),
                        axis.count()))
            .toList();
    mover =
        new TraceMover(
            design,
            axis,
            design.angles().stream()
                .map(AngleCorrection::sinesUsed)
                .reduce(Range::span)
                .orElse(Range.ALL));
  }

  /**
   * The mean of the live samples in each range, corrected or muted where they do not fill it. A
   * mute is 0 at the ends of a trace and NaN inside, since zeros mean a mute only at the ends. The
   * arrays are reused.
   */
  public float[][] stack(OffsetTraces gather, Raypaths rays) {
    while (traces.size() < gather.fold()) {
      traces.add(new MovedTrace(axis));
    }
    List<MovedTrace> moved = traces.subList(0, gather.fold());
    bins.clear();
    for (int t = 0; t < moved.size(); t++) {
      mover.move(gather, t, rays, moved.get(t));
      moved.get(t).addTo(bins);
    }
    for (int r = 0; r < stacks.length; r++) {
      AngleBins.Bin total = bins.total(r);
      average(total, stacks[r], counts.get(r));
      corrections.get(r).apply(total, moved, stacks[r]);
      muteEnds(stacks[r], counts.get(r));
    }
    return stacks;
  }

  List<AngleBins.Bin> ranges() {
    return bins.ranges();
  }

  /** A trace of the latest gather. */
  MovedTrace moved(int trace) {
    return traces.get(trace);
  }

  private static void average(AngleBins.Bin total, float[] stack, StackCounts counts) {
    for (int i = 0; i < stack.length; i++) {
      stack[i] = total.sum[i] / (float) total.fold[i];
      counts.candidates()[i] += total.fold[i] + total.stretched[i];
      counts.stretched()[i] += total.stretched[i];
      counts.emptied()[i] += total.fold[i] == 0 && total.stretched[i] > 0 ? 1 : 0;
    }
  }

  private static void muteEnds(float[] stack, StackCounts counts) {
    int from = 0;
    int to = stack.length;
    while (from < to && Float.isNaN(stack[from])) {
      stack[from++] = 0;
    }
    while (from < to && Float.isNaN(stack[to - 1])) {
      stack[--to] = 0;
    }
    for (int i = from; i < to; i++) {
      if (Float.isNaN(stack[i])) {
        counts.holes()[i]++;
      } else {
        counts.live()[i]++;
      }
    }
  }
}
