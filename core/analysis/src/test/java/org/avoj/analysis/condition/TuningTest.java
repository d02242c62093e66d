package org.avoj.analysis.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.review.StackComparison;
import org.avoj.api.Position;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A dipping wedge of gas from 800 ms down, in stacks whose true shift is known. */
class TuningTest {
  private static final Conditioning BOTH = new Conditioning(true, 12, true);
  private static final Conditioning ALIGNED = new Conditioning(true, 12, false);
  private static final Position MIDDLE = new Position(11, 26);
  private static final double[] OTHERS = {130, 300, 450, 610, 1130, 1290, 1480};

  /** Top and base, near and then far: AVO classes 1, 2 with a reversal, 2, 3 and 4. */
  private static final double[][] CLASSES = {
    {0.1, -0.06, 0.03, -0.09},
    {0.04, -0.08, -0.08, 0.02},
    {-0.01, 0.06, -0.12, 0.07},
    {-0.08, 0.13, -0.18, 0.1},
    {-0.15, 0.07, -0.08, 0.12}
  };

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  private static MemoryVolume stack(int seed, int side, double background, double delay) {
    Random model = new Random(7919L * seed + 1);
    double noise = 0.002 * model.nextInt(3);
    Ricker wavelet = new Ricker(18 + 27 * model.nextDouble());
    double thickness = 2 + 28 * model.nextDouble();
    double dip = seed % 2 * 16;
    double[] gas = CLASSES[seed % CLASSES.length];
    Random random = new Random(2L * seed + side);
    return MemoryVolume.grid(
        3,
        12,
        400,
        (inline, crossline, i) -> {
          double time = 4 * i - delay;
          double belowTop = time - 800 - dip * (crossline - 20);
          double sum =
              gas[2 * side] * wavelet.at(belowTop)
                  + gas[2 * side + 1]
                      * wavelet.at(belowTop - thickness * (1 + (crossline - 20) / 12.0));
          for (int k = 0; k < OTHERS.length; k++) {
            sum += (k % 2 == 0 ? background : -background) * wavelet.at(time - OTHERS[k]);
          }
          return sum + noise * random.nextGaussian();
        });
  }

  private static Survey survey(int seed, double background, double delay) {
    return Survey.ofStacks(
        List.of(stack(seed, 0, background, 0).pp(12), stack(seed, 1, background, delay).pp(36)),
        true);
  }

  private static StackComparison compared(Survey survey, Subvolume part) {
    return StackComparison.of(
        PreparedSurvey.unscaled(survey, Conditioning.NONE), new Selection(survey, part));
  }

  private static float[] far(Survey survey, Conditioning conditioning) {
    return PreparedSurvey.unscaled(survey, conditioning).newReader().read(MIDDLE)[1];
  }

  /** The most that conditioning changes a sample of the far stack. */
  private static double change(Survey survey, Conditioning conditioning) {
    float[] before = far(survey, Conditioning.NONE);
    float[] after = far(survey, conditioning);
    return IntStream.range(0, before.length)
        .mapToDouble(i -> Math.abs(after[i] - before[i]))
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWedgeAloneIsLeftAsItIs(int seed) {
    Survey survey = survey(seed, 0, 0);
    StackComparison comparison = compared(survey, Subvolume.ALL);
    assertThat(comparison.isMisaligned()).isFalse();
    assertThat(comparison.hasUnequalSpectra(Conditioning.NONE)).isFalse();
    assertThat(change(survey, BOTH)).isZero();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWedgeIsOutvotedByWeakerReflectorsThatAreAligned(int seed) {
    Survey survey = survey(seed, 0.03, 0);
    StackComparison comparison = compared(survey, Subvolume.ALL);
    assertThat(comparison.isMisaligned()).isFalse();
    assertThat(comparison.hasUnequalSpectra(Conditioning.NONE)).isFalse();
    assertThat(change(survey, ALIGNED)).as("aligned").isLessThan(0.025);
    assertThat(change(survey, BOTH)).as("balanced too").isLessThan(0.025);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTrueShiftIsFoundAtAWedgeAndRemovedFromIt(int seed) {
    Survey late = survey(seed, 0.03, 4);
    Subvolume wedge = new Subvolume(Range.ALL, Range.ALL, new Range(760, 1040));
    assertThat(compared(late, wedge).rmsShift()).isCloseTo(4, within(0.6));
    float[] aligned = far(late, ALIGNED);
    float[] truth = far(survey(seed, 0.03, 0), Conditioning.NONE);
    // The noise is not late, so it differs by up to about four times its 0.004.
    for (int i = 190; i < 260; i++) {
      assertThat(aligned[i]).isCloseTo(truth[i], within(0.025f));
    }
  }
}
