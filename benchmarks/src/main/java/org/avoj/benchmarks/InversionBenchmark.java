package org.avoj.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.avoj.api.AngleStack;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The inversions on five PP stacks: random interfaces with half contrasts of 0.05, and noise of
 * 0.005.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class InversionBenchmark extends PerSample {
  @Param({"zoeppritz-inversion", "quadratic-inversion:damping=0.05"})
  public String attribute;

  private Runnable trace;

  @Setup
  public void bind() {
    List<AngleStack> stacks =
        DoubleStream.of(5, 12, 19, 26, 33).mapToObj(angle -> AngleStack.pp("pp", angle)).toList();
    Random random = new Random(1);
    float[][] traces = new float[stacks.size()][SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double[] x = DoubleStream.generate(() -> 0.05 * random.nextGaussian()).limit(3).toArray();
      Reflector reflector =
          new Reflector(
              new Rock(1 - x[0], (1 - x[1]) / 2, 1 - x[2]),
              new Rock(1 + x[0], (1 + x[1]) / 2, 1 + x[2]));
      for (int s = 0; s < traces.length; s++) {
        traces[s][i] =
            (float)
                (Zoeppritz.pp(reflector, stacks.get(s).angle()).real()
                    + 0.005 * random.nextGaussian());
      }
    }
    trace = computation(attribute, stacks, traces);
  }

  @Benchmark
  public void invert() {
    trace.run();
  }
}
