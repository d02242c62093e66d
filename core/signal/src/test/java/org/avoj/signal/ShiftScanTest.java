package org.avoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.avoj.api.Sampling;
import org.avoj.physics.Ricker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traces are sums of Ricker wavelets at known times, so every true shift is exact. */
class ShiftScanTest {
  private static final Sampling AXIS = new Sampling(0, 4, 500);

  /**
   * Reflectors about 60 ms apart, each late by a function of its time and with a gain of its own.
   */
  private static float[] trace(DoubleUnaryOperator lateness, IntToDoubleFunction gain) {
    Random random = new Random(1);
    float[] trace = new float[AXIS.count()];
    for (int reflector = 1; reflector < 33; reflector++) {
      double time = 60 * reflector + 20 * random.nextDouble();
      double amplitude = random.nextGaussian() * gain.applyAsDouble(reflector);
      for (int i = 0; i < trace.length; i++) {
        double phase = Math.pow(Math.PI * 0.03 * (4 * i - time - lateness.applyAsDouble(time)), 2);
        trace[i] += (float) (amplitude * (1 - 2 * phase) * Math.exp(-phase));
      }
    }
    return trace;
  }

  private static ShiftScan scan(float[] other, double maxShift) {
    ShiftScan scan = new ShiftScan(AXIS, maxShift);
    scan.add(trace(time -> 0, reflector -> 1), other);
    return scan;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-7.3, 0, 1.4, 9})
  void findsAConstantShiftBetweenSamples(double ms) {
    ShiftScan scan = scan(trace(time -> ms, reflector -> 0.7), 12);
    assertThat(4 * scan.summary().meanShift()).isCloseTo(ms, within(0.1));
    assertThat(4 * scan.summary().rmsShift()).isCloseTo(Math.abs(ms), within(0.1));
  }

  @Test
  void followsAShiftThatGrowsWithTime() {
    double[] shifts = scan(trace(time -> time / 250, reflector -> 1), 12).shifts();
    for (int knot = 10; knot <= 40; knot++) {
      assertThat(4 * shifts[knot]).isCloseTo(40.0 * knot / 250, within(0.6));
    }
  }

  @Test
  void reflectorsThatReverseTheirPolarityVoteForTheTrueShift() {
    assertThat(4 * scan(trace(time -> 5, reflector -> -1), 20).summary().meanShift())
        .isCloseTo(5, within(0.1));
    assertThat(
            4
                * scan(trace(time -> 5, reflector -> reflector < 16 ? 1 : -1), 20)
                    .summary()
                    .meanShift())
        .isCloseTo(5, within(0.3));
  }

  @Test
  void aShiftBeyondTheLimitGivesTheLimitOnItsOwnSide() {
    // The side lobe at -5 ms makes the wrong limit the best of the shifts allowed.
    assertThat(4 * scan(trace(time -> 8, reflector -> 1), 4).summary().meanShift())
        .isCloseTo(4, within(0.1));
  }

  @Test
  void aMutedStretchTakesTheShiftOfTheRest() {
    float[] muted = trace(time -> 6, reflector -> 1);
    Arrays.fill(muted, 0, 250, Float.NaN);
    assertThat(4 * scan(muted, 12).shifts()[2]).isCloseTo(6, within(0.2));
  }

  @Test
  void aDeadTraceHasNoVoteUntilALiveScanIsAdded() {
    float[] dead = new float[AXIS.count()];
    Arrays.fill(dead, Float.NaN);
    ShiftScan scan = scan(dead, 12);
    assertThat(scan.hasVotes()).isFalse();
    assertThat(scan.shifts()).containsOnly(0);

    scan.add(scan(trace(time -> -3, reflector -> 1), 12));
    assertThat(4 * scan.summary().meanShift()).isCloseTo(-3, within(0.1));
  }

  @Test
  void anEventBesideAMuteStillVotes() {
    Ricker wavelet = new Ricker(30);
    float[] near = new float[AXIS.count()];
    float[] far = new float[AXIS.count()];
    for (int i = 0; i < near.length; i++) {
      near[i] = (float) wavelet.at(AXIS.at(i) - 600);
      far[i] = AXIS.at(i) > 640 ? Float.NaN : (float) wavelet.at(AXIS.at(i) - 603);
    }
    ShiftScan scan = new ShiftScan(AXIS, 16);
    scan.add(near, far);
    assertThat(4 * scan.summary().bulkShift()).isCloseTo(3, within(0.2));
  }
}
