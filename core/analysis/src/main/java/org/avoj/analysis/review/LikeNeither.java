package org.avoj.analysis.review;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.api.FluidModel;

/**
 * The samples of a volume or a map that look like neither of two fluids.
 *
 * @param horizon the name of the map's horizon or slice, or nothing for the volume
 * @param isOnHorizon false for a volume or a slice, most of which is no reservoir's top
 * @param samples all that were asked for; on a map, those at the picks or in their windows
 */
public record LikeNeither(
    AttributeInstance instance,
    Optional<String> horizon,
    boolean isOnHorizon,
    long count,
    long samples) {
  /** Where the model holds, one top in a thousand is so. A few bad picks stay under this too. */
  private static final double MANY = 0.1;

  /** From what was counted on one of some maps, or else in a volume of so many samples. */
  public static LikeNeither of(KernelTotals counted, List<HorizonMap> maps, long volumeSamples) {
    Optional<HorizonMap> map =
        maps.stream()
            .filter(any -> counted.horizon().equals(Optional.of(any.surface().name())))
            .findFirst();
    return new LikeNeither(
        counted.instance(),
        counted.horizon(),
        map.filter(along -> !along.surface().isSlice()).isPresent(),
        counted.counts().getOrDefault(FluidModel.LIKE_NEITHER, 0L),
        map.map(along -> (long) along.size() * along.samplesPerPick()).orElse(volumeSamples));
  }

  public double share() {
    return (double) count / (double) samples;
  }

  /** Whether so much of a horizon is like neither that the model may not hold on it. */
  public boolean castsDoubt() {
    return isOnHorizon && share() >= MANY;
  }
}
