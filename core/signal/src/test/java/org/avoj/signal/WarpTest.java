package org.avoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarpTest {
  private static final int SAMPLES = 203;
  private static final int HOP = 10;
  private static final int MAX_SHIFT = 4;

  /** White, which is the hardest for a filter, with a top mute, a gap and a single hole. */
  private static float[] trace(int seed) {
    Random random = new Random(seed);
    float[] trace = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      trace[i] = random.nextFloat(-1, 1);
    }
    Arrays.fill(trace, 0, 9 * (seed % 2), Float.NaN);
    Arrays.fill(trace, 80, 95, Float.NaN);
    trace[140] = Float.NaN;
    return trace;
  }

  private static float[] shifts(int seed) {
    float[] shifts = new float[SAMPLES / HOP + 2];
    for (int k = 0; k < shifts.length; k++) {
      shifts[k] = (float) (MAX_SHIFT * Math.sin(0.3 * k + seed));
    }
    return shifts;
  }

  private static float[] warped(float[] shifts, float[] trace) {
    float[] warped = trace.clone();
    new Warp(SAMPLES, HOP, MAX_SHIFT).apply(shifts, warped, 0, SAMPLES);
    return warped;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void givesTheResamplersValuesAndMutes(int seed) {
    float[] shifts = shifts(seed);
    Resampler resampler = new Resampler(SAMPLES).load(trace(seed));
    float[] warped = warped(shifts, trace(seed));
    for (int i = 0; i < SAMPLES; i++) {
      double slope = (shifts[i / HOP + 1] - shifts[i / HOP]) / HOP;
      float expected = resampler.at(i + shifts[i / HOP] + slope * (i % HOP));
      assertThat(warped[i]).as("sample %d", i).isCloseTo(expected, within(3e-6f));
    }
  }

  @Test
  void aWholeShiftCopiesTheSamples() {
    float[] shifts = shifts(0);
    Arrays.fill(shifts, 2);
    float[] expected = Arrays.copyOfRange(trace(2), 2, SAMPLES + 2);
    Arrays.fill(expected, SAMPLES - 2, SAMPLES, Float.NaN);
    assertThat(warped(shifts, trace(2))).isEqualTo(expected);
  }

  @Test
  void aStretchHasTheBitsOfTheWholeTrace() {
    Warp warp = new Warp(SAMPLES, HOP, MAX_SHIFT);
    for (int from = 0; from < SAMPLES; from += 7) {
      int to = Math.min(SAMPLES, from + from % 23);
      float[] stretch = trace(from);
      warp.apply(shifts(from), stretch, from, to);
      float[] whole = warped(shifts(from), trace(from));
      assertThat(Arrays.copyOfRange(stretch, from, to))
          .isEqualTo(Arrays.copyOfRange(whole, from, to));
    }
  }
}
