package org.avoj.survey.well;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Polyline;
import org.avoj.survey.finding.Findings;

/**
 * A well whose truth is known, and the stacks at it. Its beds are of random thickness, so their
 * reflectivity is not white. It is sampled every metre from 1000 m, with no Vs from 1700 to 1749 m.
 */
public final class SyntheticWell {
  /** Each with the scale that a tie should find. */
  public static final List<AngleStack> STACKS =
      List.of(
          AngleStack.pp("", 10).withScale(-0.002),
          AngleStack.pp("", 35).withScale(-0.0035),
          AngleStack.ps("", 40).withScale(0.05));

  public static final Sampling SAMPLING = new Sampling(0, 4, 400);

  /** How much later the seismic is than the well, in ms. */
  public static final double SHIFT = 12;

  public static final DoubleUnaryOperator RICKER = new Ricker(30)::at;

  private static final int TOP = 1000;
  private static final int LEVELS = 1500;

  private final List<Rock> rocks = new ArrayList<>();
  private final double[] times = new double[LEVELS + 1];

  public SyntheticWell() {
    Random random = new Random(5);
    times[0] = 200;
    for (int k = 0; k < LEVELS; k++) {
      rocks.add(k == 0 || random.nextInt(6) == 0 ? bed(random) : rocks.get(k - 1));
      times[k + 1] = times[k] + 2000 / rocks.get(k).vp();
    }
  }

  public WellLog log() {
    List<WellLog.Sample> samples =
        IntStream.range(0, LEVELS)
            .filter(SyntheticWell::hasShear)
            .mapToObj(
                k ->
                    new WellLog.Sample(
                        TOP + k,
                        rocks.get(k).vp(),
                        rocks.get(k).vs(),
                        rocks.get(k).rho(),
                        !hasShear(k - 1)))
            .toList();
    return new WellLog(Path.of("log.csv"), Wellhead.UNKNOWN, samples, false, new Findings());
  }

  public String logAsCsv() {
    return IntStream.range(0, LEVELS)
        .mapToObj(
            k ->
                (TOP + k)
                    + ","
                    + rocks.get(k).vp()
                    + ","
                    + (hasShear(k) ? rocks.get(k).vs() : -999.25)
                    + ","
                    + rocks.get(k).rho())
        .collect(joining("\n", "DEPTH (m),VP,VS,RHO\n", ""));
  }

  /** Two-way time against depth, with an error in ms. */
  public Polyline timeOfDepth(double error) {
    return Polyline.of(
        IntStream.range(TOP, TOP + LEVELS).asDoubleStream().toArray(),
        DoubleStream.of(times).map(time -> time + error).toArray());
  }

  /** A table of depths, and of two-way ms times a factor. */
  public String timeDepthTable(String heading, double factor) {
    return IntStream.range(0, LEVELS)
        .mapToObj(k -> (TOP + k) + " " + factor * times[k])
        .collect(joining("\n", heading + "\n", ""));
  }

  /** A trace for each of {@link #STACKS}, with white noise as a share of the signal's RMS. */
  public float[][] traces(DoubleUnaryOperator wavelet, double noise, long seed) {
    Random random = new Random(seed);
    float[][] traces = new float[STACKS.size()][SAMPLING.count()];
    for (int s = 0; s < traces.length; s++) {
      double[] signal = signal(STACKS.get(s), wavelet);
      // The logs span 250 samples.
      double rms = Math.sqrt(DoubleStream.of(signal).map(a -> a * a).sum() / 250);
      for (int i = 0; i < signal.length; i++) {
        traces[s][i] = (float) (signal[i] + noise * rms * random.nextGaussian());
      }
    }
    return traces;
  }

  private double[] signal(AngleStack stack, DoubleUnaryOperator wavelet) {
    double[] trace = new double[SAMPLING.count()];
    for (int k = 1; k < LEVELS; k++) {
      if (rocks.get(k).equals(rocks.get(k - 1))) {
        continue;
      }
      // The odd part cancels going into a thin bed and out again, as the full wave does.
      double r =
          (exact(stack, rocks.get(k - 1), rocks.get(k))
                  - exact(stack, rocks.get(k), rocks.get(k - 1)))
              / 2;
      double time = SHIFT + (times[k - 1] + times[k]) / 2;
      for (int i = 0; i < trace.length; i++) {
        trace[i] += r * wavelet.applyAsDouble(SAMPLING.at(i) - time) / stack.scale();
      }
    }
    return trace;
  }

  private static double exact(AngleStack stack, Rock upper, Rock lower) {
    Reflector reflector = new Reflector(upper, lower);
    return (stack.mode() == WaveMode.PP
            ? Zoeppritz.pp(reflector, stack.angle())
            : Zoeppritz.ps(reflector, stack.angle()))
        .real();
  }

  private static Rock bed(Random random) {
    double vp = 3000 * (1 + 0.05 * random.nextGaussian());
    return new Rock(
        vp, vp / (2 + 0.08 * random.nextGaussian()), 2.3 + 0.05 * random.nextGaussian());
  }

  private static boolean hasShear(int level) {
    return level / 50 != 14;
  }
}
