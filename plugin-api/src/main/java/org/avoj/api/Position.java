package org.avoj.api;

import org.jspecify.annotations.Nullable;

/**
 * Where a trace is. A 2D line has one inline, and its CDP numbers serve as crosslines.
 *
 * @param inline the inline number
 * @param crossline the crossline number
 */
public record Position(int inline, int crossline) {
  // Written out, since the generated ones are slow to start and readers call them for each trace.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && inline == that.inline && crossline == that.crossline;
  }

  @Override
  public int hashCode() {
    return 65_599 * inline + crossline;
  }

  @Override
  public String toString() {
    return inline + "/" + crossline;
  }
}
