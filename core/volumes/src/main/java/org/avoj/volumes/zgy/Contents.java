package org.avoj.volumes.zgy;

import static org.avoj.api.internal.Words.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.volumes.file.RawFile;

/** A file's header and where its bricks of level 0 are, checked against the file's size. */
final class Contents {
  /** "VCS" and a NUL, with which the old compressed format begins. */
  static final int COMPRESSED_SIGNATURE = 0x00534356;

  private static final int MAX_SAMPLES = 1 << 20;
  private static final int MAX_BRICK_SIDE = 1 << 12;
  private static final int MAX_HEADER_BYTES = 1 << 24;
  private static final int MAX_ENTRIES = 1 << 27;

  private final RawFile file;
  private final ZgyHeader header;
  private final Shape bricks;
  private final long[] entries;

  /** Reads them, or says why the file cannot be used. */
  Contents(RawFile file) {
    this.file = file;
    requireVersion();
    long headerBytes = HeaderBytes.length(read(0, HeaderBytes.STRINGS, "header"));
    if (headerBytes > MAX_HEADER_BYTES) {
      throw corrupt("header", format("it claims a length of %,d bytes", headerBytes));
    }
    header = HeaderBytes.decode(read(0, (int) headerBytes, "header"), file.path());
    requireShapes();

    BrickLayout layout = header.layout();
    bricks = layout.bricks(0);
    ByteBuffer bytes =
        read(header.tableOffset(headerBytes), Long.BYTES * (int) layout.entries(), "brick table");
    long[] table = new long[(int) layout.entries()];
    bytes.asLongBuffer().get(table);
    entries = Arrays.copyOfRange(table, (int) layout.entry(0, 0, 0, 0), table.length);
    if (count(BrickEntry.COMPRESSED) > 0) {
      throw compressed("has bricks compressed with ZFP");
    }
    // A file that is cut short mostly loses its coarse levels first, so all are checked.
    requireBricks(table, header.tableEnd(headerBytes));
  }

  ZgyHeader header() {
    return header;
  }

  /** How many bricks level 0 has. */
  Shape bricks() {
    return bricks;
  }

  /** The entry of a brick of level 0. */
  long entry(int inline, int crossline, int vertical) {
    return entries[inline + bricks.inlines() * (crossline + bricks.crosslines() * vertical)];
  }

  /** How many bricks of level 0 are of a kind. */
  long count(BrickEntry kind) {
    return Arrays.stream(entries).filter(entry -> BrickEntry.of(entry) == kind).count();
  }

  private void requireVersion() {
    ByteBuffer start = read(0, HeaderBytes.VERSION + Integer.BYTES, "header");
    if (start.getInt(0) == COMPRESSED_SIGNATURE) {
      throw compressed("is in the old compressed format (VCS)");
    }
    int version = start.getInt(HeaderBytes.VERSION);
    if (version < 2 || version > 4) {
      throw new BadInputException(
          format(
              "%s is ZGY version %d, and avoj reads versions 2 to 4. Export it again, as"
                  + " uncompressed ZGY or as SEG-Y.",
              file.path(), Integer.toUnsignedLong(version)));
    }
  }

  private void requireShapes() {
    Shape brick = header.brick();
    Shape size = header.size();
    if (IntStream.of(brick.inlines(), brick.crosslines(), brick.samples())
        .anyMatch(side -> side < 1 || side > MAX_BRICK_SIDE)) {
      throw corrupt("header", "it claims bricks of " + brick + " samples");
    }
    if (IntStream.of(size.inlines(), size.crosslines(), size.samples()).anyMatch(side -> side < 1)
        || size.area() > Integer.MAX_VALUE
        || size.samples() > MAX_SAMPLES
        || header.layout().entries() > MAX_ENTRIES) {
      throw corrupt("header", "it claims a cube of " + size + " samples");
    }
  }

  private void requireBricks(long[] table, long tableEnd) {
    if (Arrays.stream(table).anyMatch(entry -> BrickEntry.of(entry) == BrickEntry.INVALID)) {
      throw corrupt("brick table", "an entry is of no known kind");
    }
    long[] offsets =
        Arrays.stream(table)
            .filter(entry -> BrickEntry.of(entry) == BrickEntry.PLAIN)
            .sorted()
            .toArray();
    long end = tableEnd;
    for (long offset : offsets) {
      if (offset < end) {
        throw corrupt(
            "brick table",
            format(
                "the brick at byte %,d overlaps %s",
                offset, end == tableEnd ? "the header" : "another"));
      }
      // Rewritten bricks leave gaps, but none that would double the file.
      if (offset > file.size()
          && offset > 2.0 * (tableEnd + (table.length + 1.0) * header.brickBytes())) {
        throw corrupt("brick table", format("it puts a brick at byte %,d", offset));
      }
      end = offset + header.brickBytes();
    }
    requireSize(end, "last brick");
  }

  private ByteBuffer read(long offset, int length, String part) {
    requireSize(offset + length, part);
    return file.read(offset, length, ByteOrder.LITTLE_ENDIAN);
  }

  private void requireSize(long end, String part) {
    if (end > file.size()) {
      throw new BadInputException(
          format(
              "%s is a ZGY file that is cut short: it has %,d bytes, and needs %,d for its %s. Copy"
                  + " or export it again.",
              file.path(), file.size(), end, part));
    }
  }

  private BadInputException corrupt(String part, String reason) {
    return new BadInputException(
        format(
            "%s is a ZGY file with a corrupt %s: %s. Copy or export it again.",
            file.path(), part, reason));
  }

  private BadInputException compressed(String how) {
    return new BadInputException(
        format(
            "%s is a ZGY file that %s, which avoj cannot read. Export it without compression, or as"
                + " SEG-Y.",
            file.path(), how));
  }
}
