package org.avoj.analysis.model;

import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;

/**
 * The units that a solid's numbers imply. Only a modulus given in GPa needs them.
 *
 * @param kilometres whether velocities are in km/s, and not m/s
 * @param grams whether the density is in g/cm³, and not kg/m³
 * @param doubtful whether Vp is so high that it may be in feet
 */
public record RockUnits(boolean kilometres, boolean grams, boolean doubtful) {
  /** No crustal rock is faster, in km/s. */
  private static final double FASTEST = 7.5;

  private static final double MAX_VPVS = 10;

  /** The most by which two rocks differ in Vp and density together, in powers of ten. */
  private static final double MAX_ORDERS_OF_MAGNITUDE = 2;

  public static RockUnits of(Rock rock) {
    boolean kilometres = rock.vp() < 50;
    return new RockUnits(
        kilometres, rock.rho() < 50, rock.vp() / (kilometres ? 1 : 1000) > FASTEST);
  }

  /** Whether Vs is so small beside Vp that a density seems to stand in its place. */
  public static boolean seemOutOfOrder(double vp, double vs) {
    return vp > MAX_VPVS * vs;
  }

  /** Whether two rocks differ so much that they seem to be in different units. */
  public static boolean seemMixed(Reflector reflector) {
    return Math.abs(Math.log10(reflector.ratio(Rock::vp)))
            + Math.abs(Math.log10(reflector.ratio(Rock::rho)))
        > MAX_ORDERS_OF_MAGNITUDE;
  }

  /** One GPa, as a density times a velocity squared. */
  public double gigapascal() {
    return (kilometres ? 1 : 1e6) * (grams ? 1 : 1e3);
  }
}
