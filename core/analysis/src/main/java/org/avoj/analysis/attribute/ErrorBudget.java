package org.avoj.analysis.attribute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.avoj.api.AngleStack;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.survey.horizon.Surface;

/**
 * The parts of an attribute's error at its typical strong reflector: the medians over the strongest
 * tenth of the peaks and troughs of a few traces. Only those above the neutral value count, since a
 * ratio's error is far smaller on the other side. With horizons, only those near one count.
 *
 * @param reflectors how many the medians are taken over
 * @param parts those of {@link #PARTS} that the attribute declares, in the value's unit
 */
public record ErrorBudget(
    AttributeInstance instance,
    int reflectors,
    double value,
    double total,
    Map<Quantity, Double> parts) {
  public static final List<Quantity> PARTS =
      List.of(Quantity.NOISE_ERROR, Quantity.SCALE_ERROR, Quantity.VPVS_ERROR);

  private static final double STRONG_SHARE = 0.1;

  /** How far from a horizon a reflector counts, in the unit of the vertical axis. */
  private static final double REACH = 100;

  /** The outputs at one peak or trough: the value, the total error, then the parts. */
  private record Peak(double strength, List<Float> outputs) {}

  /**
   * A budget for each attribute that computes its total error, and has any reflector to show it at.
   */
  public static List<ErrorBudget> of(Calculation calculation, List<Surface> horizons) {
    return calculation.instances().stream()
        .flatMap(instance -> of(calculation, instance, horizons).stream())
        .toList();
  }

  /** The share of the variance that comes from one of its parts. */
  public double share(Quantity part) {
    double size = parts.getOrDefault(part, 0.0);
    return size == 0
        ? 0
        : size * size / parts.values().stream().mapToDouble(one -> one * one).sum();
  }

  private static Optional<ErrorBudget> of(
      Calculation calculation, AttributeInstance instance, List<Surface> horizons) {
    Descriptor descriptor = instance.descriptor();
    Optional<Output> value =
        descriptor.outputs().stream()
            .filter(output -> output.name().equals(Output.VALUE))
            .findFirst();
    Optional<Output> total =
        descriptor.outputFor(Quantity.TOTAL_ERROR).filter(instance.settings().outputs()::contains);
    if (value.isEmpty() || total.isEmpty()) {
      return Optional.empty();
    }
    List<Quantity> declared =
        PARTS.stream().filter(part -> descriptor.outputFor(part).isPresent()).toList();
    List<String> outputs =
        Stream.concat(Stream.of(value, total), declared.stream().map(descriptor::outputFor))
            .flatMap(Optional::stream)
            .map(Output::name)
            .toList();
    AttributeInstance withParts =
        AttributeInstance.of(
            instance.name(),
            instance.attribute(),
            instance.settings().withOutputs(outputs),
            calculation.prepared().stacks());
    List<Peak> peaks =
        peaks(calculation, withParts, horizons).stream()
            .filter(
                peak ->
                    peak.outputs().get(0) > value.get().neutral()
                        && Float.isFinite(peak.outputs().get(1)))
            .sorted(Comparator.comparingDouble(Peak::strength).reversed())
            .toList();
    List<Peak> strong = peaks.subList(0, (int) Math.ceil(STRONG_SHARE * peaks.size()));
    if (strong.isEmpty()) {
      return Optional.empty();
    }
    Map<Quantity, Double> parts = new LinkedHashMap<>();
    declared.forEach(part -> parts.put(part, median(strong, 2 + declared.indexOf(part))));
    return Optional.of(
        new ErrorBudget(instance, strong.size(), median(strong, 0), median(strong, 1), parts));
  }

  private static List<Peak> peaks(
      Calculation calculation, AttributeInstance instance, List<Surface> horizons) {
    Calculator calculator = new Calculator(calculation.prepared(), List.of(instance));
    Selection selection = calculation.selection();
    List<Peak> peaks = new ArrayList<>();
    SpotCheck.visit(
        calculation,
        (position, traces) -> {
          float[][] outputs =
              calculator.compute(position, traces, selection.from(), selection.to());
          IntToDoubleFunction strength =
              i -> strength(traces, i, instance, calculation.prepared().stacks());
          IntStream.range(selection.from(), selection.to())
              .filter(i -> isNear(horizons, position, calculation.survey().sampling().at(i)))
              .filter(
                  i ->
                      strength.applyAsDouble(i) > strength.applyAsDouble(i - 1)
                          && strength.applyAsDouble(i) >= strength.applyAsDouble(i + 1))
              .forEach(
                  i ->
                      peaks.add(
                          new Peak(
                              strength.applyAsDouble(i),
                              Stream.of(outputs).map(output -> output[i]).toList())));
        });
    return peaks;
  }

  private static boolean isNear(List<Surface> horizons, Position position, double time) {
    return horizons.isEmpty()
        || horizons.stream().anyMatch(horizon -> Math.abs(horizon.at(position) - time) <= REACH);
  }

  /** The mean size of the live scaled stacks, which is 0 beyond the trace. */
  private static double strength(
      float[][] traces, int sample, AttributeInstance instance, List<AngleStack> stacks) {
    return instance.availability().stacksRead().stream()
        .filter(s -> sample >= 0 && sample < traces[s].length)
        .mapToDouble(s -> Math.abs(traces[s][sample] * stacks.get(s).scale()))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private static double median(List<Peak> peaks, int output) {
    return new Median()
        .evaluate(peaks.stream().mapToDouble(peak -> peak.outputs().get(output)).toArray());
  }
}
