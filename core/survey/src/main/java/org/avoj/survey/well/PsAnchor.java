package org.avoj.survey.well;

import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;

/**
 * The Vp/Vs that puts converted waves at the PP stacks' times at one well.
 *
 * @param vpvsAbove the average from time zero down to where {@code logged} begins
 * @param logged the logs' smoothed Vp/Vs, against the seismic's PP time in ms
 */
public record PsAnchor(String well, Position position, double vpvsAbove, Polyline logged) {
  public PsAnchor {
    if (!(vpvsAbove >= 1 && logged.size() > 0 && logged.x(0) > 0)) {
      throw new BadInputException(
          "The PS time of "
              + well
              + " needs a Vp/Vs of 1 or more above the logs, and times after zero.");
    }
  }

  /** The PP times that the logs account for. */
  public Range times() {
    return new Range(logged.x(0), logged.x(logged.size() - 1));
  }

  /** The Vp/Vs at a PP time. It is level below the logs. */
  public double vpvsAt(double time) {
    return time < logged.x(0) ? vpvsAbove : logged.clamped(time);
  }

  public PsAnchor withVpvsAbove(double vpvs) {
    return new PsAnchor(well, position, vpvs, logged);
  }

  /** By how much the Vp/Vs above must grow to register the logged events 1 ms earlier. */
  public double vpvsPerMs() {
    return (1 + logged.clamped((times().from() + times().to()) / 2)) / times().from();
  }
}
