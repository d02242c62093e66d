package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.survey.well.WellInTime;

/**
 * Where a well lies in a survey.
 *
 * @param position the trace at the middle of its logs
 * @param path on the well's own times
 * @param drift how far the hole moves over the map along its logs, in metres
 * @param beyondSurvey how far the logs get from the survey's traces, in metres; 0 if they stay in
 *     it
 * @param mapped whether the survey has coordinates, without which the path is one trace
 * @param stated the trace at which the well's own coordinates put it, if that is clearly another
 */
public record WellPlace(
    Position position,
    List<WellInTime.Waypoint> path,
    double drift,
    double beyondSurvey,
    boolean mapped,
    Optional<Position> stated) {
  /** A hole that moves less than a usual bin, in metres, might as well be vertical. */
  static final double NOTABLE_DRIFT = 25;

  public boolean isDeviated() {
    return drift > NOTABLE_DRIFT;
  }
}
