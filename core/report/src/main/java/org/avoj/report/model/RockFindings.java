package org.avoj.report.model;

import static org.avoj.analysis.model.InterfaceCode.INTERFACE_CRACKS_TOO_DENSE;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_MIXED_UNITS;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_UNITS_ASSUMED;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_VALUES_OUT_OF_ORDER;

import java.util.Optional;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.analysis.model.RockUnits;
import org.avoj.api.internal.Words;
import org.avoj.physics.Cracks;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.ModelSetting;

/** Signs that a rock was mistyped, or is beyond a theory. */
public final class RockFindings {
  private RockFindings() {}

  /** A warning, if a density seems to stand in the place of Vs. */
  public static Optional<Finding> order(String rock, double vp, double vs) {
    return RockUnits.seemOutOfOrder(vp, vs)
        ? Optional.of(
            INTERFACE_VALUES_OUT_OF_ORDER
                .warning("%s has a Vp/Vs over 10.", rock)
                .advising("Is it in the order Vp, Vs, density?"))
        : Optional.empty();
  }

  /** A warning, if the two rocks seem to be in different units. */
  public static Optional<Finding> units(Reflector reflector) {
    return RockUnits.seemMixed(reflector)
        ? Optional.of(
            INTERFACE_MIXED_UNITS
                .warning("The rocks differ over a hundredfold.")
                .advising("Are both in the same units?"))
        : Optional.empty();
  }

  /** A warning, if a rock's cracks are denser than their theory allows. */
  public static Optional<Finding> cracks(String name, AnisotropicRock rock) {
    Cracks.Theory theory = rock.theory();
    if (theory.holdsFor(rock.cracks())) {
      return Optional.empty();
    }
    Message remedy =
        Cracks.Theory.LIU.holdsFor(rock.cracks())
            ? Message.of("%s.", ModelSetting.CRACK_THEORY.use("liu"))
            : Message.of(
                "Take the results as rough, or give its weaknesses with %s or %s.",
                ModelSetting.UPPER_FRACTURES, ModelSetting.LOWER_FRACTURES);
    return Optional.of(
        INTERFACE_CRACKS_TOO_DENSE
            .warning(
                "The %s rock has a crack density of %s, and %s is valid only to %s.",
                name,
                Words.rounded(rock.cracks().stream().mapToDouble(Cracks::density).sum(), 4),
                name(theory),
                Words.plain(theory.validDensity()))
            .advising(remedy));
  }

  /** Says in which units a rock was taken, to weigh a fluid's modulus against it. */
  public static Finding modulusUnit(String name, Rock rock) {
    RockUnits units = RockUnits.of(rock);
    String taken =
        Words.format(
            "To compare it with the fluid in its cracks, %s is taken to be in %s and %s.",
            name, units.kilometres() ? "km/s" : "m/s", units.grams() ? "g/cm³" : "kg/m³");
    return units.doubtful()
        ? INTERFACE_UNITS_ASSUMED
            .warning(taken)
            .advising("If it is in feet, give both rocks in m/s.")
        : INTERFACE_UNITS_ASSUMED.note(taken);
  }

  static String name(Cracks.Theory theory) {
    return switch (theory) {
      case HUDSON_FIRST_ORDER -> "Hudson's first-order theory";
      case HUDSON_SECOND_ORDER -> "Hudson's second-order theory";
      case LIU -> "Liu's theory";
    };
  }
}
