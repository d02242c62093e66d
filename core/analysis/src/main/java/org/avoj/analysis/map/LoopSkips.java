package org.avoj.analysis.map;

import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.signal.Range;

/**
 * The steps that a snap made between neighbouring picks, where the horizon as given has none.
 *
 * @param stack the one that was snapped on
 * @param largest in the unit of the traces' axis
 * @param worst where the largest is
 * @param better of the stacks that would mend most of them, the one on which the event is strongest
 *     there
 */
public record LoopSkips(
    AngleStack stack,
    int count,
    Range inlines,
    Range crosslines,
    double largest,
    Position worst,
    Optional<AngleStack> better) {
  /** In ms or depth units. Less is the jitter that noise gives a pick on one and the same event. */
  public static final double LEAST_STEP = 6;
}
