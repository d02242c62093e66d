package org.avoj.volumes.zgy;

/** What the 64 bits of an entry in the brick table say of their brick. */
enum BrickEntry {
  /** Never written. */
  MISSING,
  /** All samples have the stored value that {@link #storedBits} gives. */
  CONSTANT,
  /** The entry is the brick's offset in the file. */
  PLAIN,
  COMPRESSED,
  INVALID;

  private static final long CONSTANT_ZERO = 1;
  private static final long CONSTANT_TAG = 0x80;
  private static final long COMPRESSED_TAG = 0xC0;
  private static final int TAG_SHIFT = 56;

  static BrickEntry of(long entry) {
    long tag = entry >>> TAG_SHIFT;
    if (entry == 0) {
      return MISSING;
    }
    if (entry == CONSTANT_ZERO || tag == CONSTANT_TAG) {
      return CONSTANT;
    }
    if (tag == COMPRESSED_TAG) {
      return COMPRESSED;
    }
    return entry > 0 ? PLAIN : INVALID;
  }

  /** The entry of a brick whose samples all have these stored bits. */
  static long constant(int storedBits) {
    return CONSTANT_TAG << TAG_SHIFT | Integer.toUnsignedLong(storedBits);
  }

  /** The stored value of a constant brick, in as many low bytes as a sample has. */
  static int storedBits(long entry) {
    return entry == CONSTANT_ZERO ? 0 : (int) entry;
  }
}
