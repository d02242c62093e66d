package org.avoj.analysis.review;

import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.StandIns;

/**
 * What the kernels of one attribute instance counted, in its volumes or on one of its maps.
 *
 * @param horizon the name of the map's horizon, or nothing for the volumes
 * @param defined how many samples have a result; on a map, those at the picks or in their windows
 */
public record KernelTotals(
    AttributeInstance instance, Optional<String> horizon, long defined, Map<String, Long> counts) {
  public StandIns standIns() {
    return StandIns.among(counts);
  }

  /** Some samples as a share of those that have a result. */
  public double share(long samples) {
    return defined == 0 ? 0 : Math.min(1, (double) samples / (double) defined);
  }
}
