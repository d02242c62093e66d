package org.avoj.analysis.track;

import java.util.List;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.survey.well.WellInTime;

/**
 * Where tracking starts.
 *
 * @param name what to call it in messages
 * @param time in the unit of the stacks' axis
 */
public record Seed(String name, Position position, double time) {
  /** A seed in each well that has a top, at the trace which the hole is in at that time. */
  public static List<Seed> atTop(String top, List<WellInTime> wells) {
    return wells.stream()
        .flatMap(
            well ->
                well.tops().stream()
                    .filter(marker -> Words.key(marker.name()).equals(Words.key(top)))
                    .map(
                        marker ->
                            new Seed(
                                marker.name() + " in " + well.name(),
                                well.positionAt(marker.time()),
                                marker.time())))
        .toList();
  }
}
