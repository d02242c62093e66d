package org.avoj.analysis.map;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.SurveyReader;

/**
 * Fills each pick of a map once: from traces that are read for volumes anyway, or else from reads
 * of its own, in the order of the master stack's file.
 */
public final class MapFilling {
  private final HorizonMap map;

  /** For each pick its trace, in the upper half, and its own number; ascending. */
  private final long[] inFileOrder;

  private final boolean[] filled;
  private final List<HorizonSampler> samplers = new CopyOnWriteArrayList<>();

  /** Takes a blank map. */
  public MapFilling(HorizonMap map) {
    this.map = map;
    inFileOrder = new long[map.size()];
    Arrays.setAll(inFileOrder, pick -> (long) map.trace(pick) << Integer.SIZE | pick);
    Arrays.sort(inFileOrder);
    filled = new boolean[map.size()];
  }

  public HorizonMap map() {
    return map;
  }

  /** The picks that no thread has filled, in file order. */
  public int[] unfilled() {
    return LongStream.of(inFileOrder)
        .mapToInt(key -> (int) key)
        .filter(pick -> !filled[pick])
        .toArray();
  }

  /** The samplers of all threads, which hold what their kernels have counted. */
  public List<HorizonSampler> samplers() {
    return List.copyOf(samplers);
  }

  /** What one thread needs in order to take part. */
  public Filler newFiller() {
    HorizonSampler sampler = map.newSampler();
    samplers.add(sampler);
    return new Filler(sampler);
  }

  /** Fills picks on one thread. */
  public final class Filler {
    private final HorizonSampler sampler;

    private Filler(HorizonSampler sampler) {
      this.sampler = sampler;
    }

    /** The stacks that its reader must read. */
    public List<Integer> stacks() {
      return sampler.stacks();
    }

    /** The first sample that any pick needs. */
    public int from() {
      return sampler.from(map.picked().from());
    }

    /** One past the last sample that any pick needs. */
    public int to() {
      return sampler.to(map.picked().to());
    }

    /**
     * Fills the pick on a trace of the master stack, if there is one.
     *
     * @param traces conditioned {@link #from} one sample {@link #to} another, as the reader gave
     *     them for a slot
     */
    public void offer(int trace, SurveyReader reader, int slot, float[][] traces) {
      int found = Arrays.binarySearch(inFileOrder, (long) trace << Integer.SIZE);
      int turn = found < 0 ? -found - 1 : found;
      if (turn < inFileOrder.length && inFileOrder[turn] >> Integer.SIZE == trace) {
        fill((int) inFileOrder[turn], reader, slot, traces);
      }
    }

    /**
     * Reads and fills as many picks as the reader has slots, at most.
     *
     * @param seesMutes whether to look for mutes on the whole of each trace, as for volumes, and
     *     not only near the pick
     */
    public void read(int[] picks, SurveyReader reader, boolean seesMutes) {
      Position[] positions = new Position[picks.length];
      double[] times = new double[picks.length];
      for (int slot = 0; slot < picks.length; slot++) {
        positions[slot] = map.position(picks[slot]);
        times[slot] = map.surface().at(positions[slot]);
      }
      Sampling axis = map.calculation().survey().sampling();
      reader.load(
          positions,
          picks.length,
          sampler.from(seesMutes ? axis.start() : StatUtils.min(times)),
          sampler.to(seesMutes ? axis.end() : StatUtils.max(times)));
      Probe probe = map.calculation().prepared().probe();
      for (int slot = 0; slot < picks.length; slot++) {
        fill(
            picks[slot],
            reader,
            slot,
            reader.traces(slot, sampler.from(times[slot]), sampler.to(times[slot]), probe));
      }
    }

    private void fill(int pick, SurveyReader reader, int slot, float[][] traces) {
      if (!filled[pick]) {
        filled[pick] = true;
        Position position = reader.position(slot);
        map.locate(pick, reader.headers().coordinates(slot));
        sampler
            .sample(position, map.surface().at(position), traces)
            .ifPresent(reading -> map.set(pick, reading));
      }
    }
  }
}
