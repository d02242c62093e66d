package org.avoj.api;

/**
 * Where a trace is. A 2D line has one inline, and its CDP numbers serve as crosslines.
 *
 * @param inline the inline number
 * @param crossline the crossline number
 */
public record Position(int inline, int crossline) {
  @Override
  public String toString() {
    return inline + "/" + crossline;
  }
}
