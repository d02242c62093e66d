package org.avoj.analysis.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How well one output tells gas from brine at the top of a sand.
 *
 * @param paired in how many rock sets gas lies on its usual side of brine
 * @param accuracy the share of all tops that the best single threshold gets right
 */
public record Separation(
    String name, boolean gasIsLower, int paired, double accuracy, double threshold) {
  static Separation of(String name, double[] gas, double[] brine) {
    long lower = IntStream.range(0, gas.length).filter(i -> gas[i] < brine[i]).count();
    long higher = IntStream.range(0, gas.length).filter(i -> gas[i] > brine[i]).count();
    double sign = lower >= higher ? 1 : -1;
    DoubleUnaryOperator right =
        cut ->
            (double)
                    (DoubleStream.of(gas).filter(v -> sign * v <= sign * cut).count()
                        + DoubleStream.of(brine).filter(v -> sign * v > sign * cut).count())
                / (2 * gas.length);
    double best =
        DoubleStream.of(gas)
            .reduce((a, b) -> right.applyAsDouble(b) > right.applyAsDouble(a) ? b : a)
            .orElseThrow();
    return new Separation(
        name, sign > 0, (int) Math.max(lower, higher), right.applyAsDouble(best), best);
  }
}
