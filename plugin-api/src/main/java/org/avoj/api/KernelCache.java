package org.avoj.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Kernels for close, constant values of a parameter that varies, bound as they are needed. The
 * knots, as those values are called, depend on the parameter alone, so every part of a survey meets
 * the same ones.
 */
final class KernelCache {
  /**
   * Functions of Vp/Vs steepen toward √2, where λ vanishes. Knots that are this share of their
   * distance from there apart leave an error of a quarter of its square at a simple pole.
   */
  private static final double SPACING = 0.007;

  private static final double POLE = Math.sqrt(2);

  /** Within this of the pole, the knots get no closer. */
  private static final double CORE = 0.01;

  /** Ends the knots of a parameter that has no limits. */
  private static final double FARTHEST = 1e6;

  /** The values from one knot to the next, with a kernel of its own for each end. */
  record Span(float low, float high, Kernel lower, Kernel upper) {
    boolean holds(float value) {
      return value >= low && (value < high || value == low);
    }

    /** The weight of the upper kernel. */
    double share(float value) {
      return value == low ? 0 : (value - (double) low) / (high - (double) low);
    }
  }

  private final Attribute attribute;
  private final List<AngleStack> stacks;
  private final Sampling sampling;
  private final Settings settings;
  private final Quantity quantity;
  private final float[] knots;

  /** For each knot, the spans up to the next: none until needed, and then mostly one. */
  private final Span[][] spans;

  KernelCache(Attribute attribute, List<AngleStack> stacks, Sampling sampling, Settings settings) {
    this.attribute = attribute;
    this.stacks = List.copyOf(stacks);
    this.sampling = sampling;
    this.settings = settings;
    quantity = settings.variation().orElseThrow().quantity();
    knots = knots(attribute.descriptor().parameterFor(quantity).orElseThrow());
    spans = new Span[knots.length][0];
  }

  /** The span that holds a value; null if the parameter does not allow it. */
  @Nullable Span find(float value) {
    if (!(value >= knots[0] && value <= knots[knots.length - 1])) {
      return null;
    }
    int found = Arrays.binarySearch(knots, value);
    int knot = found >= 0 ? found : -found - 2;
    if (spans[knot].length == 0) {
      spans[knot] = between(knots[knot], knots[Math.min(knot + 1, knots.length - 1)]);
    }
    Span[] candidates = spans[knot];
    return candidates[0].holds(value) ? candidates[0] : candidates[candidates.length - 1];
  }

  /** The counts of the lower kernels, of which just one sees each sample. */
  Map<String, Long> counts() {
    Map<String, Long> sums = new TreeMap<>();
    Stream.of(spans)
        .flatMap(Stream::of)
        .forEach(
            span ->
                span.lower().counts().forEach((name, count) -> sums.merge(name, count, Long::sum)));
    return sums;
  }

  /** Where the attribute turns to other stacks its result jumps, and no blend may reach across. */
  private Span[] between(float low, float high) {
    List<Object> method = method(low);
    if (method.equals(method(high))) {
      return new Span[] {new Span(low, high, bind(low), bind(high))};
    }
    float before = low;
    float after = high;
    while (Math.nextUp(before) < after) {
      float middle = (before + after) / 2;
      if (method(middle).equals(method)) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return new Span[] {
      new Span(low, after, bind(low), bind(before)), new Span(after, high, bind(after), bind(high))
    };
  }

  /** Whether the attribute runs at a value, and which stacks each of its estimates uses. */
  private List<Object> method(float value) {
    Availability availability = attribute.availability(stacks, at(value));
    return List.of(
        availability.isAvailable(),
        availability.estimates().stream()
            .flatMap(e -> e.weights().stream())
            .map(weight -> weight != 0)
            .toList());
  }

  private Kernel bind(float value) {
    Settings constant = at(value);
    return attribute.availability(stacks, constant).isAvailable()
        ? attribute.bind(stacks, sampling, constant)
        : (traces, from, to, outputs) -> BlendedKernel.leaveUndefined(from, to, outputs);
  }

  private Settings at(float value) {
    return settings.nearest(quantity, value);
  }

  private static float[] knots(Parameter parameter) {
    double value = Math.max(parameter.min(), -FARTHEST);
    double last = Math.min(parameter.max(), FARTHEST);
    DoubleStream.Builder values = DoubleStream.builder();
    while (value < last) {
      values.add(value);
      value +=
          parameter.type() == Parameter.Type.INTEGER
              ? 1
              : SPACING * Math.max(Math.abs(value - POLE), CORE);
    }
    double[] exact = values.add(last).build().map(knot -> (float) knot).distinct().toArray();
    float[] knots = new float[exact.length];
    IntStream.range(0, knots.length).forEach(k -> knots[k] = (float) exact[k]);
    return knots;
  }
}
