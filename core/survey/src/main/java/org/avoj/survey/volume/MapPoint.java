package org.avoj.survey.volume;

import org.jspecify.annotations.Nullable;

/** A place in the survey's map units. */
public record MapPoint(double x, double y) {
  public double distanceTo(MapPoint other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  // Written out, since the generated ones are slow to start and writers call them for each trace.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapPoint that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }
}
