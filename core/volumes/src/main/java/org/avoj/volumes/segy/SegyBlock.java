package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceGeometry;
import org.jspecify.annotations.Nullable;

/** Raw traces of one file, decoded on demand. */
final class SegyBlock implements TraceBlock {

  /** Fewer bytes than this are copied sooner than two more reads are made. */
  private static final int WORTH_SKIPPING = 12 << 10;

  private final SegyFile file;
  private final Layout layout;
  private final ByteBuffer bytes;
  private final int[] traces;
  private final boolean extended;
  private @Nullable LineBytes lineBytes;
  private @Nullable SampleDecoder decoder;

  /** Allocates a direct buffer, which the system fills without a further copy. */
  SegyBlock(SegyFile file, int slots) {
    this.file = file;
    layout = file.layout();
    bytes =
        ByteBuffer.allocateDirect(Math.multiplyExact(slots, layout.traceBytes()))
            .order(layout.order());
    traces = new int[slots];
    extended = file.headers().hasExtension();
  }

  /** Makes one read for each run of neighbours. */
  @Override
  public void load(int[] traceNumbers, int count) {
    System.arraycopy(traceNumbers, 0, traces, 0, count);
    int slot = 0;
    while (slot < count) {
      int run = 1;
      if (traces[slot] != MISSING) {
        while (slot + run < count && traces[slot + run] == traces[slot] + run) {
          run++;
        }
        file.raw().read(layout.offsetOf(traces[slot]), bytes, at(slot), run * layout.traceBytes());
      }
      slot += run;
    }
  }

  @Override
  public void load(int trace) {
    traces[0] = trace;
    load(traces, 1);
  }

  @Override
  public void loadHeader(int trace) {
    traces[0] = trace;
    file.raw().read(layout.offsetOf(trace), bytes, 0, layout.headerBytes());
  }

  @Override
  public void load(int[] traceNumbers, int count, int from, int to) {
    int length = (to - from) * layout.format().bytes();
    if (layout.traceBytes() - length < WORTH_SKIPPING) {
      load(traceNumbers, count);
      return;
    }
    int start = layout.headerBytes() + from * layout.format().bytes();
    System.arraycopy(traceNumbers, 0, traces, 0, count);
    for (int slot = 0; slot < count; slot++) {
      if (holds(slot)) {
        long offset = layout.offsetOf(traces[slot]);
        file.raw().read(offset, bytes, at(slot), layout.headerBytes());
        file.raw().read(offset + start, bytes, at(slot) + start, length);
      }
    }
  }

  @Override
  public boolean holds(int slot) {
    return traces[slot] != MISSING;
  }

  @Override
  public boolean isDead(int slot) {
    return !file.kind(bytes, at(slot)).isLive();
  }

  @Override
  public boolean isAuxiliary(int slot) {
    return file.kind(bytes, at(slot)) == TraceKind.AUXILIARY;
  }

  private int get(int slot, TraceField field) {
    return field.get(bytes, at(slot));
  }

  @Override
  public Optional<MapPoint> coordinates(int slot) {
    return file.coordinateFields().in(bytes, at(slot));
  }

  @Override
  public TraceGeometry geometry(int slot) {
    return file.coordinateFields().geometry(bytes, at(slot));
  }

  @Override
  public int cdp(int slot) {
    return get(slot, TraceField.CDP);
  }

  @Override
  public int offset(int slot) {
    double precise = extended ? ExtensionField.OFFSET.get(bytes, at(slot)) : 0;
    return precise != 0 ? (int) Math.round(precise) : get(slot, TraceField.OFFSET);
  }

  @Override
  public Position position(int slot) {
    return lineBytes().position(bytes, at(slot), traces[slot]);
  }

  @Override
  public double start(int slot) {
    return file.axis().startOf(bytes, at(slot));
  }

  @Override
  public void decode(int slot, int from, int to, float[] samples) {
    if (!isDead(slot)) {
      file.axis().requireInterval(bytes, at(slot));
    }
    decoder().decode(at(slot) + layout.headerBytes(), from, to, samples);
    float weight = layout.format().isInteger() ? AmplitudeFields.weight(bytes, at(slot)) : 1;
    if (weight != 1) {
      for (int i = from; i < to; i++) {
        samples[i] *= weight;
      }
    }
  }

  /** Copies a trace's header into a big-endian buffer, with its place in the standard fields. */
  void copyHeader(int slot, ByteBuffer target, int at) {
    target.put(at, bytes, at(slot), TraceField.HEADER_BYTES);
    if (layout.order() == ByteOrder.LITTLE_ENDIAN) {
      swapFields(at(slot), target, at);
    }
    if (layout.seismicUnix()) {
      // Seismic Unix has fields of its own from here on, which SEG-Y would misread.
      for (int i = TraceField.CDP_X.firstByte() - 1; i < TraceField.HEADER_BYTES; i++) {
        target.put(at + i, (byte) 0);
      }
    }
    if (lineBytes().is3d()) {
      Position position = position(slot);
      lineBytes().put(position, target, at);
      LineBytes.STANDARD.put(position, target, at);
    }
    file.coordinateFields().standardise(bytes, at(slot), target, at);
    TraceField.OFFSET.put(target, at, offset(slot));
  }

  boolean isDepth() {
    return file.isDepth();
  }

  /** Found late, since samples can be read from a file whose positions are in doubt. */
  private LineBytes lineBytes() {
    if (lineBytes == null) {
      lineBytes = file.lineBytes();
    }
    return lineBytes;
  }

  /** Made late, since many blocks serve only for headers. */
  private SampleDecoder decoder() {
    if (decoder == null) {
      decoder = new SampleDecoder(layout.format(), bytes, layout.samples());
    }
    return decoder;
  }

  private void swapFields(int header, ByteBuffer target, int at) {
    // Bytes 233 to 240 are text.
    for (int field = 1; field < 233; field += isFourBytes(field) ? 4 : 2) {
      if (isFourBytes(field)) {
        target.putInt(at + field - 1, bytes.getInt(header + field - 1));
      } else {
        target.putShort(at + field - 1, bytes.getShort(header + field - 1));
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

  private int at(int slot) {
    return slot * layout.traceBytes();
  }
}
