package org.avoj.signal.track;

/** What came of looking for an event on a trace. */
public sealed interface Match {
  /**
   * The event is there.
   *
   * @param index its time, in samples
   * @param quality the mean of its correlations with the neighbour and with the seed
   */
  record Found(double index, double quality) implements Match {}

  /** Why it is not. */
  enum Miss implements Match {
    /** The trace is dead or muted there, or has ended. */
    NO_DATA,
    /** The best match lies so far off that it might be another cycle. */
    STEP,
    /** The shape or the strength is not the neighbour's. */
    UNLIKE_NEIGHBOUR,
    /** The shape has changed by degrees, until it is not the seed's. */
    UNLIKE_SEED
  }
}
