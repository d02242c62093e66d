package org.avoj.analysis.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sectors;
import org.avoj.survey.stack.SampleMatch;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.FileNames;

/**
 * The stacks of a tie, and the evidence by which to know them again.
 *
 * @param well where the fingerprints were taken
 */
public record TiedSurvey(List<TiedStack> stacks, Optional<Position> well, MapGrid grid) {
  /** Allows for a change of sample format, and for the rounding of a print. */
  private static final double SAME_TRACE = 1e-3;

  /** Allows for resampling, or for fewer bits. */
  private static final double MOST_MISFIT = 0.1;

  /** A gain this near 1 is far below the error of any scale. */
  private static final double SAME_GAIN = 0.01;

  /** The RMS at one time varies over a survey, but hardly by this factor. */
  private static final double MOST_LEVEL_RATIO = 4;

  /**
   * Takes the evidence from a survey, for which {@code tied} has the angles in order. Sectors share
   * what was found of their mean.
   */
  public static TiedSurvey of(Survey survey, List<AngleStack> tied, List<Position> wells) {
    List<TiedStack> stacks = new ArrayList<>();
    Sectors sectors = Sectors.of(survey.stacks());
    for (int s : survey.all()) {
      int angle = sectors.angleOf(s);
      StoredStack stored = survey.stored().get(s);
      stacks.add(
          new TiedStack(
              TiedStack.carry(
                  tied.get(angle), stored.stack(), 1, sectors.byAngle().get(angle).size()),
              nameOf(stored),
              survey.fingerprint(s, wells.get(0)),
              Optional.of(StackSignature.of(stored, wells))));
    }
    return new TiedSurvey(stacks, Optional.of(wells.get(0)), MapGrid.of(survey));
  }

  /**
   * The stack with another's mode and angles, and if possible its azimuth. There is no fallback to
   * a nearby angle.
   */
  public Optional<TiedStack> at(AngleStack stack) {
    return stacks.stream()
        .filter(tied -> tied.stack().sharesAngleWith(stack))
        .min(Comparator.comparing(tied -> !tied.stack().coincidesWith(stack)));
  }

  /** Judges a stack of a survey, which is taken for {@code tied}, by the best evidence there is. */
  public StackIdentity identity(Survey survey, int stack, TiedStack tied) {
    if (tied.print().isEmpty()) {
      return byFingerprint(survey, stack, tied);
    }
    StoredStack stored = survey.stored().get(stack);
    StackSignature print = tied.print().get();
    return together(
        stored.cutOuts().stream().map(cutOut -> byPrint(survey, cutOut, tied, print)).toList());
  }

  /** A stack is no better known than the worst of its cut-outs, and one gain must hold for all. */
  private static StackIdentity together(List<StackIdentity> cutOuts) {
    StackIdentity worst = Collections.max(cutOuts, Comparator.comparingInt(TiedSurvey::doubt));
    if (worst instanceof StackIdentity.Rescaled rescaled
        && !cutOuts.stream()
            .allMatch(
                other ->
                    other instanceof StackIdentity.Rescaled also
                        && Math.abs(also.gain() / rescaled.gain() - 1) <= SAME_GAIN)) {
      return new StackIdentity.UnevenGain(rescaled.gain());
    }
    return worst;
  }

  private static int doubt(StackIdentity identity) {
    if (identity instanceof StackIdentity.Same) {
      return 0;
    }
    if (identity instanceof StackIdentity.Unproven) {
      return 1;
    }
    return identity instanceof StackIdentity.Swapped ? 3 : 2;
  }

  private StackIdentity byPrint(
      Survey survey, StoredStack stored, TiedStack tied, StackSignature print) {
    return print
        .match(stored)
        .map(match -> bySamples(stored, match))
        .orElseGet(() -> byCircumstance(survey, stored, tied, print.levelRatio(stored)));
  }

  private StackIdentity bySamples(StoredStack stored, SampleMatch match) {
    if (match.difference() > SAME_TRACE) {
      // Neighbouring angles are much alike, so another stack must fit far better than this one.
      double better = Math.min(MOST_MISFIT, match.difference() / 2);
      Optional<AngleStack> swapped =
          find(
              other ->
                  other
                      .print()
                      .flatMap(print -> print.match(stored))
                      .filter(
                          rival ->
                              rival.difference() < better
                                  && rival.misfit() <= match.misfit() + SAME_TRACE)
                      .isPresent());
      if (swapped.isPresent()) {
        return new StackIdentity.Swapped(swapped.get());
      }
    }
    if (match.misfit() > MOST_MISFIT) {
      return new StackIdentity.OtherSamples(match.correlation());
    }
    return Math.abs(match.gain() - 1) <= SAME_GAIN
        ? new StackIdentity.Same()
        : new StackIdentity.Rescaled(match.gain());
  }

  private StackIdentity byCircumstance(
      Survey survey, StoredStack stored, TiedStack tied, OptionalDouble ratio) {
    if (ratio.isPresent() && Math.abs(Math.log(ratio.getAsDouble())) > Math.log(MOST_LEVEL_RATIO)) {
      return new StackIdentity.OtherLevel(ratio.getAsDouble());
    }
    if (grid.contradicts(MapGrid.of(survey))) {
      return new StackIdentity.OtherGrid();
    }
    String name = nameOf(stored);
    return find(other -> other.file().equals(name) && !tied.file().equals(name))
        .<StackIdentity>map(StackIdentity.OtherName::new)
        .orElseGet(() -> new StackIdentity.Unproven(ratio));
  }

  private StackIdentity byFingerprint(Survey survey, int stack, TiedStack tied) {
    double fingerprint =
        well.map(position -> survey.fingerprint(stack, position)).orElse(Double.NaN);
    double ratio = fingerprint / tied.fingerprint();
    if (Math.abs(ratio - 1) <= SAME_TRACE) {
      return new StackIdentity.Same();
    }
    if (Double.isNaN(ratio) && tied.file().equals(nameOf(survey.stored().get(stack)))) {
      return new StackIdentity.Unproven(OptionalDouble.empty());
    }
    return find(other -> Math.abs(fingerprint / other.fingerprint() - 1) <= SAME_TRACE)
        .<StackIdentity>map(StackIdentity.Swapped::new)
        .orElseGet(() -> new StackIdentity.OtherFingerprint(ratio));
  }

  private Optional<AngleStack> find(Predicate<TiedStack> test) {
    return stacks.stream().filter(test).map(TiedStack::stack).findFirst();
  }

  private static String nameOf(StoredStack stored) {
    return stored.cutOuts().stream()
        .map(cutOut -> FileNames.nameOf(cutOut.file().path()))
        .collect(Collectors.joining(", "));
  }
}
