package org.avoj.analysis.well;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.analysis.model.IdealSurvey;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Descriptor;
import org.avoj.physics.Reflector;
import org.avoj.signal.Correlation;

/**
 * How well one attribute predicts a log's true ratios.
 *
 * @param angle the farthest angle that the attribute prescribes
 * @param byAngle the correlation at each whole degree from 0, with data from that angle instead
 */
public record Agreement(
    Descriptor descriptor,
    double angle,
    double correlation,
    double medianError,
    List<Double> byAngle,
    List<Double> truths,
    List<Double> estimates) {
  private static final int MAX_ANGLE = 80;

  /** Runs the attribute's own kernel along a trace whose samples are the interfaces. */
  static Agreement measure(
      Attribute attribute, TrueRatio ratio, List<Reflector> reflectors, double vpvs) {
    IdealSurvey survey = new IdealSurvey(reflectors, vpvs);
    List<AngleStack> stacks = survey.stacksFor(attribute.descriptor());
    AngleStack far = stacks.get(stacks.size() - 1);
    DoubleFunction<double[]> estimatesAt =
        angle ->
            survey.values(
                attribute,
                ratio.outputOf(attribute),
                stack ->
                    stack.equals(far) ? AngleStack.of("far", far.mode(), angle, angle) : stack);
    double[] truths = reflectors.stream().mapToDouble(ratio::of).toArray();
    double[] estimates = estimatesAt.apply(far.angle());
    return new Agreement(
        attribute.descriptor(),
        far.angle(),
        Correlation.pearson(truths, estimates),
        medianRelativeError(truths, estimates),
        IntStream.rangeClosed(0, MAX_ANGLE)
            .mapToObj(angle -> Correlation.pearson(truths, estimatesAt.apply(angle)))
            .toList(),
        DoubleStream.of(truths).boxed().toList(),
        DoubleStream.of(estimates).boxed().toList());
  }

  /** The whole degree with the highest correlation. */
  public int bestAngle() {
    return IntStream.range(0, byAngle.size())
        .filter(a -> !byAngle.get(a).isNaN())
        .boxed()
        .max(Comparator.comparingDouble(byAngle::get))
        .orElse(0);
  }

  public double bestCorrelation() {
    return byAngle.get(bestAngle());
  }

  private static double medianRelativeError(double[] truths, double[] estimates) {
    return StatUtils.percentile(
        IntStream.range(0, truths.length)
            .mapToDouble(i -> Math.abs(estimates[i] / truths[i] - 1))
            .filter(Double::isFinite)
            .toArray(),
        50);
  }
}
