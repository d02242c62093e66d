package org.avoj.signal.gather;

/** The traces of one gather as they were recorded, in any order. */
public interface OffsetTraces {
  int fold();

  /** The absolute offset in metres. */
  double offset(int trace);

  /**
   * The azimuth from source to receiver, in degrees clockwise from grid north; NaN if the trace has
   * none.
   */
  default double azimuth(int trace) {
    return Double.NaN;
  }

  /** The time of a trace's first sample. */
  double start(int trace);

  /** A trace, with NaN where it is muted. The next call may reuse the array. */
  float[] trace(int trace);
}
