package org.avoj.physics;

import java.util.Optional;

/**
 * Gassmann's fluid substitution. It holds at seismic frequencies, for connected pores in one
 * effective mineral, and so not in shale or tight rock.
 *
 * @param mineralModulus the bulk modulus of the grains, in GPa
 * @param porosity above 0 and under 1
 */
public record Gassmann(double mineralModulus, double porosity) {
  /** Turns g/cm³ times (m/s)² into GPa. */
  private static final double GPA = 1e-6;

  /** Checks the limits above. */
  public Gassmann {
    if (!(mineralModulus > 0 && Double.isFinite(mineralModulus) && porosity > 0 && porosity < 1)) {
      throw new IllegalArgumentException(
          "Gassmann needs a positive modulus and a porosity between 0 and 1; got "
              + mineralModulus
              + " and "
              + porosity
              + ".");
    }
  }

  /** Hill's mean of two minerals' moduli, given the second's share of the grains. */
  public static double hill(double first, double second, double share) {
    return ((1 - share) * first + share * second + 1 / ((1 - share) / first + share / second)) / 2;
  }

  /**
   * A rock, in m/s and g/cm³, with another fluid in its pores. Empty if it implies a dry frame with
   * no stiffness or more than its mineral's, or grains with no mass.
   */
  public Optional<Rock> substitute(Rock rock, Fluid from, Fluid to) {
    double rigidity = GPA * rock.mu();
    double modulus = GPA * rock.rho() * rock.vp() * rock.vp() - 4 * rigidity / 3;
    double frame = relative(modulus) - relative(from.modulus()) / porosity;
    if (!(frame > 0 && rock.rho() > porosity * from.density())
        || Math.max(modulus, Math.max(from.modulus(), to.modulus())) >= mineralModulus) {
      return Optional.empty();
    }
    double filled = frame + relative(to.modulus()) / porosity;
    double rho = rock.rho() + porosity * (to.density() - from.density());
    return Optional.of(
        new Rock(
            Math.sqrt((mineralModulus * filled / (1 + filled) + 4 * rigidity / 3) / (GPA * rho)),
            Math.sqrt(rigidity / (GPA * rho)),
            rho));
  }

  /** K/(K₀ − K), in which Gassmann's equation is a sum. */
  private double relative(double modulus) {
    return modulus / (mineralModulus - modulus);
  }
}
