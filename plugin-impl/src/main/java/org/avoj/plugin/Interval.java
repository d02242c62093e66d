package org.avoj.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.InvalidSamples;

/**
 * The outputs {@code low} and {@code high}: the ends of an 80% interval. It is symmetric in the
 * logarithm of the ratio, so no end of a ratio is negative. It serves one thread.
 */
final class Interval {
  static final String LOW = "low";
  static final String HIGH = "high";

  /** The 90th percentile of the normal distribution. */
  private static final float SIGMAS = 1.2815516f;

  private final RatioAttribute attribute;
  private final int low;
  private final int high;
  private final Scratch scratch = new Scratch(2);
  private final InvalidSamples overflows = new InvalidSamples();

  Interval(RatioAttribute attribute, Settings settings) {
    this.attribute = attribute;
    low = RatioOutputs.indexOf(LOW, settings);
    high = RatioOutputs.indexOf(HIGH, settings);
  }

  /** The two outputs, coloured as the value is. */
  static List<Output> outputsLike(Output value) {
    BiFunction<String, String, Output> like =
        value.palette() == Output.Palette.DIVERGING
            ? (name, text) -> Output.diverging(name, text, 0)
            : Output::ratio;
    return List.of(
        like.apply(LOW, "The low end of an 80% interval for the rocks' own value")
            .estimating(Quantity.LOWER_BOUND)
            .withoutNeutral()
            .onRequest(),
        like.apply(HIGH, "The high end of an 80% interval for the rocks' own value")
            .estimating(Quantity.UPPER_BOUND)
            .withoutNeutral()
            .onRequest());
  }

  static boolean isWanted(Settings settings) {
    return RatioOutputs.indexOf(LOW, settings) >= 0 || RatioOutputs.indexOf(HIGH, settings) >= 0;
  }

  /** Fills the ends that are wanted, given the ratio and the variance of its logarithm. */
  void compute(float[] ratio, float[] variance, int from, int to, float[][] outputs) {
    float[][] work = scratch.upTo(to);
    float[] rise = work[0];
    Arrays.fill(rise, from, to, attribute.fallsAsRatioRises() ? -SIGMAS : SIGMAS);
    VectorMath.timesRoot(rise, variance, from, to, rise);
    if (low >= 0) {
      VectorMath.scale(-1, rise, from, to, work[1]);
      end(ratio, work[1], from, to, outputs[low]);
    }
    if (high >= 0) {
      end(ratio, rise, from, to, outputs[high]);
    }
  }

  private void end(float[] ratio, float[] exponents, int from, int to, float[] end) {
    System.arraycopy(ratio, from, end, from, to - from);
    VectorMath.multiplyByWideExp(exponents, from, to, overflows, end);
    attribute.fromRatio(end, from, to);
  }
}
