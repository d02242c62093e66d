package org.avoj.benchmarks;

import java.util.List;
import java.util.Random;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Kernel;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.batch.job.AttributeSpec;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each kernel on live, noisy traces. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class KernelBenchmark extends PerSample {
  @Param({"impedance-j", "t-indicator", "lambda-ratio:vpvs=1.9", "rho-ratio", "poisson-far-near"})
  public String attribute;

  private Kernel kernel;
  private float[][] traces;
  private float[][] outputs;

  @Setup
  public void bind() {
    List<AngleStack> stacks =
        List.of(
            AngleStack.pp("near", 5),
            AngleStack.pp("mid", 30),
            AngleStack.pp("far", 45),
            AngleStack.ps("converted", 64));
    AttributeSpec spec = AttributeSpec.parse(attribute);
    Attribute chosen = Catalog.load().get(spec.id());
    Settings settings = spec.applyTo(chosen.descriptor().defaults());
    kernel = chosen.bind(stacks, new Sampling(0, 4, SAMPLES), settings);
    outputs = new float[settings.outputs().size()][SAMPLES];
    traces = new float[stacks.size()][SAMPLES];
    Random random = new Random(1);
    for (int i = 0; i < SAMPLES; i++) {
      double shared = 0.04 * random.nextGaussian();
      for (float[] trace : traces) {
        trace[i] = (float) (shared + 0.005 * random.nextGaussian());
      }
    }
  }

  @Benchmark
  public float[][] compute() {
    kernel.compute(traces, 0, SAMPLES, outputs);
    return outputs;
  }
}
