package org.avoj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private static float[] cosine(double cyclesPerSample) {
    float[] trace = new float[60];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) Math.cos(2 * Math.PI * cyclesPerSample * i);
    }
    return trace;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.15, 0.33})
  void readsAWaveBetweenItsSamples(double cyclesPerSample) {
    Resampler resampler = new Resampler(60).load(cosine(cyclesPerSample));
    for (double index = Resampler.REACH; index < 60 - Resampler.REACH; index += 0.37) {
      assertThat((double) resampler.at(index))
          .isCloseTo(Math.cos(2 * Math.PI * cyclesPerSample * index), within(0.006));
    }
  }

  @Test
  void nothingIsDefinedBesideAMuteOrBeyondTheEnds() {
    float[] trace = cosine(0.1);
    Arrays.fill(trace, 0, 20, Float.NaN);
    Resampler resampler = new Resampler(60).load(trace);
    assertThat(resampler.at(19.5)).isNaN();
    assertThat(resampler.at(59.5)).isNaN();
    assertThat(resampler.at(20)).isEqualTo(trace[20]);
    assertThat(resampler.at(20.5)).isNotNaN();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 20", "45, 60", "30, 31", "25, 35", "0, 60"})
  void aStretchIsReadLikeEachOfItsIndexes(int muteFrom, int muteTo) {
    float[] trace = cosine(0.23);
    Arrays.fill(trace, muteFrom, muteTo, Float.NaN);
    Resampler resampler = new Resampler(60).load(trace);
    double[] indexes =
        Stream.of(
                IntStream.range(-3, 63).asDoubleStream(),
                DoubleStream.iterate(-2, x -> x < 62, x -> x + 0.71),
                DoubleStream.of(12.3, Double.NaN, 12.4, 1e12, 13, -1e12, -0.002, 59.002),
                new Random(1).doubles(100, -5, 65))
            .flatMapToDouble(part -> part)
            .toArray();
    float[] values = new float[indexes.length];
    resampler.at(
        DoubleStream.of(indexes).mapToInt(Resampler::tick).toArray(), 0, values.length, values);
    for (int i = 0; i < values.length; i++) {
      assertThat(Float.valueOf(values[i]))
          .as("at %s", indexes[i])
          .isEqualTo(Float.valueOf(resampler.at(indexes[i])));
    }
  }

  @Test
  void theVertexIsThatOfTheParabola() {
    double[] parabola = IntStream.range(0, 5).mapToDouble(i -> -Math.pow(i - 2.3, 2)).toArray();
    assertThat(Resampler.vertex(parabola, 2)).isCloseTo(0.3, within(1e-12));
  }
}
