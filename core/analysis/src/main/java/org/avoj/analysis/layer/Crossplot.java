package org.avoj.analysis.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.SpotCheck;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.signal.Subsample;

/**
 * μρ against λρ.
 *
 * @param logs as measured within the window, averaged over each sample of the seismic
 * @param atWells the seismic at those same samples
 * @param elsewhere the seismic on traces from all over the part, at the times of those logs
 */
public record Crossplot(
    Output lambdaRho, Output muRho, List<Point> logs, List<Point> atWells, List<Point> elsewhere) {
  private static final int MAX_POINTS = 2500;

  /** One sample. */
  public record Point(double lambdaRho, double muRho) {
    boolean isDefined() {
      return Double.isFinite(lambdaRho + muRho);
    }
  }

  /** Empty unless the attribute has both in absolute values, and a well measured both. */
  static Optional<Crossplot> of(
      Calculation calculation, AttributeInstance instance, List<WellTrace> wells) {
    Output lambda = instance.descriptor().outputFor(Quantity.LAMBDA_RHO).orElse(null);
    Output mu = instance.descriptor().outputFor(Quantity.MU_RHO).orElse(null);
    if (lambda == null || mu == null || instance.isRelative()) {
      return Optional.empty();
    }
    List<Point> logs = new ArrayList<>();
    List<Point> atWells = new ArrayList<>();
    BitSet logged = new BitSet();
    for (WellTrace well : wells) {
      List<Point> log = points(well.log(lambda), well.log(mu));
      List<Point> seismic = points(well.estimate(lambda), well.estimate(mu));
      for (int i = 0; i < log.size(); i++) {
        if (log.get(i).isDefined()) {
          logged.set(i);
          logs.add(log.get(i));
          atWells.add(seismic.get(i));
        }
      }
    }
    if (logs.isEmpty()) {
      return Optional.empty();
    }
    List<Output> outputs = instance.settings().outputs();
    Selection selection = calculation.selection();
    Calculator calculator = new Calculator(calculation.prepared(), List.of(instance));
    List<Point> elsewhere = new ArrayList<>();
    SpotCheck.visit(
        calculation,
        (position, traces) -> {
          float[][] computed =
              calculator.compute(position, traces, selection.from(), selection.to());
          logged.stream()
              .map(i -> selection.from() + i)
              .forEach(
                  i ->
                      elsewhere.add(
                          new Point(
                              computed[outputs.indexOf(lambda)][i],
                              computed[outputs.indexOf(mu)][i])));
        });
    return Optional.of(new Crossplot(lambda, mu, few(logs), few(atWells), few(elsewhere)));
  }

  private static List<Point> points(double[] lambdaRho, double[] muRho) {
    return IntStream.range(0, lambdaRho.length)
        .mapToObj(i -> new Point(lambdaRho[i], muRho[i]))
        .toList();
  }

  private static List<Point> few(List<Point> all) {
    return IntStream.of(Subsample.over(all.size(), MAX_POINTS))
        .mapToObj(all::get)
        .filter(Point::isDefined)
        .toList();
  }
}
