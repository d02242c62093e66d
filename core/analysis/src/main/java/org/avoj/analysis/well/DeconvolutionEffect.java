package org.avoj.analysis.well;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Wavelet;
import org.avoj.signal.tie.Band;

/**
 * Whether deconvolution improves the match with the logs. Before and after are compared with one
 * truth in one band, that in which the PP stacks have signal, since a wider band alone would change
 * a correlation.
 *
 * @param attributes those that could be compared both before and after
 */
public record DeconvolutionEffect(List<Change> attributes, List<AtWell> wells) {
  /** A smaller gain in the mean correlation is not worth a change to the data. */
  private static final double LEAST_GAIN = 0.01;

  /** A smaller change in one attribute's correlation is not worth a word. */
  private static final double NOTABLE = 0.02;

  /** A well that loses this much is harmed by more than the scatter of a short log. */
  private static final double CLEAR_LOSS = 0.05;

  /** What the attributes' correlations at a well gain on average. */
  public record AtWell(String name, double gain) {}

  /** An attribute's correlation with the logs, as a mean over the wells. */
  public record Change(Descriptor attribute, double before, double after) {}

  /** Deconvolves each trial's seismic with that trial's wavelets, so a blind one stays blind. */
  static DeconvolutionEffect of(List<TieCheck.Trial> trials, Catalog catalog) {
    List<List<Change>> byTrial = trials.stream().map(trial -> changes(trial, catalog)).toList();
    Map<String, List<Change>> byAttribute =
        byTrial.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    change -> change.attribute().id(), LinkedHashMap::new, Collectors.toList()));
    return new DeconvolutionEffect(
        byAttribute.values().stream()
            .map(
                wells ->
                    new Change(
                        wells.get(0).attribute(),
                        mean(wells, Change::before),
                        mean(wells, Change::after)))
            .toList(),
        IntStream.range(0, trials.size())
            .mapToObj(t -> new AtWell(trials.get(t).well().name(), gain(byTrial.get(t))))
            .toList());
  }

  /** Whether the attributes match better on average, and clearly worse at no well. */
  public boolean helps() {
    return helpsOnAverage() && harmedWells().isEmpty();
  }

  public boolean helpsOnAverage() {
    return gain(attributes) >= LEAST_GAIN;
  }

  /** The wells that match clearly worse afterwards, whatever the others do. */
  public List<AtWell> harmedWells() {
    return wells.stream().filter(well -> well.gain() <= -CLEAR_LOSS).toList();
  }

  /** Those that match notably worse afterwards, whatever the others do. */
  public List<Change> worsened() {
    return attributes.stream()
        .filter(change -> change.before() - change.after() >= NOTABLE)
        .toList();
  }

  /** Those that match notably better. */
  public List<Change> improved() {
    return attributes.stream()
        .filter(change -> change.after() - change.before() >= NOTABLE)
        .toList();
  }

  private static List<Change> changes(TieCheck.Trial trial, Catalog catalog) {
    AttributeCheck.Seismic deconvolved = trial.seismic().deconvolved();
    Optional<Wavelet> pulse = Optional.of(pulseOf(deconvolved.stacks()));
    List<Comparison> afterwards =
        AttributeCheck.of(deconvolved, trial.well(), catalog, pulse).comparisons();
    return AttributeCheck.of(trial.seismic(), trial.well(), catalog, pulse).comparisons().stream()
        .flatMap(
            before ->
                afterwards.stream()
                    .filter(after -> after.attribute().id().equals(before.attribute().id()))
                    .map(
                        after ->
                            new Change(
                                before.attribute(), before.correlation(), after.correlation())))
        .toList();
  }

  /** Deconvolved stacks of a mode are alike, so one stands for all. */
  private static Wavelet pulseOf(List<AngleStack> deconvolved) {
    AngleStack main = Collections.min(deconvolved, Comparator.comparing(AngleStack::mode));
    return Band.of(List.of(main), new double[] {1}).pulse();
  }

  private static double gain(List<Change> changes) {
    return mean(changes, change -> change.after() - change.before());
  }

  private static double mean(List<Change> changes, ToDoubleFunction<Change> figure) {
    return changes.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
