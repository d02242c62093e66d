package org.avoj.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Deconvolution;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Sampling;
import org.avoj.api.StackSource;
import org.avoj.api.Wavelet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With Gabor wavelets, whose envelope, delay and phase are known in closed form. */
class DeconvolutionTest {
  private static final Sampling AXIS = new Sampling(0, 4, 201);
  private static final int REFLECTOR = 100;
  private static final Gabor NEAR = new Gabor(35, 60, 4, -900);
  private static final Gabor FAR = new Gabor(27, 100, 11, -400);

  /** In hertz, degrees, ms and stored amplitude. */
  private record Gabor(double hertz, double phase, double delay, double peak) {
    double at(double time) {
      double cycles = hertz * (time - delay) / 1000;
      return peak
          * Math.exp(-1.3 * cycles * cycles)
          * Math.cos(2 * Math.PI * cycles + Math.toRadians(phase));
    }

    AngleStack on(AngleStack stack, double step) {
      int half = (int) (100 / step);
      return stack
          .withScale(1 / peak)
          .withWavelet(
              Wavelet.of(
                  step,
                  IntStream.rangeClosed(-half, half).mapToDouble(k -> at(k * step)).toArray()))
          .withNoise(NoiseSpectrum.white(0.005 * Math.abs(peak), AXIS.step()));
    }

    float[] trace(double coefficient) {
      float[] trace = new float[AXIS.count()];
      IntStream.range(0, trace.length)
          .forEach(i -> trace[i] = (float) (coefficient * at(AXIS.at(i) - AXIS.at(REFLECTOR))));
      return trace;
    }
  }

  private static MemoryHost host(double waveletStep) {
    return new MemoryHost(AXIS)
        .add(FAR.on(AngleStack.pp("far", 36), waveletStep), FAR.trace(-0.05))
        .add(NEAR.on(AngleStack.pp("near", 12), waveletStep), NEAR.trace(0.1));
  }

  private static float[] read(StackSource source, int stack) {
    float[] trace = new float[AXIS.count()];
    assertThat(source.read(stack, MemoryHost.ORIGIN, trace)).isTrue();
    return trace;
  }

  /** A delay is read to a 32nd of the interval, of which 4 ms is a multiple for each of these. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3.2, 4, 5.12})
  void aReflectorKeepsItsCoefficientsUnderOneSymmetricPulseAtTheNearStacksTime(double waveletStep) {
    StackSource source = Deconvolution.wrap(host(waveletStep));
    float[] far = read(source, 0);
    float[] near = read(source, 1);
    int peak = REFLECTOR + 1;
    assertThat(near[peak] * source.stacks().get(1).scale()).isCloseTo(0.1, withinPercentage(0.5));
    assertThat(far[peak] * source.stacks().get(0).scale()).isCloseTo(-0.05, withinPercentage(0.5));
    for (int lag = 1; lag < 40; lag++) {
      assertThat(near[peak + lag] / near[peak])
          .isCloseTo(near[peak - lag] / near[peak], within(0.01f));
      assertThat(far[peak + lag] / far[peak])
          .isCloseTo(near[peak + lag] / near[peak], within(0.04f));
    }
  }

  @Test
  void theStacksTellTheWaveletAndTheNoiseThatAreLeft() {
    Deconvolution deconvolution = Deconvolution.of(host(2).stacks(), AXIS);
    AngleStack far = deconvolution.stacks().get(0);
    float[] trace = FAR.trace(1);
    deconvolution.newFilter().apply(0, trace, 0, trace.length);
    for (int lag = -20; lag <= 20; lag++) {
      assertThat(far.wavelet().orElseThrow().at(lag * AXIS.step()))
          .isCloseTo(trace[REFLECTOR + lag], within(0.5));
    }

    // White noise grows by the root of the energy of a filter's response to a spike.
    float[] spike = new float[AXIS.count()];
    spike[REFLECTOR] = 1;
    deconvolution.newFilter().apply(0, spike, 0, spike.length);
    double gain =
        Math.sqrt(IntStream.range(0, spike.length).mapToDouble(i -> spike[i] * spike[i]).sum());
    assertThat(far.noise().orElseThrow().rms()).isCloseTo(0.005 * 400 * gain, withinPercentage(1));
  }

  @Test
  void whatRestsOnAHoleIsUndefinedButAMuteCostsNothingMore() {
    float[] trace = FAR.trace(-0.05);
    trace[REFLECTOR - 2] = Float.NaN;
    Arrays.fill(trace, 0, 5, Float.NaN);
    MemoryHost host = new MemoryHost(AXIS).add(FAR.on(AngleStack.pp("far", 36), 4), trace);
    float[] far = read(Deconvolution.wrap(host), 0);
    assertThat(far[REFLECTOR]).isNaN();
    assertThat(far[5]).isFinite();
  }

  @Test
  void convertedWavesDoNotNarrowTheBandOfPp() {
    Gabor slow = new Gabor(20, -40, -8, 70);
    StackSource both =
        Deconvolution.wrap(host(4).add(slow.on(AngleStack.ps("ps", 40), 4), slow.trace(0.2)));
    assertThat(read(both, 1)).isEqualTo(read(Deconvolution.wrap(host(4)), 1));
    assertThat(read(both, 2)[REFLECTOR - 2] / 70.0).isCloseTo(0.2, withinPercentage(1));
  }

  @Test
  void mutesStayAndAStretchHasTheBitsOfTheWholeTrace() {
    Deconvolution deconvolution = Deconvolution.of(host(4).stacks(), AXIS);
    Deconvolution.Filter filter = deconvolution.newFilter();
    float[] whole = FAR.trace(0.1);
    Arrays.fill(whole, 0, 90, Float.NaN);
    float[] cut = whole.clone();
    Arrays.fill(cut, 105 + deconvolution.margin(), cut.length, 1e6f);
    filter.apply(0, whole, 0, whole.length);
    filter.apply(0, cut, 85, 105);
    assertThat(whole[89]).isNaN();
    assertThat(whole[90]).isFinite();
    assertThat(Arrays.copyOfRange(cut, 85, 105)).isEqualTo(Arrays.copyOfRange(whole, 85, 105));
  }

  @Test
  void aStackWithoutAWaveletIsRefusedByName() {
    assertThatThrownBy(() -> Deconvolution.of(List.of(AngleStack.pp("bare", 20)), AXIS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bare", "wavelet");
  }
}
