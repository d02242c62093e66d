package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.physics.Moveout;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Exact amplitudes at 800 ms, where an offset of 2000 m is 45°, in gathers that lack some traces.
 */
class AngleCorrectionTest {
  private static final List<Pick> VELOCITY = List.of(new Pick(800, 2500, 0));
  private static final Reflector GAS_TOP =
      new Reflector(new Rock(2500, 1050, 2.25), new Rock(2350, 1500, 2.05));
  private static final Range FAR = new Range(40, 50);
  private static final int PEAK = 400;
  private static final double OFF = Double.POSITIVE_INFINITY;

  private static double exact(double angle) {
    return Zoeppritz.pp(GAS_TOP, angle).real();
  }

  private static double exactMean(Range angles) {
    return AngleStack.of("full", WaveMode.PP, angles.from(), angles.to())
        .mean(AngleCorrectionTest::exact);
  }

  private static OneEvent without(Range dead, OneEvent gather) {
    IntStream.range(0, gather.fold())
        .filter(t -> dead.contains(Math.toDegrees(Math.atan(gather.offset(t) / 2000))))
        .forEach(t -> Arrays.fill(gather.trace(t), Float.NaN));
    return gather;
  }

  private static OneEvent without(Range dead) {
    return without(dead, OneEvent.oneLayer(AngleCorrectionTest::exact));
  }

  private static float peak(OneEvent gather, Range angles, double tolerance) {
    return gather
        .stack(new StackDesign(List.of(angles), Moveout.HYPERBOLA, null, tolerance), VELOCITY)[0][
        PEAK];
  }

  @ParameterizedTest
  @CsvSource({"40-50,46-90", "40-50,44-90", "40-50,39-44", "15-30,22-90", "0-15,0-13"})
  void aPartlyFilledRangeReadsAsAFullOne(String range, String dead) {
    Range angles = Range.parse(range, "range");
    OneEvent gather = without(Range.parse(dead, "dead"));
    assertThat(Math.abs(peak(gather, angles, OFF) - exactMean(angles))).isGreaterThan(0.008);
    assertThat((double) peak(gather, angles, 1)).isCloseTo(exactMean(angles), within(0.002));
  }

  @Test
  void aRangeThatTheStretchMuteCutsReadsAsAFullOne() {
    StackDesign to45Degrees = new StackDesign(List.of(FAR), Moveout.HYPERBOLA, 41.4);
    assertThat(
            (double)
                OneEvent.oneLayer(AngleCorrectionTest::exact).stack(to45Degrees, VELOCITY)[0][PEAK])
        .isCloseTo(exactMean(FAR), within(0.002));
  }

  @Test
  void flatGathersAreCorrectedToo() {
    OneEvent flat = OneEvent.of(x -> 800, x -> exact(Math.toDegrees(Math.atan(x / 2000))), 1e-4);
    StackDesign design = new StackDesign(List.of(FAR), null, null);
    assertThat((double) without(new Range(45, 90), flat).stack(design, VELOCITY)[0][PEAK])
        .isCloseTo(exactMean(FAR), within(0.002));
  }

  @Test
  void offsetsThatBarelyEnterTheRangeAreMutedAndCounted() {
    StackCounts counts = OneEvent.noCounts();
    float[] stack =
        new AngleStacker(
                new StackDesign(List.of(FAR), Moveout.HYPERBOLA, null),
                OneEvent.AXIS,
                List.of(counts))
            .stack(without(new Range(41, 90)), OneEvent.profile(VELOCITY))[0];
    assertThat(stack[PEAK]).isZero();
    assertThat(counts.muted()[PEAK]).isOne();
    assertThat(counts.degrees(PEAK, PEAK + 1)).isCloseTo(40.5, within(0.2));
  }

  @Test
  void aTrendOverTooFewAnglesIsNotTrusted() {
    OneEvent narrow = without(new Range(0, 40), without(new Range(45, 90)));
    assertThat(peak(narrow, FAR, 1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0-10", "40-50", "0-45", "30-60"})
  void aFullRangeIsThePlainMean(String range) {
    OneEvent gather = OneEvent.oneLayer(AngleCorrectionTest::exact);
    Range angles = Range.parse(range, "range");
    assertThat(peak(gather, angles, 1)).isNegative().isEqualTo(peak(gather, angles, OFF));
  }
}
