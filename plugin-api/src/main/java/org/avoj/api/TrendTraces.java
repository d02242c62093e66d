package org.avoj.api;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The auxiliary traces that the wells' trend gives. */
final class TrendTraces {
  private static final Map<Quantity, ToDoubleFunction<RockTrend.Knot>> FIGURES =
      Map.of(
          Quantity.VP, RockTrend.Knot::vp,
          Quantity.VS, RockTrend.Knot::vs,
          Quantity.DENSITY, RockTrend.Knot::rho,
          Quantity.VPVS, RockTrend.Knot::vpvs,
          Quantity.VPVS_SIGMA, RockTrend.Knot::vpvsSigma);

  private TrendTraces() {}

  static boolean has(Quantity quantity) {
    return FIGURES.containsKey(quantity);
  }

  static Optional<Variation> variation(RockTrend trend, Quantity quantity) {
    return Optional.ofNullable(FIGURES.get(quantity))
        .map(figure -> trend.knots().stream().mapToDouble(figure).summaryStatistics())
        .filter(values -> values.getMin() < values.getMax())
        .map(values -> new Variation(quantity, values.getMin(), values.getMax()));
  }

  static void read(RockTrend trend, Quantity quantity, Sampling axis, float[] values) {
    ToDoubleFunction<RockTrend.Knot> figure = requireNonNull(FIGURES.get(quantity));
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) figure.applyAsDouble(trend.at(axis.at(i)));
    }
  }
}
