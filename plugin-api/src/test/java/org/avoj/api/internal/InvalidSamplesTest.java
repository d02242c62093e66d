package org.avoj.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InvalidSamplesTest {
  private static final float NAN = Float.NaN;
  private static final float INFINITE = Float.POSITIVE_INFINITY;

  private final InvalidSamples search = new InvalidSamples();

  @Test
  void oneSearchFindsWhatAnyTraceLacks() {
    float[][] traces = {
      {NAN, 1, NAN, -0f, -3, 4, 5, NAN}, {0, -1, 2, -0f, -INFINITE, Float.MAX_VALUE, INFINITE, 7}
    };

    assertThat(IntStream.iterate(search.firstInAny(traces, 1, 7), i -> i < 7, search::after))
        .containsExactly(2, 4, 6);
  }

  @Test
  void aSearchForgetsTheOneBefore() {
    search.firstInAny(new float[][] {{NAN, NAN, NAN}}, 0, 3);

    assertThat(search.firstInAny(new float[][] {{1, -2, 3}}, 0, 3)).isEqualTo(3);
  }

  @Test
  void aSilencedCopyKeepsAllThatIsFinite() {
    float[] copy = new float[5];

    search.copySilenced(new float[] {9, NAN, -Float.MAX_VALUE, -INFINITE, 2}, 1, 5, copy, 1);

    assertThat(copy).containsExactly(0, 0, -Float.MAX_VALUE, 0, 2);
  }
}
