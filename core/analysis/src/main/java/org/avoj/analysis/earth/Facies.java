package org.avoj.analysis.earth;

import org.avoj.physics.BatzleWang;
import org.avoj.physics.Fluid;
import org.avoj.physics.Gassmann;
import org.avoj.physics.Rock;
import org.avoj.physics.RockRelations;

/**
 * A rock as logs see it.
 *
 * @param rock in m/s and g/cm³
 * @param gammaRay in API units
 */
public record Facies(Rock rock, double gammaRay) {
  // In GPa and g/cm³.
  private static final double QUARTZ_MODULUS = 37;
  private static final double QUARTZ_DENSITY = 2.65;

  /** Hydrostatic, about 2,500 m down. */
  private static final BatzleWang CONDITIONS = new BatzleWang(100, 25);

  private static final Fluid BRINE = CONDITIONS.brine(50_000);

  /** The gas shares its pores with a fifth of brine. */
  private static final Fluid GAS = BRINE.mixedWith(CONDITIONS.gas(0.7), 0.8);

  static Facies shale(double vp, double gammaRay) {
    return new Facies(
        new Rock(vp, RockRelations.mudrockVs(vp), RockRelations.gardnerDensity(vp) + 0.06),
        gammaRay);
  }

  /** A brine sand, with Vs on the sandstone line of Greenberg and Castagna (1992). */
  static Facies sand(double vp, double porosity, double gammaRay) {
    double rho = QUARTZ_DENSITY - porosity * (QUARTZ_DENSITY - BRINE.density());
    return new Facies(new Rock(vp, 0.80416 * vp - 855.88, rho), gammaRay);
  }

  /** A brine sand with gas in its pores instead, by Gassmann's equation. */
  Facies withGas() {
    double porosity = (QUARTZ_DENSITY - rock.rho()) / (QUARTZ_DENSITY - BRINE.density());
    return new Facies(
        new Gassmann(QUARTZ_MODULUS, porosity).substitute(rock, BRINE, GAS).orElseThrow(),
        gammaRay);
  }
}
