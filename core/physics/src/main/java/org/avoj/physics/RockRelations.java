package org.avoj.physics;

/** Published relations for brine-filled sand and shale. Velocities are in m/s. */
public final class RockRelations {
  private RockRelations() {}

  /** The mudrock line of Castagna, Batzle and Eastwood (1985). It reaches zero at 1360 m/s. */
  public static double mudrockVs(double vp) {
    return Math.max(0, (vp - 1360) / 1.16);
  }

  /** The density in g/cm³ by Gardner, Gardner and Gregory (1974). */
  public static double gardnerDensity(double vp) {
    return 0.31 * Math.pow(vp, 0.25);
  }
}
