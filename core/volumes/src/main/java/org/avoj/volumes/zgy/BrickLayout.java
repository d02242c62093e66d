package org.avoj.volumes.zgy;

import java.util.ArrayList;
import java.util.List;

/**
 * How a cube is cut into bricks. Level 0 is the whole cube, and each level after it has half the
 * samples along every axis, until one brick holds them all.
 */
final class BrickLayout {
  private static final Shape HALVING = new Shape(2, 2, 2);

  private final Shape brick;
  private final List<Shape> sizes = new ArrayList<>();

  BrickLayout(Shape size, Shape brick) {
    this.brick = brick;
    Shape level = size;
    sizes.add(level);
    while (level.in(brick).count() != 1) {
      level = level.in(HALVING);
      sizes.add(level);
    }
  }

  /** The samples of one brick, which is whole even at the cube's edge. */
  Shape brick() {
    return brick;
  }

  int levels() {
    return sizes.size();
  }

  /** The samples of a level. */
  Shape size(int level) {
    return sizes.get(level);
  }

  /** The bricks of a level. */
  Shape bricks(int level) {
    return size(level).in(brick);
  }

  /** The length of the alpha table, which has an unused entry for each column of bricks. */
  long alphaEntries() {
    return sizes.stream().mapToLong(size -> size.in(brick).area()).sum();
  }

  /** The length of the brick table. */
  long entries() {
    return entriesFrom(0);
  }

  /** A brick's place in the table: the coarsest level comes first, and inlines run fastest. */
  long entry(int level, int inline, int crossline, int vertical) {
    Shape bricks = bricks(level);
    return entriesFrom(level + 1)
        + inline
        + bricks.inlines() * (crossline + (long) bricks.crosslines() * vertical);
  }

  private long entriesFrom(int level) {
    return sizes.stream().skip(level).mapToLong(size -> size.in(brick).count()).sum();
  }
}
