package org.avoj.volumes.segy;

/** How four bytes of a trace header hold a number. The standard has integers; some tools do not. */
enum HeaderNumber {
  INTEGER,
  IBM,
  IEEE;

  double of(int bits) {
    return switch (this) {
      case INTEGER -> (double) bits;
      case IBM -> SampleFormat.ibm(bits);
      case IEEE -> Float.intBitsToFloat(bits);
    };
  }
}
