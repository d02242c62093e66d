package org.avoj.analysis.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;

/**
 * Noise-free stacks at just the angles that the attributes want, with a sample for each interface.
 */
final class IdealSurvey {
  /** The attributes take no Vp/Vs outside these limits. */
  private static final double MIN_VPVS = 1.45;

  private static final double MAX_VPVS = 10;

  private final List<AngleStack> stacks;
  private final float[][] traces;
  private final double vpvs;

  IdealSurvey(List<Reflector> reflectors, double vpvs) {
    this(stack -> Synthetic.coefficients(stack, reflectors), vpvs);
  }

  /** From whatever each stack records. */
  IdealSurvey(Function<AngleStack, float[]> record, double vpvs) {
    this.vpvs = Math.max(MIN_VPVS, Math.min(MAX_VPVS, vpvs));
    stacks =
        Stream.concat(
                DoubleStream.of(5, 18, 30, 38, 45).mapToObj(angle -> AngleStack.pp("exact", angle)),
                Stream.of(AngleStack.ps("exact", Math.toDegrees(Math.atan(this.vpvs)))))
            .toList();
    traces = stacks.stream().map(record).toArray(float[][]::new);
  }

  /** An output at each interface, with default parameters; NaN if it cannot run. */
  double[] values(Attribute attribute, Output output) {
    Settings settings =
        attribute
            .descriptor()
            .defaults()
            .with(Quantity.VPVS, vpvs)
            .withOutputs(List.of(output.name()));
    float[][] values = new float[1][traces[0].length];
    Arrays.fill(values[0], Float.NaN);
    if (attribute.availability(stacks, settings).isAvailable()) {
      attribute
          .bind(stacks, new Sampling(0, 1, values[0].length), settings)
          .compute(traces, 0, values[0].length, values);
    }
    return IntStream.range(0, values[0].length).mapToDouble(i -> values[0][i]).toArray();
  }

  /** One interface, with its own Vp/Vs. */
  static IdealSurvey of(Reflector reflector) {
    return new IdealSurvey(List.of(reflector), 1 / reflector.vsOverVp());
  }

  /** The Vp/Vs that the attributes are given. */
  double vpvs() {
    return vpvs;
  }
}
