package org.avoj.survey.volume;

import java.util.Optional;
import org.avoj.api.Position;

/** A reusable buffer of one volume's traces, each in a slot. It serves one thread. */
public interface TraceBlock {
  /** The trace number of a slot that holds nothing. */
  int MISSING = -1;

  /** Loads a trace, or {@link #MISSING}, into each of the first slots. */
  void load(int[] traces, int count);

  /** Loads one trace into slot 0. */
  default void load(int trace) {
    load(new int[] {trace}, 1);
  }

  /** Loads traces of which only a stretch of the samples will be decoded. */
  default void load(int[] traces, int count, int from, int to) {
    load(traces, count);
  }

  /** Loads all of a trace but its samples into slot 0. */
  void loadHeader(int trace);

  /** Whether a slot holds a trace, dead or alive. */
  boolean holds(int slot);

  /** Whether the trace is marked as having no data. */
  boolean isDead(int slot);

  /**
   * Whether a dead trace is a time break, a sweep or the like, which has no place in the survey.
   */
  default boolean isAuxiliary(int slot) {
    return false;
  }

  Position position(int slot);

  Optional<MapPoint> coordinates(int slot);

  /** The source and receiver of a trace before stack. */
  default TraceGeometry geometry(int slot) {
    return TraceGeometry.UNKNOWN;
  }

  /** The number of the trace's midpoint along its line, or 0. */
  int cdp(int slot);

  /** The signed offset in the volume's unit of length; in angle gathers, the angle. */
  int offset(int slot);

  /** The time or depth of the trace's first sample. */
  double start(int slot);

  /**
   * Decodes a stretch of a trace to the same indexes of {@code samples}, with NaN for undefined.
   */
  void decode(int slot, int from, int to, float[] samples);
}
