package org.avoj.api;

import static org.avoj.api.internal.Words.plain;

/**
 * The vertical axis of a trace, in milliseconds or in the survey's depth unit.
 *
 * @param start the time of the first sample
 * @param step the interval between samples, positive
 * @param count the number of samples, at least 1
 */
public record Sampling(double start, double step, int count) {
  /** Checks the limits above. */
  public Sampling {
    if (!Double.isFinite(start) || !Double.isFinite(step) || step <= 0 || count < 1) {
      throw new BadInputException(
          "A trace needs a finite start, a positive step and a sample; got start "
              + plain(start)
              + ", step "
              + plain(step)
              + " and "
              + count
              + " samples.");
    }
  }

  /** The time at a sample index, which may be fractional. */
  public double at(double index) {
    return start + index * step;
  }

  /** The fractional sample index at a time, which may lie outside the trace. */
  public double indexOf(double time) {
    return (time - start) / step;
  }

  /** The time of the last sample. */
  public double end() {
    return at(count - 1);
  }
}
