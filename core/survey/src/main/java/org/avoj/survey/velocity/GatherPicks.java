package org.avoj.survey.velocity;

import java.util.List;
import org.avoj.api.Position;
import org.avoj.signal.gather.EllipseFit;
import org.avoj.signal.gather.Pick;

/**
 * The velocities that were picked on one gather.
 *
 * @param gather its index among the gathers
 * @param picks by time; none, if no reflection stood out
 * @param ellipses one for each pick, or none if they were not asked for
 */
public record GatherPicks(
    int gather, Position position, int cdp, List<Pick> picks, List<EllipseFit> ellipses) {
  /** Copies the picks. */
  public GatherPicks {
    picks = List.copyOf(picks);
    ellipses = List.copyOf(ellipses);
  }

  /** Picks without NMO ellipses. */
  public GatherPicks(int gather, Position position, int cdp, List<Pick> picks) {
    this(gather, position, cdp, picks, List.of());
  }
}
