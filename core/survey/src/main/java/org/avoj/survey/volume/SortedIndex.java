package org.avoj.survey.volume;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;

/** The index of traces in any order and outline. It takes 12 bytes a trace. */
final class SortedIndex implements TraceIndex {
  private final long[] keys;
  private final int[] traces;

  private SortedIndex(long[] keys, int[] traces) {
    this.keys = keys;
    this.traces = traces;
  }

  /** Reads every header of a stack. */
  static TraceIndex scan(Volume file) {
    Builder builder = new Builder(file, file.numbering(), file.traces());
    forEachHeader(file, builder::add);
    return builder.build(
        Message.of(
            "It looks like gathers: give angle gathers with %s, and make stacks of offset gathers"
                + " with %s. If it is a stack, name its line numbers with %s and %s.",
            JobKey.GATHERS, Command.STACK, JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE));
  }

  /** Reads every header of angle gathers, and indexes the traces of each angle apart. */
  static SortedMap<Integer, TraceIndex> scanByAngle(Volume file) {
    Numbering numbering = file.numbering();
    Map<Integer, Builder> builders = new HashMap<>();
    forEachHeader(
        file,
        (header, trace) -> {
          int angle = header.offset(0);
          if (angle < 0 || angle >= 90) {
            throw new RefusalException(
                "%s has %d at byte 37 of trace %,d, which is no angle from 0 to 89°. If these are"
                    + " offset gathers, make stacks of them with %s.",
                file.path(), angle, trace + 1, Command.STACK);
          }
          builders.computeIfAbsent(angle, a -> new Builder(file, numbering, 16)).add(header, trace);
        });
    SortedMap<Integer, TraceIndex> indexes = new TreeMap<>();
    builders.forEach(
        (angle, builder) ->
            indexes.put(
                angle,
                builder.build(
                    Message.of(
                        "Both have the angle %s° at byte 37. Check that byte, and %s and %s.",
                        angle, JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE))));
    return indexes;
  }

  private static void forEachHeader(Volume file, ObjIntConsumer<TraceBlock> action) {
    TraceBlock header = file.newBlock(1);
    for (int trace = 0; trace < file.traces(); trace++) {
      header.loadHeader(trace);
      if (!header.isAuxiliary(0)) {
        action.accept(header, trace);
      }
    }
  }

  @Override
  public boolean isGuess() {
    return false;
  }

  @Override
  public int size() {
    return keys.length;
  }

  @Override
  public Position positionAt(int rank) {
    return position(keys[rank]);
  }

  @Override
  public int traceAt(int rank) {
    return traces[rank];
  }

  @Override
  public int find(Position position) {
    int rank = Arrays.binarySearch(keys, key(position));
    return rank < 0 ? TraceBlock.MISSING : traces[rank];
  }

  private static long key(Position position) {
    return ((long) position.inline() << 32) + position.crossline() - Integer.MIN_VALUE;
  }

  private static Position position(long key) {
    return new Position((int) (key >> 32), (int) key + Integer.MIN_VALUE);
  }

  private static final class Builder {
    private final Volume file;
    private final Numbering numbering;
    private long[] keys;
    private int[] traces;
    private int size;

    Builder(Volume file, Numbering numbering, int capacity) {
      this.file = file;
      this.numbering = numbering;
      keys = new long[capacity];
      traces = new int[capacity];
    }

    void add(TraceBlock header, int trace) {
      Position position = header.position(0);
      // Some exports fill an outline with dead traces whose headers are otherwise blank.
      if (header.isDead(0) && position.equals(new Position(0, 0))) {
        return;
      }
      if (size == keys.length) {
        resize(size + size / 4 + 1);
      }
      keys[size] = key(position);
      traces[size++] = trace;
    }

    TraceIndex build(Message remedyForTwins) {
      if (size == 0) {
        throw new BadInputException(
            file.path() + " has only dead traces without positions. Export it again.");
      }
      if (size < keys.length) {
        resize(size);
      }
      sort();
      for (int rank = 1; rank < size; rank++) {
        if (keys[rank] == keys[rank - 1]) {
          throw new RefusalException(
              "%s has more than one trace at %s (traces %,d and %,d). %s",
              file.path(),
              numbering.describe(position(keys[rank])),
              Math.min(traces[rank - 1], traces[rank]) + 1,
              Math.max(traces[rank - 1], traces[rank]) + 1,
              remedyForTwins);
        }
      }
      return new SortedIndex(keys, traces);
    }

    private void resize(int capacity) {
      keys = Arrays.copyOf(keys, capacity);
      traces = Arrays.copyOf(traces, capacity);
    }

    /** Heapsort, since the library cannot sort two arrays together without a copy of each. */
    private void sort() {
      if (IntStream.range(1, size).allMatch(i -> keys[i - 1] <= keys[i])) {
        return;
      }
      for (int root = size / 2 - 1; root >= 0; root--) {
        siftDown(root, size);
      }
      for (int end = size - 1; end > 0; end--) {
        swap(0, end);
        siftDown(0, end);
      }
    }

    private void siftDown(int root, int end) {
      int parent = root;
      while (parent < end / 2) {
        int child = 2 * parent + 1;
        if (child + 1 < end && keys[child + 1] > keys[child]) {
          child++;
        }
        if (keys[parent] >= keys[child]) {
          return;
        }
        swap(parent, child);
        parent = child;
      }
    }

    private void swap(int a, int b) {
      long key = keys[a];
      keys[a] = keys[b];
      keys[b] = key;
      int trace = traces[a];
      traces[a] = traces[b];
      traces[b] = trace;
    }
  }
}
