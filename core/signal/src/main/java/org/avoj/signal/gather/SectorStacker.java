package org.avoj.signal.gather;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;

/** Turns one gather into a trace for each sector and range of angles. It serves one thread. */
public final class SectorStacker {
  private final StackDesign design;
  private final AngleStacker stacker;
  private final List<SectorCounts> counts;
  private final List<AngleBins.Bin> ranges;
  private final float[][] stacks;

  // At each sample of one stack: the number of traces, and the sum of their bearings.
  private final int[] fold;
  private final double[] cos;
  private final double[] sin;

  /**
   * Adds to the counts as it goes.
   *
   * @param ofRanges one for each range, which all sectors share
   * @param ofStacks one for each of the design's {@link StackDesign#stacks}
   */
  public SectorStacker(
      StackDesign design, Sampling axis, List<StackCounts> ofRanges, List<SectorCounts> ofStacks) {
    this.design = design;
    stacker = new AngleStacker(design, axis, ofRanges);
    counts = ofStacks;
    ranges = stacker.ranges();
    stacks = new float[ofStacks.size()][axis.count()];
    fold = new int[axis.count()];
    cos = new double[axis.count()];
    sin = new double[axis.count()];
  }

  /** The traces of the design's {@link StackDesign#stacks}. The arrays are reused. */
  public float[][] stack(OffsetTraces gather, Raypaths rays) {
    if (!design.hasSectors()) {
      return stacker.stack(gather, rays);
    }
    int[] sectors = IntStream.range(0, gather.fold()).map(t -> sectorOf(gather, t)).toArray();
    for (int s = 0; s < design.sectors(); s++) {
      int sector = s;
      Subset subset =
          new Subset(
              gather,
              IntStream.range(0, sectors.length).filter(t -> sectors[t] == sector).toArray());
      float[][] traces = stacker.stack(subset, rays);
      for (int r = 0; r < traces.length; r++) {
        int stack = r * design.sectors() + s;
        System.arraycopy(traces[r], 0, stacks[stack], 0, fold.length);
        sumBearings(subset, ranges.get(r));
        count(traces[r], counts.get(stack));
      }
    }
    return stacks;
  }

  /** A trace without an azimuth has none. That spares the sectors a shared noise at zero offset. */
  private int sectorOf(OffsetTraces gather, int trace) {
    double azimuth = gather.azimuth(trace);
    return Double.isNaN(azimuth) ? -1 : Sector.of(azimuth, design.sectors()).index();
  }

  private void sumBearings(Subset subset, AngleBins.Bin range) {
    Arrays.fill(fold, 0);
    Arrays.fill(cos, 0);
    Arrays.fill(sin, 0);
    for (int t = 0; t < subset.fold(); t++) {
      MovedTrace trace = stacker.moved(t);
      Bearing bearing = Bearing.of(subset.azimuth(t));
      for (int i = 0; i < fold.length; i++) {
        if (range.covers(trace.sineAt(i)) && !Float.isNaN(trace.amplitudes[i])) {
          fold[i]++;
          cos[i] += bearing.cos();
          sin[i] += bearing.sin();
        }
      }
    }
  }

  private void count(float[] stack, SectorCounts to) {
    for (int i = 0; i < fold.length; i++) {
      // A mute is NaN or 0.
      if (fold[i] > 0 && Math.abs(stack[i]) > 0) {
        to.add(fold[i], new Bearing(cos[i] / fold[i], sin[i] / fold[i]));
      }
    }
  }

  /** Some traces of a gather. */
  @SuppressWarnings("ArrayRecordComponent") // Subsets are never compared.
  private record Subset(OffsetTraces all, int[] chosen) implements OffsetTraces {
    @Override
    public int fold() {
      return chosen.length;
    }

    @Override
    public double offset(int trace) {
      return all.offset(chosen[trace]);
    }

    @Override
    public double azimuth(int trace) {
      return all.azimuth(chosen[trace]);
    }

    @Override
    public double start(int trace) {
      return all.start(chosen[trace]);
    }

    @Override
    public float[] trace(int trace) {
      return all.trace(chosen[trace]);
    }
  }
}
