package org.avoj.signal.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Coverage;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;

/** A made-up survey whose truth is known: beds of random thickness, Ricker wavelets, and noise. */
final class SeededTie {
  static final Sampling AXIS = new Sampling(0, 4, 500);
  static final List<Double> ANGLES = List.of(12.0, 24.0, 36.0);

  /** What varies from one trial to another. */
  static final class Truth {
    List<Double> angles = ANGLES;
    double logged = 300;
    double phase;
    double phasePerStack;
    double delayPerStack;
    double shift = 7;
    double frequency = 32;
    double signalToNoise = 4;
    boolean whiteNoise;
    int neighbours;
    double[] scales = {0.002, 0.0024, 0.0035};
  }

  private SeededTie() {}

  static TieProblem problem(List<List<Recording>> wells) {
    return new TieProblem(AXIS, ANGLES, wells, 40, Optional.empty());
  }

  /** The earth goes on above and below the logs, which start at 800 ms. */
  static List<Recording> well(Truth truth, Random random) {
    List<Double> times = new ArrayList<>();
    List<Reflector> reflectors = new ArrayList<>();
    Rock above = bed(random);
    for (double time = 100; time < 1900; time += 1 - 5 * Math.log(random.nextDouble())) {
      Rock below = bed(random);
      times.add(time);
      reflectors.add(new Reflector(above, below));
      above = below;
    }
    Range logs = new Range(800, 800 + truth.logged);
    List<Recording> stacks = new ArrayList<>();
    for (int k = 0; k < truth.angles.size(); k++) {
      double angle = truth.angles.get(k);
      List<Reflectivity.Spike> spikes =
          IntStream.range(0, times.size())
              .mapToObj(
                  i ->
                      new Reflectivity.Spike(
                          times.get(i), Zoeppritz.pp(reflectors.get(i), angle).real()))
              .toList();
      double[] wavelet = wavelet(truth, k);
      double[] signal =
          MathArrays.scale(
              1 / truth.scales[k],
              convolved(spikes, wavelet, truth.shift + k * truth.delayPerStack));
      List<float[]> traces =
          Stream.generate(
                  () ->
                      noisy(
                          signal,
                          Math.sqrt(Taps.meanSquare(signal)) / truth.signalToNoise,
                          truth,
                          wavelet,
                          random))
              .limit(1 + truth.neighbours)
              .toList();
      stacks.add(
          new Recording(
              traces.get(0),
              traces.subList(1, traces.size()),
              new Reflectivity(
                  spikes.stream().filter(spike -> logs.contains(spike.time())).toList(),
                  new Coverage(List.of(logs)))));
    }
    return stacks;
  }

  /** A stack's trace away from the well, with no shift and as much noise as there. */
  static float[] elsewhere(
      Truth truth, int stack, List<Reflectivity.Spike> spikes, float[] atWell, Random random) {
    double[] wavelet = wavelet(truth, stack);
    double power =
        IntStream.range(0, atWell.length)
            .mapToDouble(i -> atWell[i] * atWell[i])
            .average()
            .orElseThrow();
    double noise = Math.sqrt(power) / Math.hypot(1, truth.signalToNoise);
    return noisy(
        MathArrays.scale(1 / truth.scales[stack], convolved(spikes, wavelet, 0)),
        noise,
        truth,
        wavelet,
        random);
  }

  private static double[] wavelet(Truth truth, int stack) {
    return ricker(truth.frequency * (1 - 0.1 * stack), truth.phase + stack * truth.phasePerStack);
  }

  static Rock bed(Random random) {
    double vp = 3000 * (1 + 0.06 * random.nextGaussian());
    return new Rock(vp, vp / (2 + 0.1 * random.nextGaussian()), 2.3 + 0.05 * random.nextGaussian());
  }

  /** Every 0.25 ms within ±128 ms, summed from its spectrum, so that the envelope peaks at 1. */
  static double[] ricker(double frequency, double phase) {
    double[] wavelet = new double[1025];
    double area = 0;
    for (double f = 1; f < 125; f += 2) {
      double amplitude = f * f * Math.exp(-f * f / (frequency * frequency));
      area += amplitude;
      for (int i = 0; i < wavelet.length; i++) {
        wavelet[i] +=
            amplitude * FastMath.cos(2 * Math.PI * f * (i - 512) / 4000 + Math.toRadians(phase));
      }
    }
    return MathArrays.scale(1 / area, wavelet);
  }

  private static double[] convolved(
      List<Reflectivity.Spike> spikes, double[] wavelet, double delay) {
    double[] trace = new double[AXIS.count()];
    for (Reflectivity.Spike spike : spikes) {
      for (int i = 0; i < trace.length; i++) {
        int index = 512 + (int) Math.round(4 * (AXIS.at(i) - spike.time() - delay));
        trace[i] += index >= 0 && index < wavelet.length ? spike.coefficient() * wavelet[index] : 0;
      }
    }
    return trace;
  }

  private static float[] noisy(
      double[] signal, double rms, Truth truth, double[] wavelet, Random random) {
    double[] white = DoubleStream.generate(random::nextGaussian).limit(signal.length).toArray();
    double[] colour = Taps.of(20, lag -> wavelet[512 + 16 * lag]);
    double[] noise =
        truth.whiteNoise
            ? white
            : IntStream.range(0, white.length)
                .mapToDouble(i -> Taps.filtered(white, colour, i))
                .toArray();
    double gain = rms / Math.sqrt(Taps.meanSquare(noise));
    float[] trace = new float[signal.length];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) (signal[i] + gain * noise[i]);
    }
    return trace;
  }
}
