package org.avoj.analysis.well;

import java.util.OptionalDouble;

/**
 * The run that came nearest the logs at a tie's wells.
 *
 * @param beds the thickness in ms of the beds to compare; empty for ratios at samples
 * @param followsVpvs whether to take Vp/Vs from the wells' trend, and not as one constant
 */
public record Recommendation(boolean deconvolve, OptionalDouble beds, boolean followsVpvs) {}
