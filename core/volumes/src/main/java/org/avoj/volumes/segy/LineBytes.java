package org.avoj.volumes.segy;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.volume.Numbering;
import org.avoj.volumes.option.ReadOptions;

/**
 * How a file's traces say where they are.
 *
 * @param inlineByte the first byte of the inline number, or 0 if there is none
 * @param crosslineByte the first byte of the crossline or CDP number, or 0 if there is none
 */
record LineBytes(int inlineByte, int crosslineByte, HeaderNumber number) {
  /** The bytes of SEG-Y revision 1. */
  static final LineBytes STANDARD =
      new LineBytes(TraceField.INLINE.firstByte(), TraceField.CROSSLINE.firstByte());

  /** A 2D line: all on inline 1, with the CDP number for a crossline. */
  static final LineBytes BY_CDP = new LineBytes(0, TraceField.CDP.firstByte());

  /** No positions: all on inline 1, and counted from 1. */
  static final LineBytes BY_ORDER = new LineBytes(0, 0);

  /** No positions, in a file that is one gather: all traces are at 1/1. */
  static final LineBytes ONE_GATHER = new LineBytes(0, -1);

  LineBytes(int inlineByte, int crosslineByte) {
    this(inlineByte, crosslineByte, HeaderNumber.INTEGER);
  }

  /** The bytes that the user gives, with the standard one for any that is left out. */
  static Optional<LineBytes> givenIn(ReadOptions options) {
    return options.inlineByte() == null && options.crosslineByte() == null
        ? Optional.empty()
        : Optional.of(
            new LineBytes(
                requireNonNullElse(options.inlineByte(), STANDARD.inlineByte()),
                requireNonNullElse(options.crosslineByte(), STANDARD.crosslineByte())));
  }

  boolean is3d() {
    return inlineByte > 0;
  }

  /** The position of a trace, given its header and its place in the file from 0. */
  Position position(ByteBuffer buffer, int header, int trace) {
    return new Position(
        is3d() ? line(buffer, header + inlineByte - 1) : 1,
        crosslineByte > 0
            ? line(buffer, header + crosslineByte - 1)
            : equals(ONE_GATHER) ? 1 : trace + 1);
  }

  /** Stores a position of a grid, as integers. */
  void put(Position position, ByteBuffer buffer, int header) {
    buffer
        .putInt(header + inlineByte - 1, position.inline())
        .putInt(header + crosslineByte - 1, position.crossline());
  }

  private int line(ByteBuffer buffer, int at) {
    return number == HeaderNumber.INTEGER ? buffer.getInt(at) : (int) number.of(buffer.getInt(at));
  }

  Numbering numbering() {
    if (is3d()) {
      return Numbering.GRID;
    }
    return crosslineByte > 0
        ? Numbering.BY_CDP
        : equals(ONE_GATHER) ? Numbering.ONE_GATHER : Numbering.BY_ORDER;
  }

  @Override
  public String toString() {
    if (is3d()) {
      return "inline at byte " + inlineByte + ", crossline at byte " + crosslineByte;
    }
    return crosslineByte > 0 ? "2D, CDP at byte " + crosslineByte : "no positions";
  }
}
