package org.avoj.analysis.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.signal.Range;

/**
 * Noise-free stacks at just the angles that an attribute wants, with a sample for each interface.
 * It serves one thread.
 */
public final class IdealSurvey {
  /** The PP angles for an attribute that prescribes none. */
  private static final List<Integer> ANGLES = List.of(5, 18, 30, 38, 45);

  private final Function<AngleStack, float[]> record;
  private final Map<AngleStack, float[]> recorded = new HashMap<>();
  private final double vpvs;

  /** A survey of the exact coefficients of some interfaces. */
  public IdealSurvey(List<Reflector> reflectors, double vpvs) {
    this(stack -> Synthetic.coefficients(stack, reflectors), vpvs);
  }

  /** A survey in which each stack records the trace that a function gives it. */
  public IdealSurvey(Function<AngleStack, float[]> record, double vpvs) {
    this.record = record;
    this.vpvs = vpvs;
  }

  /** A survey of one interface, with its own Vp/Vs. */
  static IdealSurvey of(Reflector reflector) {
    return new IdealSurvey(List.of(reflector), 1 / reflector.vsOverVp());
  }

  /** The Vp/Vs that an attribute is given: the nearest to the survey's that it accepts. */
  double vpvsFor(Descriptor attribute) {
    return attribute
        .parameterFor(Quantity.VPVS)
        .map(parameter -> new Range(parameter.min(), parameter.max()).clamp(vpvs))
        .orElse(vpvs);
  }

  /** The stacks that an attribute is given, of which the farthest comes last. */
  public List<AngleStack> stacksFor(Descriptor attribute) {
    List<AngleStack> prescribed = attribute.idealStacks(defaults(attribute));
    return prescribed.isEmpty()
        ? Stream.concat(
                ANGLES.stream().map(angle -> AngleStack.pp("exact", angle)),
                Stream.of(AngleStack.ps("exact", Math.toDegrees(Math.atan(vpvsFor(attribute))))))
            .toList()
        : prescribed;
  }

  /** An output at each interface, with default parameters; NaN if the attribute cannot run. */
  public double[] values(Attribute attribute, Output output) {
    return values(attribute, output, UnaryOperator.identity());
  }

  /** An output at each interface, where a stack may hold what was recorded at another angle. */
  public double[] values(Attribute attribute, Output output, UnaryOperator<AngleStack> recordedAs) {
    Settings settings = defaults(attribute.descriptor()).withOutputs(List.of(output.name()));
    List<AngleStack> stacks = stacksFor(attribute.descriptor());
    float[][] traces =
        stacks.stream()
            .map(stack -> recorded.computeIfAbsent(recordedAs.apply(stack), record))
            .toArray(float[][]::new);
    float[][] values = new float[1][traces[0].length];
    Arrays.fill(values[0], Float.NaN);
    if (attribute.availability(stacks, settings).isAvailable()) {
      attribute
          .bind(stacks, new Sampling(0, 1, values[0].length), settings)
          .compute(traces, 0, values[0].length, values);
    }
    return IntStream.range(0, values[0].length).mapToDouble(i -> values[0][i]).toArray();
  }

  private Settings defaults(Descriptor attribute) {
    return attribute.defaults().with(Quantity.VPVS, vpvsFor(attribute));
  }
}
