package org.avoj.analysis.gather;

import java.util.List;

/**
 * How well the sectors of all angle stacks together sample azimuth.
 *
 * @param sectors how many have traces at some angle
 * @param loss the share of an anisotropic gradient that averaging over their widths takes away
 */
public record AzimuthCoverage(long sectors, double loss) {
  private static final int LEAST_SECTORS = 3;
  private static final double NOTABLE_LOSS = 0.02;

  public static AzimuthCoverage of(List<SectorFill> fills) {
    List<SectorFill> filled = fills.stream().filter(fill -> !fill.isEmpty()).toList();
    return new AzimuthCoverage(
        filled.stream().map(fill -> fill.stack().sector()).distinct().count(),
        1 - filled.stream().mapToDouble(SectorFill::response).average().orElse(1));
  }

  /** Whether there are sectors, but too few to fit a change with azimuth. */
  public boolean hasTooFewSectors() {
    return sectors > 0 && sectors < LEAST_SECTORS;
  }

  public boolean smoothsNotably() {
    return loss >= NOTABLE_LOSS;
  }
}
