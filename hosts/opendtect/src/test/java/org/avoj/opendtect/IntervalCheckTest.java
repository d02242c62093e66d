package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.Wavelet;
import org.avoj.opendtect.SimulatedOpendTect.Place;
import org.avoj.opendtect.SimulatedOpendTect.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tie has a 25 Hz Ricker wavelet at 4 ms and logs from 1000 to 1400 ms. */
class IntervalCheckTest {
  private final Random random = new Random(3);

  @TempDir Path folder;

  private static double ricker(double ms) {
    double x = Math.pow(Math.PI * 25 * ms / 1000, 2);
    return (1 - 2 * x) * Math.exp(-x);
  }

  private float[] trace(double step, double noise) {
    double[] reflectivity = random.doubles(900, -1, 1).toArray();
    float[] trace = new float[800];
    for (int i = 0; i < trace.length; i++) {
      double sum = noise * random.nextGaussian();
      for (int k = -25; k <= 25; k++) {
        sum += reflectivity[i + 50 + k] * ricker(k * step);
      }
      trace[i] = (float) sum;
    }
    return trace;
  }

  private List<String> log(double step, double entered, double noise, int first, int count)
      throws IOException {
    Wavelet wavelet =
        Wavelet.of(4, IntStream.rangeClosed(-20, 20).mapToDouble(k -> ricker(4 * k)).toArray());
    List<AngleStack> stacks =
        Stream.of(20, 36)
            .map(
                angle ->
                    AngleStack.pp("input", angle)
                        .withScale(0.01)
                        .withWavelet(wavelet)
                        .withNoise(NoiseSpectrum.white(0.1, 4)))
            .toList();
    RockTrend trend =
        RockTrend.of(
            List.of(
                new RockTrend.Knot(0, 2400, 1100, 2.15, 0.2),
                new RockTrend.Knot(1000, 2400, 1100, 2.15, 0.05),
                new RockTrend.Knot(1400, 3200, 1700, 2.35, 0.05)));
    Tie tie = new Tie(folder.resolve("launchers.tie"), stacks, Optional.of(trend));
    Files.writeString(tie.file(), tie.text());
    Attribute j = Catalog.load().get("impedance-j");
    SimulatedOpendTect host =
        SimulatedOpendTect.of(
            new Installation(j, stacks, j.descriptor().defaults(), Optional.of(tie)));
    List<float[][]> traces =
        Stream.generate(() -> new float[][] {trace(step, noise), trace(step, noise)})
            .limit(30)
            .toList();
    return host
        .compute(
            Release.LONG_HEADER_7_0_9,
            host.form(Map.of("sample interval", entered)),
            new Place(first, 1, count),
            count,
            traces)
        .log()
        .stream()
        .filter(line -> line.contains("'sample interval'"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "4, 0.3", "4, 1", "4, 5", "2, 0", "2, 0.3"})
  void theRightIntervalRaisesNoDoubt(double step, double noise) throws IOException {
    assertThat(log(step, step, noise, 0, 800)).isEmpty();
  }

  @Test
  void finerCubesThanEnteredAreNoticed() throws IOException {
    assertThat(log(2, 4, 0.1, 0, 800))
        .singleElement()
        .asString()
        .contains("at 4 ms", "mean frequency");
  }

  @Test
  void aSliceThatOnlyTheSurveysIntervalPutsAtTheWellsIsNoticed() throws IOException {
    assertThat(log(4, 1, 0.1, 300, 1)).singleElement().asString().contains("the survey's 4 ms");
  }
}
