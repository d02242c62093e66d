package org.avoj.analysis.earth;

import org.avoj.physics.Rock;
import org.avoj.physics.RockRelations;

/**
 * A rock as logs see it.
 *
 * @param rock in m/s and g/cm³
 * @param gammaRay in API units
 */
public record Facies(Rock rock, double gammaRay) {
  // Bulk moduli are in GPa. The gas shares its pores with a fifth of brine.
  private static final double QUARTZ_MODULUS = 37;
  private static final double BRINE_MODULUS = 2.8;
  private static final double GAS_MODULUS = 0.12;
  private static final double QUARTZ_DENSITY = 2.65;
  private static final double BRINE_DENSITY = 1.03;
  private static final double GAS_DENSITY = 0.38;

  static Facies shale(double vp, double gammaRay) {
    return new Facies(
        new Rock(vp, RockRelations.mudrockVs(vp), RockRelations.gardnerDensity(vp) + 0.06),
        gammaRay);
  }

  /** A brine sand, with Vs on the sandstone line of Greenberg and Castagna (1992). */
  static Facies sand(double vp, double porosity, double gammaRay) {
    double rho = QUARTZ_DENSITY - porosity * (QUARTZ_DENSITY - BRINE_DENSITY);
    return new Facies(new Rock(vp, 0.80416 * vp - 855.88, rho), gammaRay);
  }

  /** A brine sand with gas in its pores instead, by Gassmann's equation. */
  Facies withGas() {
    double porosity = (QUARTZ_DENSITY - rock.rho()) / (QUARTZ_DENSITY - BRINE_DENSITY);
    double mu = rock.mu() / 1e6;
    double wet = rock.lambda() / 1e6 + 2 * mu / 3;
    double stiffness =
        againstQuartz(wet) + (againstQuartz(GAS_MODULUS) - againstQuartz(BRINE_MODULUS)) / porosity;
    double bulk = QUARTZ_MODULUS * stiffness / (1 + stiffness);
    double rho = rock.rho() - porosity * (BRINE_DENSITY - GAS_DENSITY);
    return new Facies(
        new Rock(1000 * Math.sqrt((bulk + 4 * mu / 3) / rho), 1000 * Math.sqrt(mu / rho), rho),
        gammaRay);
  }

  private static double againstQuartz(double modulus) {
    return modulus / (QUARTZ_MODULUS - modulus);
  }
}
