package org.avoj.volumes.segy;

import static org.avoj.api.internal.Words.plain;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/**
 * The times in a trace header, from the uphole times to the end of the mute. They share a scalar.
 */
final class TraceTimes {
  private static final int FIRST = 95 - 1;
  private static final int COUNT = 10;
  private static final int LAG_A = (TraceField.LAG_A.firstByte() - FIRST) / 2;
  private static final int DELAY = (TraceField.DELAY.firstByte() - FIRST) / 2;
  private static final int[] SCALARS = {1, -10, -100, -1000, -10_000, 10, 100, 1000, 10_000};

  private final double[] times = new double[COUNT];

  /** Before revision 1 these bytes were free for any use, so only a power of ten is believed. */
  static int scalar(ByteBuffer buffer, int header) {
    int scalar = TraceField.TIME_SCALAR.get(buffer, header);
    return switch (Math.abs(scalar)) {
      case 0, 10, 100, 1000, 10_000 -> scalar;
      default -> 1;
    };
  }

  /** Whether the delay can be exactly this. */
  static boolean holds(double start) {
    return IntStream.of(SCALARS).anyMatch(scalar -> isExact(start, scalar));
  }

  /** Sets the delay of a header, and keeps the meaning of its other times. */
  void setStart(ByteBuffer buffer, int header, double start) {
    int old = scalar(buffer, header);
    for (int k = 0; k < COUNT; k++) {
      times[k] = TraceField.scaled(buffer.getShort(header + FIRST + 2 * k), old);
    }
    // Some tools repeat the start in lag A, or put it only there.
    if (times[LAG_A] != 0
        && (times[DELAY] == 0 || Math.abs(times[LAG_A]) == Math.abs(times[DELAY]))) {
      times[LAG_A] = times[LAG_A] == times[DELAY] ? start : -start;
    } else if (times[DELAY] == start) {
      TraceField.TIME_SCALAR.put(buffer, header, old);
      return;
    }
    times[DELAY] = start;
    int scalar = commonScalar();
    TraceField.TIME_SCALAR.put(buffer, header, scalar);
    for (int k = 0; k < COUNT; k++) {
      buffer.putShort(header + FIRST + 2 * k, (short) Math.round(stored(times[k], scalar)));
    }
  }

  private int commonScalar() {
    for (int scalar : SCALARS) {
      int k = 0;
      while (k < COUNT && isExact(times[k], scalar)) {
        k++;
      }
      if (k == COUNT) {
        return scalar;
      }
    }
    throw new RefusalException(
        "A SEG-Y trace header cannot hold a start of %s beside the input's statics and mute times,"
            + " at bytes 95 to 114, since they share one scalar. Start %s at another sample.",
        plain(times[DELAY]), JobKey.WINDOW);
  }

  private static boolean isExact(double time, int scalar) {
    double stored = stored(time, scalar);
    return Math.abs(stored - Math.rint(stored)) < 1e-6
        && stored >= Short.MIN_VALUE
        && stored <= Short.MAX_VALUE;
  }

  private static double stored(double time, int scalar) {
    return TraceField.scaled(time, -scalar);
  }
}
