package org.avoj.physics;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A set of parallel vertical fractures, in Schoenberg's model of linear slip.
 *
 * @param strike in degrees clockwise from grid north
 * @param normalWeakness ΔN, from 0 to under 1; near 0 if the fractures hold liquid
 * @param tangentialWeakness ΔT, from 0 to under 1
 */
public record Fractures(double strike, double normalWeakness, double tangentialWeakness) {
  /** Checks the limits above. */
  public Fractures {
    if (!(Double.isFinite(strike)
        && isWeakness(normalWeakness)
        && isWeakness(tangentialWeakness))) {
      throw new IllegalArgumentException(
          "Fractures need a strike and weaknesses from 0 to under 1; got strike "
              + strike
              + ", ΔN "
              + normalWeakness
              + ", ΔT "
              + tangentialWeakness
              + ".");
    }
  }

  static boolean isWeakness(double value) {
    return value >= 0 && value < 1;
  }

  /** What the set adds to the compliance of unfractured rock of this stiffness. */
  RealMatrix compliance(RealMatrix host) {
    double normal = strike + 90;
    RealMatrix facing = Voigt.turned(host, -normal);
    double opening = normalWeakness / (1 - normalWeakness);
    double slip = tangentialWeakness / (1 - tangentialWeakness);
    double[] excess = {
      opening / facing.getEntry(0, 0),
      0,
      0,
      0,
      slip / facing.getEntry(4, 4),
      slip / facing.getEntry(5, 5)
    };
    return Voigt.turnedCompliance(MatrixUtils.createRealDiagonalMatrix(excess), normal);
  }
}
