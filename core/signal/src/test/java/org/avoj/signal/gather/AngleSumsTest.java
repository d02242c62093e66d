package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.avoj.api.Sampling;
import org.junit.jupiter.api.Test;

class AngleSumsTest {
  private static final int SAMPLES = 14;

  @Test
  void anyStretchAddsTheSquareOfEachOfItsSines() {
    MovedTrace trace = new MovedTrace(new Sampling(0, 4, SAMPLES));
    Arrays.setAll(trace.sines, knot -> 0.9 - 0.2 * knot);
    for (int from = 0; from < SAMPLES; from++) {
      for (int to = from + 1; to <= SAMPLES; to++) {
        AngleSums part = new AngleSums(SAMPLES);
        part.add(trace, from, to);
        AngleSums total = new AngleSums(SAMPLES);
        total.add(trace, 0, SAMPLES);
        total.add(part);
        for (int i = 0; i < SAMPLES; i++) {
          int fold = i >= from && i < to ? 2 : 1;
          assertThat(total.at(i)).isCloseTo(fold * Math.pow(0.9 - 0.05 * i, 2), within(1e-14));
        }
      }
    }
  }
}
