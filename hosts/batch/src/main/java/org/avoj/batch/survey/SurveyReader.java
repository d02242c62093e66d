package org.avoj.batch.survey;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.formats.segy.TraceBlock;

/** Reads the traces of all stacks, matched by position. It serves one thread. */
public final class SurveyReader {
  private final int master;
  private final int[] wanted;
  private final StackReader[] readers;
  private final Position[] positions;
  private final float[][] traces;

  /** Reads all stacks, one position at a time. */
  public SurveyReader(Survey survey) {
    this(survey, IntStream.range(0, survey.stored().size()).boxed().toList(), 1);
  }

  /** Reads only some stacks, up to {@code slots} positions at a time. */
  public SurveyReader(Survey survey, Collection<Integer> stacks, int slots) {
    Sampling sampling = survey.sampling();
    master = survey.stored().indexOf(survey.master());
    wanted = stacks.stream().mapToInt(s -> s).toArray();
    readers =
        IntStream.range(0, survey.stored().size())
            .mapToObj(
                s ->
                    new StackReader(
                        survey.stored().get(s),
                        sampling,
                        s == master || stacks.contains(s) ? slots : 0))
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

  /** The master stack's raw traces, for their headers. */
  public TraceBlock headers() {
    return readers[master].block();
  }

  public Position position(int slot) {
    return positions[slot];
  }

  /** A trace for each stack at a loaded slot. The arrays are reused by the next call. */
  public float[][] traces(int slot) {
    for (int s : wanted) {
      readers[s].decode(slot, traces[s]);
    }
    return traces;
  }

  /** A trace for each stack at a position. The arrays are reused by the next call. */
  public float[][] read(Position position) {
    positions[0] = position;
    for (int s : wanted) {
      readers[s].load(positions, 1);
    }
    return traces(0);
  }

  /** How many samples of a stack's last trace had faded out. */
  public int faded(int stack) {
    return readers[stack].faded();
  }
}
