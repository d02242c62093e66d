package org.avoj.volumes.zgy;

import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceGeometry;

/** Traces of one cube, decoded on demand. */
final class ZgyBlock implements TraceBlock {
  private static final int MAX_READ_AHEAD = 32;

  private final ZgyFile file;
  private final ZgyAxis axis;
  private final int[] traces;

  /** The buffer's row for each slot. */
  private final int[] rows;

  private TraceBuffer buffer;
  private float[] upsideDown = new float[0];

  /** The whole traces that the first rows hold from a walk, and how many neighbours it has met. */
  private int firstAhead;

  private int heldAhead;
  private int walked;

  ZgyBlock(ZgyFile file, int slots) {
    this.file = file;
    axis = file.axis();
    traces = new int[slots];
    rows = new int[slots];
    buffer = file.newBuffer(slots);
  }

  /** Reads each run of neighbours together, in whichever direction it goes. */
  @Override
  public void load(int[] numbers, int count) {
    if (count == 1) {
      load(numbers[0]);
    } else {
      load(numbers, count, 0, axis.count());
    }
  }

  @Override
  public void load(int[] numbers, int count, int from, int to) {
    int top = axis.isUpsideDown() ? axis.count() - to : from;
    heldAhead = 0;
    System.arraycopy(numbers, 0, traces, 0, count);
    int slot = 0;
    while (slot < count) {
      slot += holds(slot) ? loadRun(slot, count, top, top + to - from) : 1;
    }
  }

  /**
   * One trace takes a read in every layer of bricks. So a caller who walks along an inline is read
   * ahead of, by as far as it has come; scattered traces cost no more than themselves.
   */
  @Override
  public void load(int trace) {
    int direction = trace - traces[0];
    walked = Math.abs(direction) == 1 ? Math.min(walked + 1, MAX_READ_AHEAD) : 0;
    traces[0] = trace;
    if (trace == MISSING) {
      return;
    }
    if (trace < firstAhead || trace >= firstAhead + heldAhead) {
      int count = Math.max(1, Math.min(walked, buffer.adjoining(trace, direction)));
      if (count > buffer.rows()) {
        buffer = file.newBuffer(MAX_READ_AHEAD);
      }
      heldAhead = 0;
      firstAhead = direction > 0 ? trace : trace - count + 1;
      buffer.read(firstAhead, count, 0, 0, axis.count());
      heldAhead = count;
    }
    rows[0] = trace - firstAhead;
  }

  @Override
  public void loadHeader(int trace) {
    traces[0] = trace;
  }

  @Override
  public boolean holds(int slot) {
    return traces[slot] != MISSING;
  }

  /** The format has no such mark. */
  @Override
  public boolean isDead(int slot) {
    return false;
  }

  @Override
  public Position position(int slot) {
    return file.position(traces[slot]);
  }

  @Override
  public Optional<MapPoint> coordinates(int slot) {
    return file.coordinates(traces[slot]);
  }

  @Override
  public TraceGeometry geometry(int slot) {
    boolean isGeographic = file.header().mapUnit().dimension() == ZgyHeader.Measure.ARC;
    return new TraceGeometry(
        TraceGeometry.UNKNOWN.source(), TraceGeometry.UNKNOWN.receiver(), isGeographic);
  }

  @Override
  public int cdp(int slot) {
    return 0;
  }

  @Override
  public int offset(int slot) {
    return 0;
  }

  @Override
  public double start(int slot) {
    return axis.start();
  }

  @Override
  public void decode(int slot, int from, int to, float[] samples) {
    if (axis.isUpsideDown()) {
      int count = axis.count();
      if (upsideDown.length == 0) {
        upsideDown = new float[count];
      }
      buffer.decode(traces[slot], rows[slot], count - to, count - from, upsideDown);
      for (int i = from; i < to; i++) {
        samples[i] = upsideDown[count - 1 - i];
      }
    } else {
      buffer.decode(traces[slot], rows[slot], from, to, samples);
    }
    file.decoder().restoreMutes(samples, from, to);
  }

  /** Loads the run that begins in a slot, and gives its length. */
  private int loadRun(int slot, int count, int from, int to) {
    int first = traces[slot];
    int direction = slot + 1 < count && traces[slot + 1] == first - 1 ? -1 : 1;
    int longest = Math.min(count - slot, buffer.adjoining(first, direction));
    int run = 1;
    while (run < longest && traces[slot + run] == first + direction * run) {
      run++;
    }
    int least = Math.min(first, traces[slot + run - 1]);
    buffer.read(least, run, slot, from, to);
    for (int member = slot; member < slot + run; member++) {
      rows[member] = slot + traces[member] - least;
    }
    return run;
  }
}
