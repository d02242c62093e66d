package org.avoj.signal.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.junit.jupiter.api.Test;

class JointTieTest {
  private final SeededTie.Truth truth = new SeededTie.Truth();
  private final Random random = new Random(1);

  private JointTie tie(List<List<Recording>> wells) {
    return JointTie.of(SeededTie.problem(wells)).orElseThrow();
  }

  private JointTie tie() {
    return tie(List.of(SeededTie.well(truth, random)));
  }

  private void assertScales(JointTie tie, double percent) {
    for (int k = 0; k < truth.scales.length; k++) {
      assertThat(tie.stacks().get(k).scale()).isCloseTo(truth.scales[k], withinPercentage(percent));
    }
  }

  @Test
  void theTrueScaleAndPhaseLieWithinOneSigmaInAboutTwoTiesOfThree() {
    int trials = 60;
    int[] covered = new int[truth.scales.length];
    int[] phasesCovered = new int[truth.scales.length];
    for (int trial = 0; trial < trials; trial++) {
      truth.logged = random.nextDouble(120, 500);
      truth.phase = random.nextDouble(-60, 60);
      truth.shift = random.nextDouble(-15, 15);
      truth.frequency = random.nextDouble(25, 40);
      truth.signalToNoise = random.nextDouble(2, 8);
      truth.whiteNoise = random.nextBoolean();
      truth.neighbours = random.nextBoolean() ? 4 : 0;
      truth.delayPerStack = random.nextDouble(-2, 2);
      JointTie tie = tie();
      for (int k = 0; k < covered.length; k++) {
        JointTie.Stack stack = tie.stacks().get(k);
        covered[k] += Math.abs(truth.scales[k] / stack.scale() - 1) <= stack.scaleSigma() ? 1 : 0;
        phasesCovered[k] += Math.abs(tie.rotation(k) - truth.phase) <= stack.phaseSigma() ? 1 : 0;
        assertThat(Math.signum(stack.scale())).isEqualTo(tie.polarity().sign());
      }
    }

    assertThat(
            IntStream.concat(IntStream.of(covered), IntStream.of(phasesCovered))
                .mapToDouble(count -> (double) count / trials))
        .allSatisfy(share -> assertThat(share).isBetween(0.55, 0.85));
  }

  @Test
  void findsTheShiftThePhasesAndTheScalesOfReversedStacks() {
    truth.scales = new double[] {-0.002, -0.05, -3};
    truth.phase = 20;
    truth.phasePerStack = 12;
    truth.signalToNoise = 20;
    JointTie tie = tie();
    assertThat(tie.polarity()).isEqualTo(Polarity.REVERSED);
    assertThat(tie.polarityProbability()).isGreaterThan(0.99);
    assertThat(tie.wells().get(0).shift()).isCloseTo(truth.shift, within(1.5));
    assertScales(tie, 4);
    for (int k = 0; k < 3; k++) {
      assertThat(tie.rotation(k)).isCloseTo(20 + 12.0 * k, within(7.0));
    }
  }

  @Test
  void aStackThatIsLateKeepsItsScaleAndHasTheDelayInItsWavelet() {
    truth.delayPerStack = 4;
    truth.signalToNoise = 20;
    JointTie tie = tie();
    assertScales(tie, 5);
    assertThat(tie.stacks().get(2).wavelet().delay() - tie.stacks().get(0).wavelet().delay())
        .isCloseTo(8, within(1.5));
  }

  @Test
  void atAQuarterTurnThePolarityIsUndecidedButTheWaveletIsNot() {
    truth.phase = 90;
    JointTie tie = tie();
    assertThat(tie.polarityProbability()).isLessThan(0.95);
    assertThat(tie.cycleProbability()).isGreaterThan(0.99);
  }

  @Test
  void aGivenPolarityIsKeptAndTheDataMaySayThatItIsWrong() {
    TieProblem problem =
        new TieProblem(
            SeededTie.AXIS,
            SeededTie.ANGLES,
            List.of(SeededTie.well(truth, random)),
            40,
            Optional.of(Polarity.REVERSED));
    JointTie tie = JointTie.of(problem).orElseThrow();
    assertThat(tie.stacks()).allMatch(stack -> stack.scale() < 0);
    assertThat(tie.polarityProbability()).isLessThan(0.01);
  }

  @Test
  void twoWellsAgreeAloneAndTogetherEachKeepsItsShift() {
    truth.logged = 450;
    truth.phase = -40;
    List<Recording> first = SeededTie.well(truth, random);
    truth.shift = -12;
    List<Recording> second = SeededTie.well(truth, random);
    JointTie alone = tie(List.of(first));
    JointTie other = tie(List.of(second));
    JointTie both = tie(List.of(first, second));
    for (int k = 0; k < 3; k++) {
      assertThat(alone.stacks().get(k).scale())
          .isCloseTo(other.stacks().get(k).scale(), withinPercentage(10));
    }
    assertScales(both, 7);
    assertThat(both.wells().get(0).shift() - both.wells().get(1).shift())
        .isCloseTo(19, within(1.0));

    Prediction blind = alone.predict(SeededTie.problem(List.of(second))).orElseThrow();
    assertThat(blind.correlation()).isGreaterThan(0.9);
    assertThat(blind.gain()).isCloseTo(1, within(0.1));
  }

  @Test
  void wellsOfDifferentStrengthWidenTheError() {
    List<Recording> first = SeededTie.well(truth, random);
    truth.scales = MathArrays.scale(1.6, truth.scales);
    JointTie tie = tie(List.of(first, SeededTie.well(truth, random)));
    assertThat(tie.stacks()).allMatch(stack -> stack.scaleSigma() > 0.2);
    assertThat(tie.scaleCorrelation()).isGreaterThan(0.8);
  }

  @Test
  void theNoiseHasTheStrengthThatWasAdded() {
    truth.logged = 900;
    truth.neighbours = 4;
    List<Recording> well = SeededTie.well(truth, random);
    Amplitudes trace = new Amplitudes();
    trace.add(well.get(0).trace());
    assertThat(tie(List.of(well)).stacks().get(0).noise().rms())
        .isCloseTo(trace.rms() / Math.hypot(1, truth.signalToNoise), withinPercentage(20));
  }

  @Test
  void aPredictedStretchCountsForLess() {
    truth.logged = 600;
    truth.signalToNoise = 10;
    Range spoilt = new Range(1050, 1400);
    DoubleFunction<JointTie> distrusting =
        share ->
            tie(
                List.of(
                    SeededTie.well(truth, new Random(2)).stream()
                        .map(
                            recording -> {
                              Reflectivity logs = recording.reflectivity();
                              List<Reflectivity.Spike> halved =
                                  logs.spikes().stream()
                                      .map(
                                          s ->
                                              new Reflectivity.Spike(
                                                  s.time(),
                                                  s.coefficient()
                                                      * (spoilt.contains(s.time()) ? 0.5 : 1)))
                                      .toList();
                              return new Recording(
                                  recording.trace(),
                                  List.of(),
                                  new Reflectivity(
                                      halved,
                                      logs.coverage(),
                                      List.of(new Reflectivity.Predicted(spoilt, share))));
                            })
                        .toList()));
    DoubleUnaryOperator error =
        share -> Math.abs(distrusting.apply(share).stacks().get(0).scale() / truth.scales[0] - 1);
    assertThat(error.applyAsDouble(0.5)).isLessThan(error.applyAsDouble(0) / 2);
  }

  @Test
  void aStackThatIsDeadAtEveryWellCannotBeTied() {
    List<Recording> dead = SeededTie.well(truth, random);
    Arrays.fill(dead.get(2).trace(), Float.NaN);
    assertThat(SeededTie.problem(List.of(dead)).canTie(0, 2)).isFalse();
    assertThat(JointTie.of(SeededTie.problem(List.of(dead)))).isEmpty();
    assertThat(tie(List.of(dead, SeededTie.well(truth, random))).wells().get(0).matches())
        .containsOnlyKeys(0, 1);
  }
}
