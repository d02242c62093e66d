package org.avoj.formats.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.avoj.api.Position;

/** A reusable buffer of raw traces from one file, each in a slot. It serves one thread. */
public final class TraceBlock {
  /** The trace number of a slot that holds nothing. */
  public static final int MISSING = -1;

  static final int DEAD = 2;

  private final SeismicFile file;
  private final Layout layout;
  private final ByteBuffer bytes;
  private final int[] traces;

  /** Allocates a direct buffer, which the system fills without a further copy. */
  public TraceBlock(SeismicFile file, int slots) {
    this.file = file;
    layout = file.layout();
    bytes = ByteBuffer.allocateDirect(slots * layout.traceBytes()).order(layout.order());
    traces = new int[slots];
  }

  /** Loads a trace into each of the first slots, with one read for each run of neighbours. */
  public void load(int[] traceNumbers, int count) {
    System.arraycopy(traceNumbers, 0, traces, 0, count);
    int slot = 0;
    while (slot < count) {
      int run = 1;
      if (traces[slot] != MISSING) {
        while (slot + run < count && traces[slot + run] == traces[slot] + run) {
          run++;
        }
        file.raw()
            .read(layout.offsetOf(traces[slot]), bytes, offset(slot), run * layout.traceBytes());
      }
      slot += run;
    }
  }

  /** Loads one trace into slot 0. */
  public void load(int trace) {
    traces[0] = trace;
    load(traces, 1);
  }

  /** Loads only the header of one trace into slot 0. */
  public void loadHeader(int trace) {
    traces[0] = trace;
    file.raw().read(layout.offsetOf(trace), bytes, 0, TraceField.HEADER_BYTES);
  }

  /** Adds some samples to the header in slot 0. */
  public void loadSamples(int from, int to) {
    int at = layout.headerBytes() + from * layout.format().bytes();
    file.raw()
        .read(layout.offsetOf(traces[0]) + at, bytes, at, (to - from) * layout.format().bytes());
  }

  /** Whether a slot holds a trace, dead or alive. */
  public boolean holds(int slot) {
    return traces[slot] != MISSING;
  }

  /** Whether the header marks the trace as dead. */
  public boolean isDead(int slot) {
    return get(slot, TraceField.IDENTIFICATION) == DEAD;
  }

  public int get(int slot, TraceField field) {
    return field.get(bytes, offset(slot));
  }

  public Position position(int slot, Numbering numbering) {
    return numbering.position(bytes, offset(slot), traces[slot]);
  }

  /** The time or depth of the trace's first sample. */
  public double start(int slot) {
    return file.startOf(bytes, offset(slot));
  }

  /** Decodes a stretch of a trace to the same indexes of {@code samples}. */
  public void decode(int slot, int from, int to, float[] samples) {
    layout.format().decode(bytes, offset(slot) + layout.headerBytes(), from, to, samples);
  }

  /** Copies a trace's standard header into a big-endian buffer. */
  void copyHeader(int slot, ByteBuffer target, int at) {
    int header = offset(slot);
    target.put(at, bytes, header, TraceField.HEADER_BYTES);
    if (layout.order() == ByteOrder.LITTLE_ENDIAN) {
      // Bytes 233 to 240 are text.
      for (int field = 1; field < 233; field += isFourBytes(field) ? 4 : 2) {
        if (isFourBytes(field)) {
          target.putInt(at + field - 1, bytes.getInt(header + field - 1));
        } else {
          target.putShort(at + field - 1, bytes.getShort(header + field - 1));
        }
      }
    }
    if (layout.seismicUnix()) {
      // Seismic Unix has fields of its own from here on, which SEG-Y would misread.
      for (int i = TraceField.CDP_X.firstByte() - 1; i < TraceField.HEADER_BYTES; i++) {
        target.put(at + i, (byte) 0);
      }
    }
    if (layout.order() == ByteOrder.LITTLE_ENDIAN || layout.seismicUnix()) {
      Numbering numbering = file.numbering();
      if (numbering.is3d()) {
        target.putInt(
            at + numbering.inlineByte() - 1, bytes.getInt(header + numbering.inlineByte() - 1));
        target.putInt(
            at + numbering.crosslineByte() - 1,
            bytes.getInt(header + numbering.crosslineByte() - 1));
      }
    }
  }

  private static boolean isFourBytes(int field) {
    return field < 29
        || (field >= 37 && field < 69)
        || (field >= 73 && field < 89)
        || (field >= 181 && field < 201)
        || field == 205
        || field == 219
        || field == 225;
  }

  private int offset(int slot) {
    return slot * layout.traceBytes();
  }
}
