package org.avoj.analysis.earth;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.survey.volume.MapPoint;

/** Records one angle stack of an earth, as a contractor would deliver it. It serves one thread. */
public final class StackSynthesizer {
  private static final double HALF_WAVELET_MS = 72;
  private static final double FINE_MS = 0.125;
  private static final int NOISE_SAMPLES = 50_000;

  /**
   * What processing left in a stack.
   *
   * @param gain the amplitude of a reflection coefficient of 1
   * @param frequency the peak of the wavelet's Ricker spectrum, in Hz
   * @param phase in degrees
   * @param noise its RMS, as a reflection coefficient
   * @param mute how far above the reservoir the stack begins, in ms
   */
  public record Flaws(double gain, double frequency, double phase, double noise, double mute) {}

  private final Earth earth;
  private final AngleStack stack;
  private final Flaws flaws;
  private final Sampling sampling;
  private final Random random;
  private final double[] wavelet;
  private final Map<Reflector, Double> coefficients = new HashMap<>();

  /** One long noise in the wavelet's band, of which each trace takes a random stretch. */
  private final float[] noise = new float[NOISE_SAMPLES];

  /** The seed chooses the noise. */
  public StackSynthesizer(
      Earth earth, AngleStack stack, Flaws flaws, Sampling sampling, long seed) {
    this.earth = earth;
    this.stack = stack;
    this.flaws = flaws;
    this.sampling = sampling;
    random = new Random(seed);
    wavelet = wavelet(flaws);
    double energy = DoubleStream.of(wavelet).map(w -> w * w).sum() * FINE_MS / sampling.step();
    for (int i = 0; i < noise.length; i++) {
      add(noise, sampling.at(i), random.nextGaussian() * flaws.noise / Math.sqrt(energy));
    }
  }

  /** The trace at a place: exact coefficients, each at its own time. */
  public float[] trace(MapPoint place) {
    int from = random.nextInt(noise.length - sampling.count());
    float[] trace = Arrays.copyOfRange(noise, from, from + sampling.count());
    List<Earth.Bed> beds = earth.beds(place);
    for (int k = 1; k < beds.size(); k++) {
      Reflector reflector =
          new Reflector(beds.get(k - 1).facies().rock(), beds.get(k).facies().rock());
      add(
          trace,
          beds.get(k).top(),
          coefficients.computeIfAbsent(reflector, r -> Synthetic.coefficient(stack, r)));
    }
    double live = earth.top(place) - flaws.mute;
    for (int i = 0; i < trace.length; i++) {
      trace[i] = sampling.at(i) < live ? 0 : (float) (flaws.gain * trace[i]);
    }
    return trace;
  }

  private void add(float[] trace, double time, double amplitude) {
    double start = time - HALF_WAVELET_MS;
    int i = Math.max(0, (int) Math.ceil(sampling.indexOf(start)));
    int stride = (int) (sampling.step() / FINE_MS);
    int w = (int) Math.round((sampling.at(i) - start) / FINE_MS);
    for (; i < trace.length && w < wavelet.length; i++, w += stride) {
      trace[i] += (float) (amplitude * wavelet[w]);
    }
  }

  /** A rotated Ricker wavelet whose envelope peaks at 1, as a sum of cosines. */
  private static double[] wavelet(Flaws flaws) {
    double[] wavelet = new double[(int) (2 * HALF_WAVELET_MS / FINE_MS) + 1];
    for (int hertz = 2; hertz < 4 * flaws.frequency; hertz += 2) {
      double x = hertz / flaws.frequency;
      double weight = 8 * x * x * Math.exp(-x * x) / (flaws.frequency * Math.sqrt(Math.PI));
      for (int i = 0; i < wavelet.length; i++) {
        double seconds = (i * FINE_MS - HALF_WAVELET_MS) / 1000;
        wavelet[i] +=
            weight * Math.cos(2 * Math.PI * hertz * seconds + Math.toRadians(flaws.phase));
      }
    }
    return wavelet;
  }
}
