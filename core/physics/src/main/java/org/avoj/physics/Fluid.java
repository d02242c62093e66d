package org.avoj.physics;

/**
 * A pore fluid.
 *
 * @param modulus the bulk modulus in GPa, positive
 * @param density in g/cm³, positive
 */
public record Fluid(double modulus, double density) {
  /** Checks the limits above. */
  public Fluid {
    if (!(modulus > 0 && density > 0 && Double.isFinite(modulus + density))) {
      throw new IllegalArgumentException(
          "A fluid needs a positive modulus and density; got " + modulus + " and " + density + ".");
    }
  }

  /**
   * A fine mixture with another fluid, by Wood's law: the harmonic mean of the moduli.
   *
   * @param saturation the other's share of the volume, from 0 to 1
   */
  public Fluid mixedWith(Fluid other, double saturation) {
    if (!(saturation >= 0 && saturation <= 1)) {
      throw new IllegalArgumentException("A saturation is from 0 to 1; got " + saturation + ".");
    }
    return new Fluid(
        1 / ((1 - saturation) / modulus + saturation / other.modulus),
        (1 - saturation) * density + saturation * other.density);
  }
}
