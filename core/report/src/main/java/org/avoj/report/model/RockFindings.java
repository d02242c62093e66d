package org.avoj.report.model;

import java.util.Optional;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.analysis.model.RockUnits;
import org.avoj.api.internal.Words;
import org.avoj.physics.Cracks;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Finding;

/** Signs that a rock was mistyped, or is beyond a theory. */
public final class RockFindings {
  private static final double MAX_VPVS = 10;

  /** In Vp and density together. */
  private static final double MAX_ORDERS_OF_MAGNITUDE = 2;

  private RockFindings() {}

  /** A warning, if a density seems to stand in the place of Vs. */
  public static Optional<Finding> order(String rock, double vp, double vs) {
    return vp > MAX_VPVS * vs
        ? Optional.of(
            Finding.warning(
                Finding.Kind.ROCK,
                rock + " has a Vp/Vs over 10.",
                "Is it in the order Vp, Vs, density?"))
        : Optional.empty();
  }

  /** A warning, if the two rocks seem to be in different units. */
  public static Optional<Finding> units(Reflector reflector) {
    double orders =
        Math.abs(Math.log10(reflector.ratio(Rock::vp)))
            + Math.abs(Math.log10(reflector.ratio(Rock::rho)));
    return orders > MAX_ORDERS_OF_MAGNITUDE
        ? Optional.of(
            Finding.warning(
                Finding.Kind.ROCK,
                "The rocks differ over a hundredfold.",
                "Are both in the same units?"))
        : Optional.empty();
  }

  /** A warning, if a rock's cracks are denser than their theory allows. */
  public static Optional<Finding> cracks(String name, AnisotropicRock rock) {
    Cracks.Theory theory = rock.theory();
    if (theory.holdsFor(rock.cracks())) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
            Finding.Kind.ROCK,
            Words.format(
                "The %s rock has a crack density of %s, and %s is valid only to %s.",
                name,
                Words.rounded(rock.cracks().stream().mapToDouble(Cracks::density).sum(), 4),
                name(theory),
                Words.plain(theory.validDensity())),
            Cracks.Theory.LIU.holdsFor(rock.cracks())
                ? "Use --crack-theory liu."
                : "Take the results as rough, or give weaknesses with --" + name + "-fractures."));
  }

  /** Says in which units a rock was taken, to weigh a fluid's modulus against it. */
  public static Finding modulusUnit(String name, Rock rock) {
    RockUnits units = RockUnits.of(rock);
    String taken =
        Words.format(
            "To compare it with the fluid in its cracks, %s is taken to be in %s and %s.",
            name, units.kilometres() ? "km/s" : "m/s", units.grams() ? "g/cm³" : "kg/m³");
    return units.doubtful()
        ? Finding.warning(Finding.Kind.GUESS, taken, "If it is in feet, give both rocks in m/s.")
        : Finding.note(Finding.Kind.GUESS, taken);
  }

  static String name(Cracks.Theory theory) {
    return switch (theory) {
      case HUDSON_FIRST_ORDER -> "Hudson's first-order theory";
      case HUDSON_SECOND_ORDER -> "Hudson's second-order theory";
      case LIU -> "Liu's theory";
    };
  }
}
