package org.avoj.volumes.zgy;

import static org.avoj.volumes.zgy.Strips.EDGE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.function.ObjIntConsumer;
import org.avoj.survey.volume.ByteSink;
import org.avoj.volumes.file.RawFile;

/**
 * A buffer for one of the {@link Strips} of a level, in the order of the file. Its slots run along
 * each inline in turn. It serves one thread.
 */
final class Strip {
  /** The samples that a strip has in one brick. */
  private static final int STRETCH = Strips.TRACES * EDGE;

  private static final int STRETCH_BYTES = Float.BYTES * STRETCH;

  /** The cube's last samples are repeated up to a multiple of this, and zeros follow. */
  private static final int PADDED_TO = 4;

  private static final float[] ZEROS = new float[EDGE];

  private final BrickPlaces places;
  private final int level;
  private final Strips strips;
  private final int samples;
  private final int bricks;
  private final ByteBuffer bytes;
  private final FloatBuffer floats;
  private final float[] piece = new float[EDGE * EDGE];

  Strip(BrickPlaces places, int level) {
    this.places = places;
    this.level = level;
    strips = places.strips(level);
    samples = strips.size().samples();
    bricks = strips.size().in(Strips.BRICK).samples();
    bytes = ByteBuffer.allocateDirect(Math.multiplyExact(bricks, STRETCH_BYTES));
    floats = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
  }

  static int slot(int inline, int crossline) {
    return inline * EDGE + crossline;
  }

  /** Fills a slot with the samples that begin at an index. */
  void put(int slot, float[] trace, int from) {
    for (int k = 0; k < samples; k += EDGE) {
      floats.put(index(slot, k), trace, from + k, Math.min(EDGE, samples - k));
    }
    for (int k = samples; k % PADDED_TO != 0; k++) {
      floats.put(index(slot, k), trace[from + samples - 1]);
    }
  }

  void get(int slot, float[] trace) {
    for (int k = 0; k < samples; k += EDGE) {
      floats.get(index(slot, k), trace, k, Math.min(EDGE, samples - k));
    }
  }

  /** Shows each sample within the level once, in pieces: the start of an array, and a count. */
  void show(Strips.Start start, ObjIntConsumer<float[]> viewer) {
    int crosslines = strips.crosslines(start);
    for (int k = 0; k < samples; k += EDGE) {
      int depth = Math.min(EDGE, samples - k);
      for (int i = 0; i < strips.inlines(start); i++) {
        floats.get(index(slot(i, 0), k), piece, 0, crosslines * EDGE);
        for (int j = 1; depth < EDGE && j < crosslines; j++) {
          System.arraycopy(piece, j * EDGE, piece, j * depth, depth);
        }
        viewer.accept(piece, crosslines * depth);
      }
    }
  }

  void read(RawFile file, Strips.Start start) {
    for (int brick = 0; brick < bricks; brick++) {
      file.read(offset(start, brick), bytes, brick * STRETCH_BYTES, STRETCH_BYTES);
    }
  }

  /** Writes the slots that lie within the level, and padding for the others. */
  void write(ByteSink file, Strips.Start start) {
    pad(strips.inlines(start), strips.crosslines(start));
    for (int brick = 0; brick < bricks; brick++) {
      file.write(offset(start, brick), bytes.slice(brick * STRETCH_BYTES, STRETCH_BYTES));
    }
  }

  private void pad(int inlines, int crosslines) {
    int repeated = ((crosslines - 1) / PADDED_TO + 1) * PADDED_TO;
    for (int i = 0; i < Strips.INLINES; i++) {
      for (int j = i < inlines ? crosslines : 0; j < EDGE; j++) {
        int nearest = slot(Math.min(i, inlines - 1), Math.min(j, crosslines - 1));
        for (int k = 0; k < samples; k += EDGE) {
          if (j < repeated) {
            floats.put(index(slot(i, j), k), floats, index(nearest, k), EDGE);
          } else {
            floats.put(index(slot(i, j), k), ZEROS);
          }
        }
      }
    }
  }

  private long offset(Strips.Start start, int brick) {
    return places.offset(level, start.inline() / EDGE, start.crossline() / EDGE, brick)
        + (long) Float.BYTES * EDGE * slot(start.inline() % EDGE, 0);
  }

  private static int index(int slot, int sample) {
    return sample / EDGE * STRETCH + slot * EDGE + sample % EDGE;
  }
}
