package org.avoj.survey.stack;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.survey.volume.TraceBlock;

/** Reads the traces of all stacks, matched by position. It serves one thread. */
public final class SurveyReader {
  private final int master;
  private final int[] wanted;
  private final StackReader[] readers;
  private final Position[] positions;
  private final float[][] traces;
  private final List<Conditioner> steps;
  private final int margin;

  /** Reads all stacks as stored, one position at a time. */
  public SurveyReader(Survey survey) {
    this(survey, survey.all(), 1, List.of());
  }

  /** Reads only some stacks, up to {@code slots} positions at a time, and conditions them. */
  public SurveyReader(
      Survey survey, Collection<Integer> stacks, int slots, List<Conditioner> steps) {
    this.steps = steps;
    margin = steps.stream().mapToInt(Conditioner::margin).sum();
    Sampling sampling = survey.sampling();
    master = survey.stored().indexOf(survey.master());
    wanted = stacks.stream().mapToInt(s -> s).toArray();
    readers =
        IntStream.range(0, survey.stored().size())
            .mapToObj(
                s ->
                    new StackReader(
                            survey.stored().get(s).file(),
                            survey.stored().get(s).index(),
                            sampling,
                            survey
                                .registration()
                                .filter(any -> survey.stacks().get(s).mode() == WaveMode.PS),
                            s == master || stacks.contains(s) ? slots : 0)
                        .screenedBy(new TraceScreen(survey.stored().get(s), survey.badTraces(s))))
            .toArray(StackReader[]::new);
    positions = new Position[slots];
    traces = new float[readers.length][sampling.count()];
    for (float[] trace : traces) {
      Arrays.fill(trace, Float.NaN);
    }
  }

  /** Loads traces of the master stack by number, and their partners in the other stacks. */
  public void load(int[] masterTraces, int count) {
    readers[master].loadNumbered(masterTraces, count, positions);
    for (int s : wanted) {
      if (s != master) {
        readers[s].load(positions, count);
      }
    }
  }

  /** Loads the traces at some positions, or of them only what any part of a stretch needs. */
  public void load(Position[] places, int count, int from, int to) {
    System.arraycopy(places, 0, positions, 0, count);
    readers[master].load(positions, count, widenedUp(from), widenedDown(to));
    for (int s : wanted) {
      if (s != master) {
        readers[s].load(positions, count, widenedUp(from), widenedDown(to));
      }
    }
  }

  /** The master stack's raw traces, for their headers. */
  public TraceBlock headers() {
    return readers[master].block();
  }

  public Position position(int slot) {
    return positions[slot];
  }

  /** A trace for each stack at a loaded slot. The arrays are reused by the next call. */
  public float[][] traces(int slot) {
    return traces(slot, 0, traces[0].length);
  }

  /** Screens a slot's whole traces, and conditions only a stretch, which may pass their ends. */
  public float[][] traces(int slot, int from, int to) {
    for (int s : wanted) {
      readers[s].decode(slot, traces[s]);
    }
    return condition(positions[slot], from, to);
  }

  /**
   * A slot's trace of each stack, where only a stretch of the arrays is valid.
   *
   * @param probe tells how faint a stack may be at the ends of the stretch and still be live
   */
  public float[][] traces(int slot, int from, int to, Probe probe) {
    for (int s : wanted) {
      readers[s].decode(slot, widenedUp(from), widenedDown(to), probe.surelyLive(s), traces[s]);
    }
    return condition(positions[slot], from, to);
  }

  /** A trace for each stack at a position. The arrays are reused by the next call. */
  public float[][] read(Position position) {
    return read(position, 0, traces[0].length);
  }

  /** Reads whole traces at a position, and conditions only a stretch, which may pass their ends. */
  public float[][] read(Position position, int from, int to) {
    positions[0] = position;
    for (int s : wanted) {
      readers[s].load(positions, 1);
    }
    return traces(0, from, to);
  }

  /** Reads each stack's trace at a position, where only a stretch of the arrays is valid. */
  public float[][] read(Position position, int from, int to, Probe probe) {
    positions[0] = position;
    for (int s : wanted) {
      readers[s].load(positions, 1, widenedUp(from), widenedDown(to));
    }
    return traces(0, from, to, probe);
  }

  /** How many samples of a stack's last trace had faded out. */
  public int faded(int stack) {
    return readers[stack].faded();
  }

  private int widenedUp(int from) {
    return Math.max(0, from - margin);
  }

  private int widenedDown(int to) {
    return Math.min(traces[0].length, to + margin);
  }

  private float[][] condition(Position position, int from, int to) {
    int needed = margin;
    for (Conditioner step : steps) {
      needed -= step.margin();
      step.apply(
          position,
          traces,
          wanted,
          Math.max(0, from - needed),
          Math.min(traces[0].length, to + needed));
    }
    for (int s : wanted) {
      readers[s].holes().blank(traces[s], margin);
    }
    return traces;
  }
}
