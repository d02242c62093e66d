package org.avoj.analysis.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;

/**
 * Signs that PP stacks were given the wrong angle, sign or scale, or that any were equalised. Each
 * such slip gives a believable map. The traces are judged as stored, since conditioning would hide
 * the evidence.
 *
 * @param misnamed the first two stacks whose names run against their angles
 * @param sharperFar the nearest and the farthest stack, if their spectra run against their angles
 * @param nearMuted the nearest and the farthest stack, if their mutes run against their angles
 * @param neighbours each stack with the next in angle
 */
public record StackQc(
    Optional<Misnamed> misnamed,
    Optional<SharperFar> sharperFar,
    Optional<NearMuted> nearMuted,
    List<Neighbours> neighbours,
    List<Equalised> equalised) {
  private static final int POSITIONS = 12;

  /** Of more, as in gathers, only some are checked for equalisation. */
  private static final int MOST_STACKS = 8;

  private static final List<String> NAMES_BY_ANGLE = List.of("near", "mid", "far");

  /** Absorption and moveout stretch both take high frequencies from the far stack. */
  private static final double SHARPER_FAR = 1.1;

  /** Where two stacks correlate less, the higher frequencies may be noise. */
  private static final double MOSTLY_SIGNAL = 0.6;

  /** Down to this correlation, the frequency of what two stacks share tells signal from noise. */
  private static final double SOME_SIGNAL = 0.3;

  private static final double SHARPER_SHARED = 1.05;

  /** In ms, or in units of depth. The top mute deepens with angle. */
  private static final double DEEPER_MUTE = 40;

  /** A far stack that is duller than this is one, whatever the mutes. */
  private static final double DULLER_FAR = 0.95;

  /** Single reflectors reverse with angle, but a whole trace does not. */
  private static final double OPPOSED = -0.3;

  private static final double MAX_STRENGTH_RATIO = 4;

  /** At the nearest angle, fractures hardly change the strength of a whole trace. */
  private static final double MAX_SECTOR_RATIO = 1.2;

  /** Two stacks in the order of their angles. */
  public record Misnamed(AngleStack near, AngleStack far) {}

  /** The ratio is of the far stack's spectral centroid to the near one's. */
  public record SharperFar(AngleStack near, AngleStack far, double centroidRatio) {}

  /** The near stack starts later than the far one. */
  public record NearMuted(AngleStack near, AngleStack far) {}

  /** A stack whose amplitudes were evened out. */
  public record Equalised(AngleStack stack, Equalisation how) {}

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

  /** Whether the names, the spectra or the mutes run against the angles. */
  public boolean seemSwapped() {
    return misnamed.isPresent() || sharperFar.isPresent() || nearMuted.isPresent();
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
      return new StackQc(
          Optional.empty(), Optional.empty(), Optional.empty(), List.of(), equalised(prepared));
    }
    List<float[][]> probed = prepared.probe().gathers();
    List<float[][]> gathers =
        IntStream.of(Subsample.over(probed.size(), POSITIONS)).mapToObj(probed::get).toList();
    StackPair outer =
        new StackPair(prepared, gathers, byAngle.get(0), byAngle.get(byAngle.size() - 1));
    return new StackQc(
        misnamed(byAngle.stream().map(stacks::get).toList()),
        sharperFar(outer),
        nearMuted(outer),
        IntStream.range(1, byAngle.size())
            .mapToObj(k -> new StackPair(prepared, gathers, byAngle.get(k - 1), byAngle.get(k)))
            .map(
                pair ->
                    new Neighbours(
                        pair.nearStack(),
                        pair.farStack(),
                        pair.correlation(),
                        pair.strengthRatio()))
            .toList(),
        equalised(prepared));
  }

  private static List<Equalised> equalised(PreparedSurvey prepared) {
    List<float[][]> gathers = prepared.probe().gathers();
    double step = prepared.survey().sampling().step();
    return Subsample.evenly(prepared.survey().all(), MOST_STACKS).stream()
        .flatMap(
            s ->
                Equalisation.in(gathers.stream().map(gather -> gather[s]).toList(), step)
                    .map(how -> new Equalised(prepared.stacks().get(s), how))
                    .stream())
        .toList();
  }

  private static Optional<NearMuted> nearMuted(StackPair pair) {
    double delay =
        (firstLive(pair, pair.near()) - firstLive(pair, pair.far()))
            * pair.prepared().survey().sampling().step();
    return delay > DEEPER_MUTE
            && !pair.nearStack().sharesAngleWith(pair.farStack())
            && pair.centroidRatio() > DULLER_FAR
        ? Optional.of(new NearMuted(pair.nearStack(), pair.farStack()))
        : Optional.empty();
  }

  private static double firstLive(StackPair pair, int stack) {
    return pair.prepared().probe().liveSamples(stack).map(Range::from).orElse(Double.NaN);
  }

  private static boolean isSharperInSignal(StackPair pair) {
    double correlation = Math.abs(pair.correlation());
    return correlation > MOSTLY_SIGNAL
        || (correlation > SOME_SIGNAL && pair.sharedFrequencyRatio() > SHARPER_SHARED);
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
            && isSharperInSignal(pair)
        ? Optional.of(new SharperFar(pair.nearStack(), pair.farStack(), ratio))
        : Optional.empty();
  }
}
