package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** The doubles of trace header extension 1, which override the standard fields unless zero. */
enum ExtensionField {
  SOURCE_X(97),
  SOURCE_Y(105),
  GROUP_X(113),
  GROUP_Y(121),
  OFFSET(129),
  INTERVAL(145),
  CDP_X(161),
  CDP_Y(169);

  private static final int NAME = TraceField.HEADER_BYTES + 233 - 1;

  /** "SEG00001" in ASCII and in EBCDIC, or no name. */
  private static final Set<Long> NAMES = Set.of(0x5345473030303031L, 0xe2c5c7f0f0f0f0f1L, 0L);

  private final int firstByte;

  ExtensionField(int firstByte) {
    this.firstByte = firstByte;
  }

  /** Whether a trace's headers include the extension. */
  static boolean isIn(ByteBuffer headers) {
    return headers.capacity() > TraceField.HEADER_BYTES
        && NAMES.contains(headers.duplicate().order(ByteOrder.BIG_ENDIAN).getLong(NAME));
  }

  /** The value, or 0, for the trace whose standard header begins at an offset in the buffer. */
  double get(ByteBuffer buffer, int header) {
    double value = buffer.getDouble(header + TraceField.HEADER_BYTES + firstByte - 1);
    return Math.abs(value) > 1e-9 && Math.abs(value) < 1e12 ? value : 0;
  }
}
