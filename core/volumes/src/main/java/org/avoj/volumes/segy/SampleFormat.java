package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.volumes.file.StoredFloats;
import org.avoj.volumes.option.ReadOptions;

/** The sample formats of SEG-Y revision 2, except the obsolete fixed point with gain. */
enum SampleFormat {
  IBM(1, 4, "IBM float"),
  INT32(2, 4, "32-bit integer"),
  INT16(3, 2, "16-bit integer"),
  IEEE(5, 4, "IEEE float"),
  IEEE64(6, 8, "IEEE double"),
  INT24(7, 3, "24-bit integer"),
  INT8(8, 1, "8-bit integer"),
  INT64(9, 8, "64-bit integer"),
  UINT32(10, 4, "unsigned 32-bit integer"),
  UINT16(11, 2, "unsigned 16-bit integer"),
  UINT64(12, 8, "unsigned 64-bit integer"),
  UINT24(15, 3, "unsigned 24-bit integer"),
  UINT8(16, 1, "unsigned 8-bit integer");

  /** The value of one unit of an IBM fraction, for each sign and exponent. */
  private static final float[] IBM_UNIT = new float[256];

  static {
    for (int top = 0; top < IBM_UNIT.length; top++) {
      double unit = Math.scalb(1.0, 4 * ((top & 0x7f) - 64) - 24);
      // The exponents that reach the mark give NaN, which saves a test for each sample.
      IBM_UNIT[top] =
          unit * (1 << 24) > StoredFloats.UNDEFINED_FROM
              ? Float.NaN
              : (float) (top < 128 ? unit : -unit);
    }
  }

  private final int code;
  private final int bytes;
  private final String description;

  SampleFormat(int code, int bytes, String description) {
    this.code = code;
    this.bytes = bytes;
    this.description = description;
  }

  static Optional<SampleFormat> ofCode(int code) {
    return Stream.of(values()).filter(f -> f.code == code).findFirst();
  }

  static SampleFormat of(ReadOptions.Encoding encoding) {
    return valueOf(encoding.name());
  }

  boolean isInteger() {
    return this != IBM && this != IEEE && this != IEEE64;
  }

  int code() {
    return code;
  }

  int bytes() {
    return bytes;
  }

  String description() {
    return description;
  }

  static float ibm(int bits) {
    return (bits & 0xffffff) * IBM_UNIT[bits >>> 24];
  }

  /** The one sample at an offset. */
  float value(ByteBuffer buffer, int at) {
    return switch (this) {
      case IBM -> ibm(buffer.getInt(at));
      case IEEE -> buffer.getFloat(at);
      case IEEE64 -> (float) buffer.getDouble(at);
      case INT8 -> buffer.get(at);
      case INT16 -> buffer.getShort(at);
      case INT24 -> (float) ((threeBytes(buffer, at) << 8) >> 8);
      case INT32 -> (float) buffer.getInt(at);
      case INT64 -> (float) buffer.getLong(at);
      case UINT8 -> (float) Byte.toUnsignedInt(buffer.get(at));
      case UINT16 -> buffer.getChar(at);
      case UINT24 -> (float) threeBytes(buffer, at);
      case UINT32 -> (float) Integer.toUnsignedLong(buffer.getInt(at));
      case UINT64 ->
          (float) (2.0 * (double) (buffer.getLong(at) >>> 1) + (double) (buffer.getLong(at) & 1));
    };
  }

  private static int threeBytes(ByteBuffer buffer, int at) {
    return buffer.order() == ByteOrder.BIG_ENDIAN
        ? (buffer.getChar(at) << 8) | (buffer.get(at + 2) & 0xff)
        : buffer.getChar(at) | ((buffer.get(at + 2) & 0xff) << 16);
  }
}
