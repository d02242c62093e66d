package org.avoj.volumes.zgy;

import java.util.Arrays;
import java.util.Optional;

/** How a sample is stored. */
enum SampleType {
  INT8(0, Byte.BYTES, "8-bit integer"),
  INT16(2, Short.BYTES, "16-bit integer"),
  FLOAT32(6, Float.BYTES, "IEEE float");

  private final int code;
  private final int bytes;
  private final String description;

  SampleType(int code, int bytes, String description) {
    this.code = code;
    this.bytes = bytes;
    this.description = description;
  }

  static Optional<SampleType> of(int code) {
    return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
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
}
