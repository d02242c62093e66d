package org.avoj.volumes.zgy;

/**
 * Cuts one level of a cube into strips of whole traces, numbered one column of bricks after
 * another. A strip is one brick wide, and takes a stretch of 64 KiB in each brick of its column.
 *
 * @param size the samples of the level
 */
record Strips(Shape size) {
  /** The samples along each edge of a brick. */
  static final int EDGE = 64;

  static final Shape BRICK = new Shape(EDGE, EDGE, EDGE);

  /** The inlines of a strip. Its stretches are then whole pages of memory on any machine. */
  static final int INLINES = 4;

  static final int TRACES = INLINES * EDGE;

  private static final int PER_COLUMN = EDGE / INLINES;

  /** Where a strip begins, as indexes in its level. */
  record Start(int inline, int crossline) {}

  int count() {
    return Math.toIntExact(size.in(new Shape(INLINES, EDGE, 1)).area());
  }

  Start start(int strip) {
    int perRow = PER_COLUMN * ((size.crosslines() - 1) / EDGE + 1);
    int firstInline = strip / perRow * EDGE;
    int perColumn = Math.min(PER_COLUMN, (size.inlines() - firstInline - 1) / INLINES + 1);
    int inRow = strip % perRow;
    return new Start(firstInline + inRow % perColumn * INLINES, inRow / perColumn * EDGE);
  }

  /** How many of a strip's inlines lie within the level. */
  int inlines(Start start) {
    return Math.min(INLINES, size.inlines() - start.inline());
  }

  /** How many of a strip's crosslines lie within the level. */
  int crosslines(Start start) {
    return Math.min(EDGE, size.crosslines() - start.crossline());
  }
}
