package org.avoj.signal.gather;

/**
 * One of some equal ranges of azimuth, of which the first is centred on north. Each takes in the
 * opposite range too, since swapping source and receiver leaves a PP reflection as it is.
 */
public record Sector(int index, int count) {
  /**
   * The edges lie this far anticlockwise of half way, in degrees. A regular survey's azimuths often
   * fall half way, where the rounding of coordinates would deal them out at random.
   */
  private static final double EDGE_SHIFT = 0.5;

  /** The sector of an azimuth in degrees. */
  static Sector of(double azimuth, int count) {
    return new Sector(
        Math.floorMod(Math.round((azimuth + EDGE_SHIFT) * count / 180), count), count);
  }

  /** The sector's middle, in degrees clockwise from grid north. */
  public double centre() {
    return 180.0 * index / count;
  }
}
