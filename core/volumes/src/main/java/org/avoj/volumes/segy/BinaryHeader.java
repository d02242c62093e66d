package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Offsets, from the start of the file, of the fields of the SEG-Y binary header. */
final class BinaryHeader {
  static final int TEXT_BYTES = 3200;
  static final int END = 3600;

  static final int JOB = 3201 - 1;
  static final int TRACES_PER_ENSEMBLE = 3213 - 1;
  static final int INTERVAL = 3217 - 1;
  static final int SAMPLES = 3221 - 1;
  static final int FORMAT = 3225 - 1;
  static final int FOLD = 3227 - 1;
  static final int SORTING = 3229 - 1;
  static final int SWEEP_LENGTH = 3237 - 1;
  static final int CORRELATED = 3249 - 1;
  static final int AMPLITUDE_RECOVERY = 3253 - 1;
  static final int MEASUREMENT_SYSTEM = 3255 - 1;
  static final int POLARITY = 3257 - 1;
  static final int REVISION = 3501 - 1;
  static final int FIXED_LENGTH = 3503 - 1;
  static final int EXTENDED_TEXT_HEADERS = 3505 - 1;

  // Revision 2. Older files may hold anything here.
  static final int EXTENDED_SAMPLES = 3269 - 1;
  static final int EXTENDED_INTERVAL = 3273 - 1;
  static final int BYTE_ORDER = 3297 - 1;
  static final int EXTRA_TRACE_HEADERS = 3507 - 1;
  static final int TRACES = 3513 - 1;
  static final int FIRST_TRACE = 3521 - 1;
  static final int TRAILERS = 3529 - 1;

  /** What {@link #BYTE_ORDER} holds, read in the right order. */
  static final int IN_ORDER = 0x01020304;

  static final int SWAPPED_IN_PAIRS = 0x02010403;

  private BinaryHeader() {}

  static boolean isRevision2(ByteBuffer header) {
    // Some little-endian writers swap the major and minor bytes as if they were one number.
    return header.get(REVISION) == 2
        || (header.order() == ByteOrder.LITTLE_ENDIAN && header.get(REVISION + 1) == 2);
  }
}
