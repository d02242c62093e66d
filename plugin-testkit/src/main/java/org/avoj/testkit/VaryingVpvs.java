package org.avoj.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Kernel;
import org.avoj.api.Kernels;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;

/** The part of the contract that holds where Vp/Vs varies along a trace. */
record VaryingVpvs(
    Attribute attribute, List<AngleStack> stacks, Sampling sampling, Settings settings) {
  private static final double LEAST = 1.6;
  private static final double GREATEST = 2.4;
  private static final int UNKNOWN_SAMPLE = 100;

  /** A share of a sample, or of the output's RMS where it passes through zero. */
  private static final double TOLERANCE = 1e-4;

  /** Asks nothing of an attribute that takes no such values. */
  void check(float[][] traces) {
    Optional<Parameter> parameter =
        attribute
            .descriptor()
            .parameterFor(Quantity.VPVS)
            .filter(
                p -> p.type() == Parameter.Type.NUMBER && p.min() <= LEAST && p.max() >= GREATEST);
    if (parameter.isEmpty()) {
      return;
    }
    Settings varying = settings.varying(Quantity.VPVS, LEAST, GREATEST);
    assumeTrue(
        Kernels.availability(attribute, stacks, varying).isAvailable(),
        "The stacks do not serve a Vp/Vs from 1.6 to 2.4");
    Kernel kernel = Kernels.bind(attribute, stacks, sampling, varying);
    TraceContext context = context(ramp(), 0);
    float[][] whole = outputs(sampling.count());
    Runnable compute = () -> kernel.compute(context, traces, 0, sampling.count(), whole);
    compute.run();
    for (int i = 0; i < sampling.count(); i++) {
      assertMatchesConstant(traces, whole, i);
      assertSameAlone(kernel, traces, whole, i);
    }
    assertThat(Allocations.steadyBytes(compute).orElse(0))
        .as("Bytes allocated for a trace met before")
        .isZero();
  }

  private void assertMatchesConstant(float[][] traces, float[][] whole, int sample) {
    float vpvs = ramp()[sample];
    float[][] constant = outputs(sampling.count());
    if (sample != UNKNOWN_SAMPLE) {
      attribute
          .bind(stacks, sampling, settings.with(Quantity.VPVS, vpvs))
          .compute(context(ramp(), 0), traces, sample, sample + 1, constant);
    }
    for (int o = 0; o < whole.length; o++) {
      Output output = settings.outputs().get(o);
      float expected = constant[o][sample];
      var actual = assertThat(whole[o][sample]).as("%s at a Vp/Vs of %s", output, vpvs);
      if (Float.isNaN(expected)) {
        actual.isNaN();
      } else if (output.isOrientation()) {
        assertThat(Math.IEEEremainder(whole[o][sample] - expected, 180))
            .as("The turn of %s at a Vp/Vs of %s", output, vpvs)
            .isCloseTo(0, within(TOLERANCE * 180));
      } else if (output.classes().isEmpty()) {
        actual.isCloseTo(
            expected, within((float) (TOLERANCE * Math.max(Math.abs(expected), rms(whole[o])))));
      }
    }
  }

  private void assertSameAlone(Kernel kernel, float[][] traces, float[][] whole, int sample) {
    int start = Math.max(0, sample - kernel.margin());
    int end = Math.min(sampling.count(), sample + 1 + kernel.margin());
    float[][] cut =
        Stream.of(traces).map(t -> Arrays.copyOfRange(t, start, end)).toArray(float[][]::new);
    float[][] alone = outputs(end - start);
    kernel.compute(
        context(Arrays.copyOfRange(ramp(), start, end), start),
        cut,
        sample - start,
        sample - start + 1,
        alone);
    for (int o = 0; o < whole.length; o++) {
      assertThat(Float.valueOf(alone[o][sample - start]))
          .as("sample %d alone", sample)
          .isEqualTo(Float.valueOf(whole[o][sample]));
    }
  }

  private float[] ramp() {
    float[] vpvs = new float[sampling.count()];
    for (int i = 0; i < vpvs.length; i++) {
      vpvs[i] = (float) (GREATEST - (GREATEST - LEAST) * i / (vpvs.length - 1));
    }
    vpvs[UNKNOWN_SAMPLE] = Float.NaN;
    return vpvs;
  }

  private TraceContext context(float[] vpvs, int start) {
    return new TraceContext(Map.of(Quantity.VPVS, vpvs))
        .moveTo(MemoryHost.ORIGIN, sampling.at(start));
  }

  private float[][] outputs(int samples) {
    float[][] outputs = new float[settings.outputs().size()][samples];
    Stream.of(outputs).forEach(output -> Arrays.fill(output, Float.NaN));
    return outputs;
  }

  private static double rms(float[] trace) {
    return Math.sqrt(
        IntStream.range(0, trace.length)
            .mapToDouble(i -> (double) trace[i] * trace[i])
            .filter(Double::isFinite)
            .average()
            .orElse(0));
  }
}
