package org.avoj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.batch.engine.Listener;
import org.avoj.physics.Cracks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two rocks of one interface. */
final class RockOptions {
  private enum CrackTheory {
    HUDSON1(Cracks.Theory.HUDSON_FIRST_ORDER),
    HUDSON2(Cracks.Theory.HUDSON_SECOND_ORDER),
    LIU(Cracks.Theory.LIU);

    private final Cracks.Theory theory;

    CrackTheory(Cracks.Theory theory) {
      this.theory = theory;
    }
  }

  @Option(
      names = "--upper",
      paramLabel = "VP,VS,RHO",
      description = "The rock above, in any units that the one below shares.")
  private @Nullable String upper;

  @Option(names = "--lower", paramLabel = "VP,VS,RHO", description = "The rock below.")
  private @Nullable String lower;

  @Option(
      names = "--upper-thomsen",
      paramLabel = "EPSILON,DELTA,GAMMA",
      description = "The anisotropy of the rock above. Gamma may be left out.")
  private @Nullable String upperThomsen;

  @Option(
      names = "--lower-thomsen",
      paramLabel = "EPSILON,DELTA,GAMMA",
      description = "The anisotropy of the rock below, written as for --upper-thomsen.")
  private @Nullable String lowerThomsen;

  @Option(
      names = "--upper-fractures",
      paramLabel = "STRIKE,DN,DT",
      description =
          "Vertical fractures above: degrees from grid north, and normal and tangential weaknesses"
              + " from 0 to under 1. Repeat for several sets.")
  private List<String> upperFractures = new ArrayList<>();

  @Option(
      names = "--lower-fractures",
      paramLabel = "STRIKE,DN,DT",
      description = "Vertical fractures below, written as for --upper-fractures.")
  private List<String> lowerFractures = new ArrayList<>();

  @Option(
      names = "--upper-cracks",
      paramLabel = "STRIKE,DENSITY[,ASPECT,FLUID-GPA]",
      description =
          "Vertical cracks above, dry unless a fluid's modulus is given. Repeat for several sets.")
  private List<String> upperCracks = new ArrayList<>();

  @Option(
      names = "--lower-cracks",
      paramLabel = "STRIKE,DENSITY[,ASPECT,FLUID-GPA]",
      description = "Vertical cracks below, written as for --upper-cracks.")
  private List<String> lowerCracks = new ArrayList<>();

  @Option(
      names = "--crack-theory",
      paramLabel = "liu|hudson1|hudson2",
      description = "Liu's theory (the default), or Hudson's to first or second order.")
  private CrackTheory crackTheory = CrackTheory.LIU;

  /** Whether a rock or its fractures were given. */
  boolean isGiven() {
    return upper != null
        || lower != null
        || Stream.of(upperFractures, lowerFractures, upperCracks, lowerCracks)
            .anyMatch(sets -> !sets.isEmpty());
  }

  Cracks.Theory crackTheory() {
    return crackTheory.theory;
  }

  boolean hasThomsen() {
    return upperThomsen != null || lowerThomsen != null;
  }

  boolean isComplete() {
    return upper != null && lower != null;
  }

  AnisotropicRock upper(Listener listener) {
    return new RockArguments("--upper", listener)
        .parse(
            Objects.requireNonNull(upper),
            upperThomsen,
            upperFractures,
            upperCracks,
            crackTheory.theory);
  }

  AnisotropicRock lower(Listener listener) {
    return new RockArguments("--lower", listener)
        .parse(
            Objects.requireNonNull(lower),
            lowerThomsen,
            lowerFractures,
            lowerCracks,
            crackTheory.theory);
  }
}
