package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.avoj.volumes.file.RawFile;

/** The trace header fields that avoj uses, each with its first byte and its width. */
public enum TraceField {
  SEQUENCE(1, 4),
  CDP(21, 4),
  IDENTIFICATION(29, 2),
  OFFSET(37, 4),
  COORDINATE_SCALAR(71, 2),
  SOURCE_X(73, 4),
  SOURCE_Y(77, 4),
  GROUP_X(81, 4),
  GROUP_Y(85, 4),
  COORDINATE_UNITS(89, 2),
  LAG_A(105, 2),
  DELAY(109, 2),
  SAMPLES(115, 2),
  INTERVAL(117, 2),
  GAIN_TYPE(119, 2),
  GAIN(121, 2),
  INITIAL_GAIN(123, 2),
  WEIGHTING(169, 2),
  CDP_X(181, 4),
  CDP_Y(185, 4),
  INLINE(189, 4),
  CROSSLINE(193, 4),
  VALUE_UNIT(203, 2),
  TRANSDUCTION(205, 4),
  TRANSDUCTION_EXPONENT(209, 2),
  TRANSDUCTION_UNIT(211, 2),
  TIME_SCALAR(215, 2);

  /** The length of a standard trace header. */
  public static final int HEADER_BYTES = 240;

  private final int firstByte;
  private final int width;

  TraceField(int firstByte, int width) {
    this.firstByte = firstByte;
    this.width = width;
  }

  public int firstByte() {
    return firstByte;
  }

  /** The signed value in the header that begins at an offset in the buffer. */
  public int get(ByteBuffer buffer, int header) {
    return width == 2
        ? buffer.getShort(header + firstByte - 1)
        : buffer.getInt(header + firstByte - 1);
  }

  /** Stores a value in the header that begins at an offset in the buffer. */
  public void put(ByteBuffer buffer, int header, int value) {
    if (width == 2) {
      buffer.putShort(header + firstByte - 1, (short) value);
    } else {
      buffer.putInt(header + firstByte - 1, value);
    }
  }

  /** Applies a SEG-Y scalar, which multiplies if positive and divides if negative. */
  static double scaled(double value, int scalar) {
    return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
  }

  /** The number of samples in the trace header at an offset of a file. */
  static int samplesAt(RawFile file, long trace, ByteOrder order) {
    return SAMPLES.get(file.read(trace, HEADER_BYTES, order), 0) & 0xffff;
  }
}
