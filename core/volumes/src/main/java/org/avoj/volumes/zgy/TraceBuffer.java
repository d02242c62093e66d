package org.avoj.volumes.zgy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.avoj.api.internal.InvalidSamples;
import org.avoj.volumes.file.RawFile;
import org.avoj.volumes.file.StoredFloats;

/**
 * Stored traces, each in a row. Neighbours on an inline lie side by side in a brick, so the buffer
 * keeps the rows of each layer of bricks together, and one read fetches a layer of a whole run.
 */
final class TraceBuffer {
  private final RawFile file;
  private final Contents contents;
  private final BrickDecoder decoder;
  private final Shape brick;
  private final int crosslines;
  private final int sampleBytes;

  /** The bytes of one trace in one brick. */
  private final int pieceBytes;

  private final int rows;
  private final ByteBuffer bytes;
  private final FloatBuffer floats;
  private final boolean isFloat;
  private final InvalidSamples undefined = new InvalidSamples();

  TraceBuffer(RawFile file, Contents contents, BrickDecoder decoder, int rows) {
    this.file = file;
    this.contents = contents;
    this.decoder = decoder;
    this.rows = rows;
    ZgyHeader header = contents.header();
    brick = header.brick();
    crosslines = header.crosslines().count();
    sampleBytes = header.coding().type().bytes();
    pieceBytes = brick.samples() * sampleBytes;
    bytes =
        ByteBuffer.allocateDirect(
                Math.multiplyExact(rows, pieceBytes * contents.bricks().samples()))
            .order(ByteOrder.LITTLE_ENDIAN);
    floats = bytes.asFloatBuffer();
    isFloat = header.coding().type() == SampleType.FLOAT32;
  }

  int rows() {
    return rows;
  }

  /** How many traces, from one on and counting up or down, lie side by side in its bricks. */
  int adjoining(int trace, int direction) {
    int crossline = trace % crosslines;
    int inBrick = crossline % brick.crosslines();
    return direction > 0
        ? Math.min(brick.crosslines() - inBrick, crosslines - crossline)
        : inBrick + 1;
  }

  /** Reads a stretch of some {@link #adjoining} traces into consecutive rows. */
  void read(int firstTrace, int count, int firstRow, int from, int to) {
    int inline = firstTrace / crosslines;
    int crossline = firstTrace % crosslines;
    long piece =
        (long) (inline % brick.inlines()) * brick.crosslines() + crossline % brick.crosslines();
    for (int layer = from / brick.samples(); layer * brick.samples() < to; layer++) {
      long entry = contents.entry(inline / brick.inlines(), crossline / brick.crosslines(), layer);
      if (BrickEntry.of(entry) == BrickEntry.PLAIN) {
        file.read(entry + piece * pieceBytes, bytes, at(layer, firstRow), count * pieceBytes);
      }
    }
  }

  /** Decodes a stretch of the trace in a row, to the same indexes of {@code samples}. */
  void decode(int trace, int row, int from, int to, float[] samples) {
    int inlineBrick = trace / crosslines / brick.inlines();
    int crosslineBrick = trace % crosslines / brick.crosslines();
    for (int layer = from / brick.samples(); layer * brick.samples() < to; layer++) {
      int top = layer * brick.samples();
      int start = Math.max(from, top);
      int end = Math.min(to, top + brick.samples());
      long entry = contents.entry(inlineBrick, crosslineBrick, layer);
      switch (BrickEntry.of(entry)) {
        case PLAIN ->
            decodePlain(at(layer, row) + (start - top) * sampleBytes, samples, start, end);
        case CONSTANT ->
            Arrays.fill(samples, start, end, decoder.value(BrickEntry.storedBits(entry)));
        default -> Arrays.fill(samples, start, end, Float.NaN);
      }
    }
    if (isFloat) {
      float limit = Math.nextDown(StoredFloats.UNDEFINED_FROM);
      for (int i = undefined.first(samples, from, to, limit); i < to; i = undefined.after(i)) {
        samples[i] = Float.NaN;
      }
    }
  }

  private void decodePlain(int at, float[] samples, int from, int to) {
    if (isFloat) {
      floats.get(at / Float.BYTES, samples, from, to - from);
    } else {
      decoder.scale(bytes, at, samples, from, to);
    }
  }

  private int at(int layer, int row) {
    return (layer * rows + row) * pieceBytes;
  }
}
