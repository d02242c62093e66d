package org.avoj.analysis.layer;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.model.LoggedProperty;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.AngleStack;
import org.avoj.api.Kernels;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellInTime;

/** An attribute's properties along a well, and the background there, on the axis of the results. */
final class WellTrace {
  private final WellInTime well;
  private final boolean isBlind;
  private final AttributeInstance instance;
  private final Sampling axis;
  private final double[][] estimates;
  private final Map<Elastic, double[]> background = new EnumMap<>(Elastic.class);

  /** All outputs of the attribute must be {@linkplain LoggedProperty#behind logged}. */
  private WellTrace(
      Calculation calculation,
      AttributeInstance instance,
      RockBackground rocks,
      WellInTime well,
      boolean isBlind) {
    this.well = well;
    this.isBlind = isBlind;
    this.instance = instance;
    Selection selection = calculation.selection();
    axis = selection.sampling();
    estimates =
        instance.settings().outputs().stream().map(output -> blank()).toArray(double[][]::new);
    Stream.of(Elastic.values()).forEach(property -> background.put(property, blank()));
    PreparedSurvey prepared = calculation.prepared().over(rocks);
    SurveyReader reader = prepared.newReader();
    Calculator calculator = new Calculator(prepared, List.of(instance));
    float[] rock = new float[axis.count()];
    samplesByTrace(calculation.survey())
        .forEach(
            (position, samples) -> {
              float[][] computed =
                  calculator.compute(
                      position, reader.read(position), selection.from(), selection.to());
              for (int output = 0; output < computed.length; output++) {
                for (int i : samples) {
                  estimates[output][i] = computed[output][selection.from() + i];
                }
              }
              for (Elastic property : Elastic.values()) {
                rocks.field(property).read(position, axis, rock);
                samples.forEach(i -> backgroundOf(property)[i] = rock[i]);
              }
            });
  }

  /** Blind, if the other wells give a trend with which the attribute can run. */
  static WellTrace of(
      Calculation calculation, AttributeInstance instance, RockBackground rocks, WellInTime well) {
    List<AngleStack> stacks = calculation.prepared().stacks();
    Optional<RockBackground> others = rocks.without(well);
    Optional<Settings> blind =
        others
            .map(rest -> instance.settings().withTrend(rest.trend()))
            .filter(
                settings ->
                    Kernels.availability(instance.attribute(), stacks, settings).isAvailable());
    return blind.isPresent()
        ? new WellTrace(
            calculation,
            AttributeInstance.of(instance.name(), instance.attribute(), blind.get(), stacks),
            others.orElseThrow(),
            well,
            true)
        : new WellTrace(calculation, instance, rocks, well, false);
  }

  double[] estimate(Output output) {
    return estimates[instance.settings().outputs().indexOf(output)];
  }

  double[] log(Output output) {
    return LoggedProperty.behind(output).orElseThrow().along(well, axis);
  }

  Optional<WellMatch> match(Output output, Range band) {
    double[] estimate =
        instance.isRelative() ? estimate(output) : lessBackground(estimate(output), output);
    return WellMatch.of(
        well.name(), isBlind, estimate, lessBackground(log(output), output), axis.step(), band);
  }

  private double[] lessBackground(double[] values, Output output) {
    LoggedProperty property = LoggedProperty.behind(output).orElseThrow();
    return IntStream.range(0, values.length)
        .mapToDouble(
            i ->
                values[i]
                    - property.of(
                        backgroundOf(Elastic.VP)[i],
                        backgroundOf(Elastic.VS)[i],
                        backgroundOf(Elastic.DENSITY)[i]))
        .toArray();
  }

  private double[] backgroundOf(Elastic property) {
    return Objects.requireNonNull(background.get(property));
  }

  /** The traces that the logged hole passes through, each with its samples. */
  private Map<Position, List<Integer>> samplesByTrace(Survey survey) {
    Range logged = new Range(well.sampling().start(), well.sampling().end());
    return IntStream.range(0, axis.count())
        .filter(i -> logged.contains(axis.at(i)))
        .filter(
            i -> survey.master().index().find(well.positionAt(axis.at(i))) != TraceBlock.MISSING)
        .boxed()
        .collect(Collectors.groupingBy(i -> well.positionAt(axis.at(i))));
  }

  private double[] blank() {
    double[] values = new double[axis.count()];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
