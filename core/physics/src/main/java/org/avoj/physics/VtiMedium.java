package org.avoj.physics;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An elastic medium with a vertical axis of symmetry, by its stiffnesses in Voigt's notation.
 *
 * @param c11 the horizontal P-wave modulus
 * @param c13 the coupling of horizontal and vertical strain
 * @param c33 the vertical P-wave modulus
 * @param c44 the vertical shear modulus
 * @param c66 the horizontal shear modulus
 * @param rho the density
 */
public record VtiMedium(double c11, double c13, double c33, double c44, double c66, double rho) {
  /** The medium with a rock's velocities along the vertical, and some anisotropy. */
  public static VtiMedium of(Rock vertical, Thomsen thomsen) {
    double c33 = vertical.lambda() + 2 * vertical.mu();
    double c44 = vertical.mu();
    return new VtiMedium(
        c33 * (1 + 2 * thomsen.epsilon()),
        Thomsen.coupling(c33, c44, thomsen.delta()),
        c33,
        c44,
        c44 * (1 + 2 * thomsen.gamma()),
        vertical.rho());
  }

  /** The Backus average: what a long wave sees of thin, solid layers of equal thickness. */
  public static VtiMedium backus(List<Rock> layers) {
    ToDoubleFunction<Rock> modulus = rock -> rock.lambda() + 2 * rock.mu();
    double c33 = 1 / mean(layers, rock -> 1 / modulus.applyAsDouble(rock));
    double coupling = mean(layers, rock -> rock.lambda() / modulus.applyAsDouble(rock));
    double c11 =
        mean(
                layers,
                rock -> 4 * rock.mu() * (rock.lambda() + rock.mu()) / modulus.applyAsDouble(rock))
            + c33 * coupling * coupling;
    return new VtiMedium(
        c11,
        c33 * coupling,
        c33,
        1 / mean(layers, rock -> 1 / rock.mu()),
        mean(layers, Rock::mu),
        mean(layers, Rock::rho));
  }

  /**
   * This medium as one of any symmetry, to fracture it or to reflect waves from it.
   *
   * @throws IllegalArgumentException if no solid has these stiffnesses
   */
  public Medium medium() {
    double c12 = c11 - 2 * c66;
    return Medium.of(
        new double[][] {
          {c11, c12, c13, 0, 0, 0},
          {c12, c11, c13, 0, 0, 0},
          {c13, c13, c33, 0, 0, 0},
          {0, 0, 0, c44, 0, 0},
          {0, 0, 0, 0, c44, 0},
          {0, 0, 0, 0, 0, c66}
        },
        rho);
  }

  /** The isotropic rock with this medium's vertical velocities. */
  public Rock vertical() {
    return new Rock(Math.sqrt(c33 / rho), Math.sqrt(c44 / rho), rho);
  }

  /** Thomsen's parameters, without the assumption that they are small. */
  public Thomsen thomsen() {
    return new Thomsen(
        Thomsen.excess(c11, c33), Thomsen.delta(c33, c44, c13), Thomsen.excess(c66, c44));
  }

  /**
   * The three plane waves that travel in one direction.
   *
   * @param p the phase velocity of the quasi-P wave
   * @param sv the phase velocity of the quasi-shear wave polarised in the vertical plane
   * @param sh the phase velocity of the shear wave polarised horizontally
   * @param polarisation the angle of the quasi-P wave's motion from the vertical, in degrees
   */
  public record PlaneWaves(double p, double sv, double sh, double polarisation) {}

  /** The eigenvalues of the Christoffel matrix, for a wave normal at an angle from the vertical. */
  public PlaneWaves planeWaves(double angle) {
    double sin = Math.sin(Math.toRadians(angle));
    double cos = Math.cos(Math.toRadians(angle));
    // SH decouples, which leaves a symmetric 2 × 2 matrix.
    double xx = c11 * sin * sin + c44 * cos * cos;
    double zz = c44 * sin * sin + c33 * cos * cos;
    double xz = (c13 + c44) * sin * cos;
    double split = Math.hypot(zz - xx, 2 * xz);
    return new PlaneWaves(
        Math.sqrt((xx + zz + split) / (2 * rho)),
        Math.sqrt((xx + zz - split) / (2 * rho)),
        Math.sqrt((c66 * sin * sin + c44 * cos * cos) / rho),
        Math.toDegrees(Math.atan2(2 * xz, zz - xx)) / 2);
  }

  private static double mean(List<Rock> layers, ToDoubleFunction<Rock> property) {
    return layers.stream()
        .mapToDouble(property)
        .average()
        .orElseThrow(() -> new IllegalArgumentException("A Backus average needs a layer."));
  }
}
