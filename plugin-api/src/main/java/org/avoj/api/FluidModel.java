package org.avoj.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What fluid substitution in a well tells of one reservoir, as one survey sees it.
 *
 * @param gasEffect the mean change of ln Vp, ln Vs and ln ρ from brine to gas
 * @param beds the thickness, in ms, of the beds that the responses compare
 * @param angles how many stacks, with sectors averaged, the responses hold for
 * @param responses by the name of the fluid, with {@link #BRINE} among them; or none
 */
public record FluidModel(
    List<Double> gasEffect, double beds, int angles, Map<String, Response> responses) {
  /** The fluid against which the others are judged. */
  public static final String BRINE = "brine";

  /** The name under which a kernel counts the samples that look like neither of two fluids. */
  public static final String LIKE_NEITHER = "like-neither-fluid";

  /** Under this separation, the stacks can hardly tell a fluid from brine. */
  public static final double LEAST_SEPARATION = 0.75;

  /**
   * A Gaussian for what the reservoir's top reads with one fluid: the logarithms of Impedance J at
   * 0° and of Poisson far/near, both between beds.
   *
   * @param separation the chance that a case with this fluid looks more like it than one with brine
   */
  public record Response(
      double impedance,
      double poisson,
      double impedanceSigma,
      double poissonSigma,
      double correlation,
      double separation) {
    /** Checks that it is a Gaussian, and the separation a chance. */
    public Response {
      if (!(Double.isFinite(impedance + poisson + impedanceSigma + poissonSigma)
          && impedanceSigma > 0
          && poissonSigma > 0
          && Math.abs(correlation) < 1
          && separation >= 0
          && separation <= 1)) {
        throw new BadInputException(
            "A fluid's response needs positive spreads, a correlation between -1 and 1, and a"
                + " separation from 0 to 1.");
      }
    }

    /** The square of Mahalanobis's distance to a reading. */
    public double distanceSquared(double impedance, double poisson) {
      double x = (impedance - this.impedance) / impedanceSigma;
      double y = (poisson - this.poisson) / poissonSigma;
      return (x * x - 2 * correlation * x * y + y * y) / (1 - correlation * correlation);
    }

    /** The logarithm of the density at a reading. */
    public double logDensity(double impedance, double poisson) {
      return -distanceSquared(impedance, poisson) / 2
          - Math.log(
              2
                  * Math.PI
                  * impedanceSigma
                  * poissonSigma
                  * Math.sqrt(1 - correlation * correlation));
    }
  }

  /** Checks the limits above, and copies the collections. */
  public FluidModel {
    gasEffect = List.copyOf(gasEffect);
    responses = Collections.unmodifiableMap(new TreeMap<>(responses));
    if (gasEffect.size() != 3
        || !gasEffect.stream().allMatch(Double::isFinite)
        || !(beds > 0 && Double.isFinite(beds) && angles > 0)
        || !(responses.isEmpty() || responses.containsKey(BRINE))) {
      throw new BadInputException(
          "A model of fluids needs the effect of gas on Vp, Vs and density, a positive thickness"
              + " and count of angles, and a response to brine beside any other.");
    }
  }
}
