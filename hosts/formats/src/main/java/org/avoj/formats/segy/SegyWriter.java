package org.avoj.formats.segy;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Writes big-endian IEEE SEG-Y, revision 1. Traces have fixed places, so any number of threads or
 * processes may write blocks of one file, in any order, and writing a block twice does no harm.
 */
public final class SegyWriter implements AutoCloseable {
  private static final int MAX_SAMPLES = 65_535;
  private static final int STACKED = 4;

  private final Path path;
  private final FileChannel channel;
  private final Sampling sampling;
  private final int traceBytes;
  private final int timeDivisor;

  /** Opens a file that {@link #create} made. */
  public SegyWriter(Path path, Sampling sampling) {
    this.path = path;
    this.sampling = sampling;
    traceBytes = TraceField.HEADER_BYTES + Float.BYTES * sampling.count();
    timeDivisor = timeDivisor(sampling.start());
    try {
      channel = FileChannel.open(path, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path, e);
    }
  }

  /** The size of a whole file. Refuses an axis that revision 1 cannot hold. */
  public static long bytes(Sampling sampling, long traces) {
    double micro = sampling.step() * 1000;
    if (sampling.count() > MAX_SAMPLES || Math.abs(sampling.start()) > Short.MAX_VALUE) {
      throw new BadInputException(
          format(
              "SEG-Y revision 1 holds up to 65,535 samples that start within ±32,767, not %,d from"
                  + " %s. Choose a --window.",
              sampling.count(), plain(sampling.start())));
    }
    if (micro > Short.MAX_VALUE || Math.abs(micro - Math.rint(micro)) > 1e-6 * micro) {
      throw new BadInputException(
          "SEG-Y revision 1 holds an interval in whole thousandths up to 32.767, not "
              + plain(sampling.step())
              + ". Resample the input, or correct it with --interval.");
    }
    return BinaryHeader.END
        + traces * (TraceField.HEADER_BYTES + (long) Float.BYTES * sampling.count());
  }

  /**
   * Creates a file with its headers and no traces.
   *
   * @param source the file whose line identification, domain and units carry over, if any
   * @param text paragraphs for the text header
   */
  public static void create(
      Path path, Sampling sampling, @Nullable SeismicFile source, List<String> text) {
    List<String> lines = new ArrayList<>(text);
    ByteBuffer header = ByteBuffer.allocate(BinaryHeader.END);
    header.putShort(BinaryHeader.MEASUREMENT_SYSTEM, (short) 1);
    if (source != null) {
      lines.add(
          1,
          "Domain: "
              + (source.isDepth() ? "depth" : "time")
              + " ("
              + source.verticalUnit()
              + "); "
              + source.numbering());
      for (int at = BinaryHeader.JOB; at < BinaryHeader.TRACES_PER_ENSEMBLE; at += 4) {
        header.putInt(at, source.fileHeader().getInt(at));
      }
      header.putShort(
          BinaryHeader.MEASUREMENT_SYSTEM,
          source.fileHeader().getShort(BinaryHeader.MEASUREMENT_SYSTEM));
    }
    header
        .put(0, TextHeader.encode(lines))
        .putShort(BinaryHeader.TRACES_PER_ENSEMBLE, (short) 1)
        .putShort(BinaryHeader.INTERVAL, (short) Math.round(sampling.step() * 1000))
        .putShort(BinaryHeader.SAMPLES, (short) sampling.count())
        .putShort(BinaryHeader.FORMAT, (short) SampleFormat.IEEE.code())
        .putShort(BinaryHeader.SORTING, (short) STACKED)
        .put(BinaryHeader.REVISION, (byte) 1)
        .putShort(BinaryHeader.FIXED_LENGTH, (short) 1);
    try {
      Files.write(path, header.array());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path, e);
    }
  }

  /** A buffer in which one thread gathers consecutive traces. */
  public Block newBlock(int slots) {
    return new Block(slots);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path, e);
    }
  }

  /** The least power of ten that makes a start time whole, or the greatest that fits the field. */
  private static int timeDivisor(double start) {
    int divisor = 1;
    while (divisor < 10_000
        && Math.abs(start * divisor - Math.rint(start * divisor)) > 1e-6
        && Math.abs(start * divisor * 10) <= Short.MAX_VALUE) {
      divisor *= 10;
    }
    return divisor;
  }

  /** Consecutive traces on their way to the file. */
  public final class Block {
    private final ByteBuffer bytes;
    private final FloatBuffer floats;

    private Block(int slots) {
      bytes = ByteBuffer.allocateDirect(slots * traceBytes);
      floats = bytes.asFloatBuffer();
    }

    /** Gives a slot the header of an input trace, with its vertical axis corrected. */
    public void copyHeader(int slot, TraceBlock source, int sourceSlot) {
      source.copyHeader(sourceSlot, bytes, slot * traceBytes);
      if (source.start(sourceSlot) != sampling.start()) {
        setStart(slot);
      }
      setLength(slot);
    }

    /** Gives a slot a new header. */
    public void newHeader(int slot, Position position, MapPoint point) {
      set(slot, TraceField.IDENTIFICATION, 1);
      set(slot, TraceField.INLINE, position.inline());
      set(slot, TraceField.CROSSLINE, position.crossline());
      set(slot, TraceField.COORDINATE_SCALAR, 1);
      set(slot, TraceField.CDP_X, (int) Math.round(point.x()));
      set(slot, TraceField.CDP_Y, (int) Math.round(point.y()));
      setStart(slot);
      setLength(slot);
    }

    /** Changes one field of a slot's header. */
    public void set(int slot, TraceField field, int value) {
      field.put(bytes, slot * traceBytes, value);
    }

    /** Fills a slot with the samples that begin at an index. */
    public void putSamples(int slot, float[] samples, int from) {
      floats.put(
          (slot * traceBytes + TraceField.HEADER_BYTES) / Float.BYTES,
          samples,
          from,
          sampling.count());
    }

    /** Writes the first slots as the traces from a number on, counted from 0. */
    public void write(int firstTrace, int count) {
      long offset = BinaryHeader.END + (long) firstTrace * traceBytes;
      bytes.limit(count * traceBytes);
      try {
        while (bytes.hasRemaining()) {
          channel.write(bytes, offset + bytes.position());
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot write " + path, e);
      }
      bytes.clear();
    }

    private void setStart(int slot) {
      set(slot, TraceField.DELAY, (int) Math.round(sampling.start() * timeDivisor));
      set(slot, TraceField.TIME_SCALAR, timeDivisor == 1 ? 1 : -timeDivisor);
    }

    private void setLength(int slot) {
      set(slot, TraceField.SAMPLES, sampling.count());
      set(slot, TraceField.INTERVAL, (int) Math.round(sampling.step() * 1000));
    }
  }
}
