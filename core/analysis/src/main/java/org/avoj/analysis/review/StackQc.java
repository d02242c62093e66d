package org.avoj.analysis.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.signal.Subsample;

/**
 * Signs that PP stacks were given the wrong angle, sign or scale. Each such slip gives a believable
 * map. The traces are judged as stored, since conditioning would hide the evidence.
 *
 * @param misnamed the first two stacks whose names run against their angles
 * @param sharperFar the nearest and the farthest stack, if their spectra run against their angles
 * @param neighbours each stack with the next in angle
 */
public record StackQc(
    Optional<Misnamed> misnamed, Optional<SharperFar> sharperFar, List<Neighbours> neighbours) {
  private static final int POSITIONS = 12;
  private static final List<String> NAMES_BY_ANGLE = List.of("near", "mid", "far");

  /** Absorption and moveout stretch both take high frequencies from the far stack. */
  private static final double SHARPER_FAR = 1.1;

  /** Where two stacks correlate less, the higher frequencies may be noise. */
  private static final double MOSTLY_SIGNAL = 0.6;

  /** Single reflectors reverse with angle, but a whole trace does not. */
  private static final double OPPOSED = -0.3;

  private static final double MAX_STRENGTH_RATIO = 4;

  /** At the nearest angle, fractures hardly change the strength of a whole trace. */
  private static final double MAX_SECTOR_RATIO = 1.2;

  /** Two stacks in the order of their angles. */
  public record Misnamed(AngleStack near, AngleStack far) {}

  /** The ratio is of the far stack's spectral centroid to the near one's. */
  public record SharperFar(AngleStack near, AngleStack far, double centroidRatio) {}

  /** Two stacks once scaled. The ratio is of the far one's RMS to the near one's. */
  public record Neighbours(
      AngleStack near, AngleStack far, double correlation, double strengthRatio) {
    public boolean areOpposed() {
      return correlation < OPPOSED;
    }

    /** Whether their strengths differ as no geology does. */
    public boolean areUnequal() {
      return Math.max(strengthRatio, 1 / strengthRatio) > MAX_STRENGTH_RATIO;
    }
  }

  /**
   * The first two sectors of the nearest angle whose strengths differ more than fractures explain.
   */
  public Optional<Neighbours> unequalSectors() {
    return neighbours.stream()
        .takeWhile(pair -> pair.near().sharesAngleWith(pair.far()))
        .filter(pair -> Math.abs(Math.log(pair.strengthRatio())) > Math.log(MAX_SECTOR_RATIO))
        .findFirst();
  }

  /**
   * Looks at some of the probed traces. Gathers carry their own angles and share a sign, so they
   * show none.
   */
  public static StackQc in(PreparedSurvey prepared) {
    List<AngleStack> stacks = prepared.stacks();
    List<Integer> byAngle =
        prepared.survey().all().stream()
            .filter(s -> !prepared.survey().isGathers() && stacks.get(s).mode() == WaveMode.PP)
            .sorted(Comparator.comparingDouble(s -> stacks.get(s).angle()))
            .toList();
    if (byAngle.size() < 2) {
      return new StackQc(Optional.empty(), Optional.empty(), List.of());
    }
    List<float[][]> probed = prepared.probe().gathers();
    List<float[][]> gathers =
        IntStream.of(Subsample.over(probed.size(), POSITIONS)).mapToObj(probed::get).toList();
    return new StackQc(
        misnamed(byAngle.stream().map(stacks::get).toList()),
        sharperFar(
            new StackPair(prepared, gathers, byAngle.get(0), byAngle.get(byAngle.size() - 1))),
        IntStream.range(1, byAngle.size())
            .mapToObj(k -> new StackPair(prepared, gathers, byAngle.get(k - 1), byAngle.get(k)))
            .map(
                pair ->
                    new Neighbours(
                        pair.nearStack(),
                        pair.farStack(),
                        pair.correlation(),
                        pair.strengthRatio()))
            .toList());
  }

  private static Optional<Misnamed> misnamed(List<AngleStack> byAngle) {
    List<AngleStack> named = byAngle.stream().filter(stack -> rank(stack) >= 0).toList();
    return IntStream.range(1, named.size())
        .filter(k -> !named.get(k).sharesAngleWith(named.get(k - 1)))
        .filter(k -> rank(named.get(k)) < rank(named.get(k - 1)))
        .mapToObj(k -> new Misnamed(named.get(k - 1), named.get(k)))
        .findFirst();
  }

  /** The place of a stack's name in {@link #NAMES_BY_ANGLE}, or -1 if it has none or several. */
  private static int rank(AngleStack stack) {
    List<String> found =
        NAMES_BY_ANGLE.stream().filter(stack.name().toLowerCase(Locale.ROOT)::contains).toList();
    return found.size() == 1 ? NAMES_BY_ANGLE.indexOf(found.get(0)) : -1;
  }

  private static Optional<SharperFar> sharperFar(StackPair pair) {
    double ratio = pair.centroidRatio();
    return ratio > SHARPER_FAR
            && !pair.nearStack().sharesAngleWith(pair.farStack())
            && Math.abs(pair.correlation()) > MOSTLY_SIGNAL
        ? Optional.of(new SharperFar(pair.nearStack(), pair.farStack(), ratio))
        : Optional.empty();
  }
}
