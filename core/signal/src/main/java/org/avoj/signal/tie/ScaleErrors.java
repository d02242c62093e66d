package org.avoj.signal.tie;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The covariance of the relative errors of some stacks' scales. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ScaleErrors(double[][] covariance) {
  /**
   * Adds, to all stacks alike, the scatter between the wells' amplitudes beyond what these errors
   * explain. It is not divided by the number of wells: any other place may be off by as much.
   */
  ScaleErrors allowingFor(List<JointTie.Well> wells) {
    double[] gains =
        wells.stream()
            .flatMapToDouble(
                well ->
                    well.matches().values().stream()
                        .mapToDouble(match -> match.overlay().gain())
                        .average()
                        .stream())
            .toArray();
    double ofOneWell =
        gains.length
            * Stream.of(covariance).flatMapToDouble(DoubleStream::of).average().orElseThrow();
    double excess = Math.max(0, StatUtils.variance(gains) - ofOneWell);
    return new ScaleErrors(
        Stream.of(covariance)
            .map(row -> DoubleStream.of(row).map(c -> c + excess).toArray())
            .toArray(double[][]::new));
  }

  double sigma(int stack) {
    return Math.sqrt(covariance[stack][stack]);
  }

  /** From 0 to 1; 0 for one stack. */
  double meanCorrelation() {
    return Math.max(
        0,
        IntStream.range(0, covariance.length)
            .boxed()
            .flatMapToDouble(
                k ->
                    IntStream.range(0, k)
                        .mapToDouble(l -> covariance[k][l] / (sigma(k) * sigma(l))))
            .average()
            .orElse(0));
  }
}
