package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;

class AngleStackerTest {
  private static final List<Pick> TRUE_VELOCITY = List.of(new Pick(800, 2500, 0));

  private static StackDesign hyperbola(Range... angles) {
    return new StackDesign(List.of(angles), Moveout.HYPERBOLA, null);
  }

  @Test
  void rangesMayOverlap() {
    OneEvent gather = OneEvent.oneLayer(angle -> angle / 500);
    float[] alone = gather.stack(hyperbola(new Range(20, 40)), TRUE_VELOCITY)[0];
    float[][] together =
        gather.stack(
            hyperbola(new Range(10, 30), new Range(20, 40), new Range(30, 50)), TRUE_VELOCITY);
    assertThat(together[1][400]).isCloseTo(alone[400], within(1e-6f));
    // Offsets are evenly spaced, so the mean angle is that of arctan over the range: 20.4°.
    assertThat(together[0][400]).isCloseTo(20.4f / 500, within(0.001f));
  }

  @Test
  void flatGathersAreAveragedOverLiveSamplesOnly() {
    OneEvent flat = OneEvent.of(x -> 800, x -> 0.1, 1e-7);
    IntStream.range(0, 100).forEach(k -> Arrays.fill(flat.trace(2 * k), Float.NaN));
    StackDesign design = new StackDesign(List.of(new Range(30, 40)), null, null);
    assertThat(flat.stack(design, TRUE_VELOCITY)[0][400]).isCloseTo(0.1f, within(1e-6f));
  }

  @Test
  void aGapIsZeroAtTheEndsOfAStackAndNanInside() {
    OneEvent flat = OneEvent.of(x -> 800, x -> 0.1, 1e-3);
    for (float[] trace : flat.traces()) {
      Arrays.fill(trace, 0, 100, Float.NaN);
      Arrays.fill(trace, 500, 520, Float.NaN);
    }
    StackCounts counts = OneEvent.noCounts();
    StackDesign design = new StackDesign(List.of(new Range(0, 30)), null, null);
    float[] stack =
        new AngleStacker(design, OneEvent.AXIS, List.of(counts))
            .stack(flat, OneEvent.profile(TRUE_VELOCITY))[0];
    assertThat(stack[50]).isZero();
    assertThat(stack[510]).isNaN();
    assertThat(new long[] {counts.holes()[50], counts.holes()[510], counts.live()[400]})
        .containsExactly(0, 1, 1);
  }
}
