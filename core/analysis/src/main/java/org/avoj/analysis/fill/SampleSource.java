package org.avoj.analysis.fill;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.RockRelations;
import org.avoj.physics.VtiMedium;
import org.avoj.survey.well.ContrastError;
import org.avoj.survey.well.Infill;

/** The relations that gave the Vs and the density of a sample, where they were not measured. */
record SampleSource(Optional<Relation> vs, Optional<Relation> rho) {
  /** The contrasts between beds this thick, in ms, are strongest near 35 Hz. */
  private static final int BED = 10;

  /** Beds are cut at every so many ms in turn, so that no contrast is missed. */
  private static final int STAGGER = 2;

  private static final int LEAST_TRIALS = 15;

  /** Where nothing can be tried: the errors of contrasts in Vs and density, over that in Vp. */
  private static final double ASSUMED_VS_ERROR = 1;

  private static final double ASSUMED_RHO_ERROR = 0.5;

  /** Tries them on the levels at which everything was measured. */
  Infill triedOn(List<LogLevel> levels) {
    if (vs.isEmpty() && rho.isEmpty()) {
      return Infill.NONE;
    }
    Collection<List<LogLevel>> wells =
        levels.stream()
            .filter(
                level ->
                    level.sample().isComplete() && !Double.isNaN(blindVs(level) + blindRho(level)))
            .collect(Collectors.groupingBy(LogLevel::well))
            .values();
    List<ContrastError.Trial> trials = new ArrayList<>();
    for (int offset = 0; offset < BED; offset += STAGGER) {
      for (List<LogLevel> well : wells) {
        trials.addAll(trials(well, offset));
      }
    }
    return new Infill(
        vs.isPresent(),
        rho.isPresent(),
        new ContrastError(trials.size() >= LEAST_TRIALS ? trials : assumedTrials()));
  }

  private List<ContrastError.Trial> trials(List<LogLevel> well, int offset) {
    Map<Integer, List<LogLevel>> beds =
        well.stream()
            .collect(Collectors.groupingBy(level -> (int) ((level.time() + offset) / BED)));
    List<ContrastError.Trial> trials = new ArrayList<>();
    beds.forEach(
        (number, upper) -> {
          List<LogLevel> lower = beds.getOrDefault(number + 1, List.of());
          if (Math.min(LogLevel.duration(upper), LogLevel.duration(lower)) >= BED / 2.0) {
            trials.add(
                new ContrastError.Trial(
                    between(upper, lower, level -> level.sample().rock()),
                    between(
                        upper,
                        lower,
                        level -> new Rock(level.sample().vp(), blindVs(level), blindRho(level)))));
          }
        });
    return trials;
  }

  private static Reflector between(
      List<LogLevel> upper, List<LogLevel> lower, Function<LogLevel, Rock> rock) {
    return new Reflector(
        VtiMedium.backus(upper.stream().map(rock).toList()).vertical(),
        VtiMedium.backus(lower.stream().map(rock).toList()).vertical());
  }

  private double blindVs(LogLevel level) {
    return vs.map(relation -> relation.blindAt(level)).orElse(level.sample().vs());
  }

  private double blindRho(LogLevel level) {
    return rho.map(relation -> relation.blindAt(level)).orElse(level.sample().rho());
  }

  /** A contrast in ordinary rock, with the assumed errors in either direction. */
  private List<ContrastError.Trial> assumedTrials() {
    double contrast = 0.05;
    Rock upper = ordinary(3000);
    Rock lower = ordinary(upper.vp() * (1 + contrast));
    List<ContrastError.Trial> trials = new ArrayList<>();
    for (int vsSign : List.of(-1, 1)) {
      for (int rhoSign : List.of(-1, 1)) {
        Rock truth =
            new Rock(
                lower.vp(),
                lower.vs() * (1 + vsSign * ASSUMED_VS_ERROR * contrast),
                lower.rho() * (1 + rhoSign * ASSUMED_RHO_ERROR * contrast));
        Rock predicted =
            new Rock(
                lower.vp(),
                (vs.isPresent() ? lower : truth).vs(),
                (rho.isPresent() ? lower : truth).rho());
        trials.add(
            new ContrastError.Trial(new Reflector(upper, truth), new Reflector(upper, predicted)));
      }
    }
    return trials;
  }

  private static Rock ordinary(double vp) {
    return new Rock(vp, RockRelations.mudrockVs(vp), RockRelations.gardnerDensity(vp));
  }
}
