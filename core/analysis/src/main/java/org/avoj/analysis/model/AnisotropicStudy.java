package org.avoj.analysis.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.avoj.physics.Reflector;

/** One interface between anisotropic rocks: exact coefficients and attributes, by azimuth. */
public record AnisotropicStudy(
    AnisotropicRock upper, AnisotropicRock lower, List<Reading> readings) {
  /** What the five attributes read along one azimuth, beside the truth of the intact rocks. */
  public record Reading(double azimuth, List<RatioEstimate> estimates) {}

  /**
   * Runs the attributes along some azimuths, or if none is given, along those that tell most.
   *
   * @throws IllegalArgumentException if a rock is a fluid, or cannot exist
   */
  public static AnisotropicStudy of(
      AnisotropicRock upper, AnisotropicRock lower, List<Double> azimuths, Catalog catalog) {
    Reflector intact = new Reflector(upper.intact(), lower.intact());
    MediaInterface media = new MediaInterface(upper.medium(), lower.medium());
    List<Reading> readings = new ArrayList<>();
    for (double azimuth : azimuths.isEmpty() ? telling(upper, lower) : azimuths) {
      IdealSurvey survey =
          new IdealSurvey(
              stack ->
                  new float[] {
                    (float) stack.mean(angle -> media.coefficient(stack.mode(), angle, azimuth))
                  },
              1 / intact.vsOverVp());
      readings.add(
          new Reading(
              azimuth,
              Stream.of(TrueRatio.values())
                  .map(ratio -> RatioEstimate.read(ratio, survey, intact, catalog))
                  .toList()));
    }
    return new AnisotropicStudy(upper, lower, readings);
  }

  public List<Double> azimuths() {
    return readings.stream().map(Reading::azimuth).toList();
  }

  public MediaInterface media() {
    return new MediaInterface(upper.medium(), lower.medium());
  }

  public boolean isFractured() {
    return upper.isFractured() || lower.isFractured();
  }

  /** Along, oblique to and across a single strike; all round for several. */
  private static List<Double> telling(AnisotropicRock upper, AnisotropicRock lower) {
    List<Double> strikes =
        Stream.of(upper, lower).flatMap(rock -> rock.strikes().stream()).distinct().toList();
    return switch (strikes.size()) {
      case 0 -> List.of(0.0);
      case 1 ->
          Stream.of(0, 45, 90).map(turn -> AnisotropicRock.axial(strikes.get(0) + turn)).toList();
      default -> List.of(0.0, 30.0, 60.0, 90.0, 120.0, 150.0);
    };
  }
}
