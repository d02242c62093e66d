package org.avoj.volumes.zgy;

import java.util.stream.LongStream;

/**
 * Where the bricks of a result lie in its file: level 0 first, and each column from top to bottom.
 * Every brick is stored, so that its place is known before any is computed.
 */
final class BrickPlaces {
  static final int BRICK_BYTES = Float.BYTES * Strips.EDGE * Strips.EDGE * Strips.EDGE;

  private final BrickLayout layout;

  /** The offset of each level, and lastly the end of the file. */
  private final long[] starts;

  private final long firstNote;

  /** Leaves so many bytes free. The notes follow, and the bricks from a multiple of their size. */
  BrickPlaces(BrickLayout layout, long reserved) {
    this.layout = layout;
    firstNote = reserved;
    long notesEnd = reserved + (long) new Strips(layout.size(0)).count() * Extremes.BYTES;
    starts = new long[layout.levels() + 1];
    starts[0] = ((notesEnd - 1) / BRICK_BYTES + 1) * BRICK_BYTES;
    for (int level = 0; level < layout.levels(); level++) {
      starts[level + 1] = starts[level] + layout.bricks(level).count() * BRICK_BYTES;
    }
  }

  int levels() {
    return layout.levels();
  }

  Strips strips(int level) {
    return new Strips(layout.size(level));
  }

  /** The offset of a brick, by its indexes among those of its level. */
  long offset(int level, int inline, int crossline, int vertical) {
    Shape bricks = layout.bricks(level);
    long column = (long) inline * bricks.crosslines() + crossline;
    return starts[level] + (column * bricks.samples() + vertical) * BRICK_BYTES;
  }

  /**
   * Where a draft notes {@link Extremes} that cover a strip of level 0. That is in the gap before
   * the bricks, since a draft that got shorter by being finished could not be resumed.
   */
  long note(int strip) {
    return firstNote + (long) strip * Extremes.BYTES;
  }

  long end() {
    return starts[levels()];
  }

  /** The brick table: 8 bytes for each MiB of the file. */
  long[] table() {
    LongStream.Builder table = LongStream.builder();
    for (int level = levels() - 1; level >= 0; level--) {
      Shape bricks = layout.bricks(level);
      for (int k = 0; k < bricks.samples(); k++) {
        for (int j = 0; j < bricks.crosslines(); j++) {
          for (int i = 0; i < bricks.inlines(); i++) {
            table.add(offset(level, i, j, k));
          }
        }
      }
    }
    return table.build().toArray();
  }
}
