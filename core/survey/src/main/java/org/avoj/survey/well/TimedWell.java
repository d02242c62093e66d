package org.avoj.survey.well;

import org.avoj.signal.Polyline;

/**
 * A log, with the hole in which it was run and the times of its depths.
 *
 * @param timeOfDepth two-way time in ms, against measured depth in metres
 * @param drift as {@link SonicTimes#drift} gives it; without points if there are no checkshots
 */
public record TimedWell(WellLog log, Borehole hole, Polyline timeOfDepth, Polyline drift) {}
