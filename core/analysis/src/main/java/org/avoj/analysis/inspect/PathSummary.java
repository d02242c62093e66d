package org.avoj.analysis.inspect;

import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.WellPath;
import org.avoj.survey.well.Wellhead;

/**
 * A well's path, in metres.
 *
 * @param end its last station
 */
public record PathSummary(Wellhead head, int stations, WellPath.Point end) {
  public static PathSummary of(Borehole hole) {
    return new PathSummary(hole.head(), hole.path().stations().size(), hole.path().end());
  }
}
