package org.avoj.physics;

import java.util.List;

/**
 * A set of parallel, vertical, penny-shaped cracks.
 *
 * @param strike in degrees clockwise from grid north
 * @param density the number of cracks in a unit volume, times their radius cubed
 * @param aspectRatio their thickness over their diameter, above 0 and under 1
 * @param fluidModulus the bulk modulus of what fills them, in the units of the rock's moduli; 0 if
 *     dry
 */
public record Cracks(double strike, double density, double aspectRatio, double fluidModulus) {
  /** How cracks weaken a rock. The theories agree where cracks are few. */
  public enum Theory {
    /** Hudson's, to first order: no crack feels another. */
    HUDSON_FIRST_ORDER(0.1),
    /** Hudson's, to second order: cracks interact in pairs. */
    HUDSON_SECOND_ORDER(0.1),
    /** Liu's: the cracks add compliance, so any density gives a possible medium. */
    LIU(0.17);

    private final double validDensity;

    Theory(double validDensity) {
      this.validDensity = validDensity;
    }

    /** The crack density, of all sets together, up to which the theory holds. */
    public double validDensity() {
      return validDensity;
    }

    /** Whether these sets together are within {@link #validDensity}. */
    public boolean holdsFor(List<Cracks> sets) {
      return sets.stream().mapToDouble(Cracks::density).sum() <= validDensity + 1e-12;
    }
  }

  /** Checks the limits above. */
  public Cracks {
    if (!(density >= 0
        && aspectRatio > 0
        && aspectRatio < 1
        && fluidModulus >= 0
        && Double.isFinite(strike + density + fluidModulus))) {
      throw new IllegalArgumentException(
          "Cracks need a density and a fluid modulus of 0 or more, and an aspect ratio between 0"
              + " and 1; got density "
              + density
              + ", aspect ratio "
              + aspectRatio
              + ", fluid modulus "
              + fluidModulus
              + ".");
    }
  }

  /** Empty cracks, whose aspect ratio has no effect. */
  public static Cracks dry(double strike, double density) {
    return new Cracks(strike, density, 0.01, 0);
  }

  /**
   * The fractures that weaken a solid rock as these cracks do.
   *
   * @throws IllegalArgumentException if the cracks are so dense that the theory gives no medium
   */
  public Fractures in(Rock host, Theory theory) {
    double lambda = host.lambda();
    double mu = host.mu();
    if (mu == 0) {
      throw new IllegalArgumentException("A fluid cannot hold cracks.");
    }
    double modulus = lambda + 2 * mu;
    double kappa = fluidModulus * modulus / (Math.PI * aspectRatio * mu * (lambda + mu));
    // Hudson's U₁₁ and U₃₃, times the density.
    double slip = density * 16 * modulus / (3 * (3 * lambda + 4 * mu));
    double opening = density * 4 * modulus / (3 * (lambda + mu) * (1 + kappa));
    double normal = opening * modulus / mu;
    double ratio = lambda / mu;
    return switch (theory) {
      case HUDSON_FIRST_ORDER -> hudson(normal, slip);
      case HUDSON_SECOND_ORDER ->
          hudson(
              normal - (15 * ratio * ratio + 28 * ratio + 28) * opening * opening / 15,
              slip - 2 * (3 * lambda + 8 * mu) * slip * slip / (15 * modulus));
      case LIU -> new Fractures(strike, normal / (1 + normal), slip / (1 + slip));
    };
  }

  private Fractures hudson(double normal, double tangential) {
    if (!Fractures.isWeakness(normal) || !Fractures.isWeakness(tangential)) {
      throw new IllegalArgumentException(
          "Hudson's theory gives no possible medium for a crack density of "
              + density
              + " in this rock. Liu's does.");
    }
    return new Fractures(strike, normal, tangential);
  }
}
