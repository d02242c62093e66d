package org.avoj.analysis.fill;

import java.util.List;
import org.avoj.signal.Range;

/**
 * What a prediction rests on.
 *
 * @param published whether it is a published relation, and not the wells' own
 * @param vp the velocities in m/s that the wells' own was fitted to
 */
record RelationBasis(List<LogCurve> predictors, boolean published, Range vp) {}
