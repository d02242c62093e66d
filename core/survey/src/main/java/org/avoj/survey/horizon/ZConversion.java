package org.avoj.survey.horizon;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;

/** One way to lay a horizon's Z on a survey's vertical axis. */
record ZConversion(Unit unit, ZMeaning.Positive positive) {
  /** No horizon in milliseconds is this shallow, and none in seconds is deeper. */
  private static final double MOST_SECONDS = 15;

  /**
   * What is stated holds, and the rest is what puts the values on the axis. Medians and majorities
   * decide, so that a few undeclared nulls do not.
   */
  static double factor(ZMeaning stated, double[] z, Survey survey, Findings findings) {
    double legs = stated.domain().equals(Optional.of(ZMeaning.Domain.ONE_WAY_TIME)) ? 2 : 1;
    ToDoubleFunction<ZConversion> factor = conversion -> legs * conversion.factorTo(survey.unit());
    ToLongFunction<ZConversion> inside =
        conversion -> inside(z, factor.applyAsDouble(conversion), survey.sampling());
    List<ZConversion> possible = possible(stated, new Median().evaluate(z), survey.unit());

    List<ZConversion> fitting = fitting(possible, inside);
    fitting.get(0).report(stated, fitting, survey.unit(), findings);
    return factor.applyAsDouble(fitting.get(0));
  }

  /** The conversions that put at least half as many values on the axis as the best does. */
  private static List<ZConversion> fitting(
      List<ZConversion> possible, ToLongFunction<ZConversion> inside) {
    if (possible.size() == 1) {
      return possible;
    }
    long most = possible.stream().mapToLong(inside).max().orElseThrow();
    return possible.stream()
        .filter(conversion -> 2 * inside.applyAsLong(conversion) >= most)
        .toList();
  }

  /** Whether a value lies on an axis, give or take the rounding of a conversion. */
  static boolean isOn(Sampling axis, double z) {
    return z >= axis.start() - 1e-6 && z <= axis.end() + 1e-6;
  }

  private static long inside(double[] z, double factor, Sampling axis) {
    return DoubleStream.of(z).filter(value -> isOn(axis, factor * value)).count();
  }

  /** The conversions that agree with what is stated, the likeliest first. */
  private static List<ZConversion> possible(ZMeaning stated, double median, Unit axis) {
    boolean small = axis == Unit.MILLISECONDS && Math.abs(median) < MOST_SECONDS;
    List<Unit> units =
        stated.unit().map(List::of).orElse(small ? List.of(Unit.SECONDS, axis) : List.of(axis));
    List<ZMeaning.Positive> ways =
        stated
            .positive()
            .map(List::of)
            .orElse(
                median < 0 ? List.of(ZMeaning.Positive.values()) : List.of(ZMeaning.Positive.DOWN));
    return units.stream()
        .flatMap(unit -> ways.stream().map(way -> new ZConversion(unit, way)))
        .toList();
  }

  private double factorTo(Unit axis) {
    return (positive == ZMeaning.Positive.UP ? -1 : 1) * unit.convert(1) / axis.convert(1);
  }

  private void report(ZMeaning stated, List<ZConversion> fitting, Unit axis, Findings findings) {
    if (fitting.stream().anyMatch(rival -> rival.unit != unit)) {
      findings.add(
          PlacementCode.PLACEMENT_UNIT_GUESSED
              .warning("Z has no stated unit and is small, so it is taken as seconds.")
              .advising("%s.", JobKey.HORIZON_UNIT.use("s or ms")));
    } else if (stated.unit().isEmpty()) {
      findings.add(
          PlacementCode.PLACEMENT_UNIT_INFERRED.note(
              "Z has no stated unit, and is taken as %s%s.",
              unit, unit == axis ? " like the stacks" : ", which alone fits the stacks"));
    }
    if (fitting.stream().anyMatch(rival -> rival.positive != positive)) {
      findings.add(
          PlacementCode.PLACEMENT_SIGN_GUESSED
              .warning(
                  "Z is negative, and fits the stacks with either sign. It is taken as %s.",
                  ZMeaning.of(positive))
              .advising("%s.", JobKey.HORIZON_POSITIVE.use("up or down")));
    } else if (stated.positive().isEmpty() && positive == ZMeaning.Positive.UP) {
      findings.add(
          PlacementCode.PLACEMENT_SIGN_INFERRED.note(
              "Z is negative, so it is taken as measured upward."));
    }
  }
}
