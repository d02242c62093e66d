package org.avoj.analysis.layer;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.model.LoggedProperty;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.Output;
import org.avoj.signal.Range;

/**
 * What the seismic adds to the background, for an attribute that estimates properties of layers.
 *
 * @param band in Hz, in which the wells are matched
 * @param properties those that the run writes
 */
public record LayerStudy(
    AttributeInstance instance,
    Range band,
    List<Property> properties,
    Optional<Crossplot> crossplot) {
  /** In Hz. Below it the trend still holds some of the log. */
  private static final double ABOVE_TREND = 8;

  /** The band of an attribute that names none. */
  private static final Range USUAL_BAND = new Range(ABOVE_TREND, 60);

  /**
   * One output.
   *
   * @param explained the share of its variance that the stacks explain, as the attribute has it
   * @param band where they explain half or more, in Hz
   */
  public record Property(
      Output output, Optional<Double> explained, Optional<Range> band, List<WellMatch> matches) {}

  /** A study of each attribute that writes such a property. */
  public static List<LayerStudy> of(Calculation calculation) {
    return calculation.prepared().background().stream()
        .flatMap(
            rocks ->
                calculation.instances().stream()
                    .filter(LayerStudy::concerns)
                    .map(instance -> of(calculation, instance, rocks)))
        .toList();
  }

  /** Whether an attribute writes a property that logs can give. */
  public static boolean concerns(AttributeInstance instance) {
    return !logged(instance.settings().outputs()).isEmpty();
  }

  private static LayerStudy of(
      Calculation calculation, AttributeInstance instance, RockBackground rocks) {
    List<Output> all = logged(instance.descriptor().outputs());
    AttributeInstance whole =
        AttributeInstance.of(
            instance.name(),
            instance.attribute(),
            instance.settings().withOutputs(all.stream().map(Output::name).toList()),
            calculation.prepared().stacks());
    List<WellTrace> wells =
        calculation.prepared().scales().control().wells().stream()
            .map(well -> WellTrace.of(calculation, whole, rocks, well))
            .toList();
    Range band =
        all.stream()
            .flatMap(output -> bandOf(whole, output).stream())
            .reduce(Range::span)
            .filter(widest -> widest.to() > 2 * Math.max(ABOVE_TREND, widest.from()))
            .map(
                widest ->
                    new Range(
                        Math.rint(Math.max(ABOVE_TREND, widest.from())), Math.rint(widest.to())))
            .orElse(USUAL_BAND);
    List<Property> properties =
        logged(instance.settings().outputs()).stream()
            .map(
                output ->
                    new Property(
                        output,
                        diagnostic(instance, output, Output.EXPLAINED_SUFFIX).stream().findFirst(),
                        bandOf(instance, output),
                        wells.stream().flatMap(well -> well.match(output, band).stream()).toList()))
            .toList();
    return new LayerStudy(instance, band, properties, Crossplot.of(calculation, whole, wells));
  }

  private static List<Output> logged(List<Output> outputs) {
    return outputs.stream().filter(output -> LoggedProperty.behind(output).isPresent()).toList();
  }

  private static Optional<Range> bandOf(AttributeInstance instance, Output output) {
    return Optional.of(diagnostic(instance, output, Output.BAND_SUFFIX))
        .filter(ends -> ends.size() == 2)
        .map(ends -> new Range(ends.get(0), ends.get(1)));
  }

  private static List<Double> diagnostic(AttributeInstance instance, Output output, String suffix) {
    return instance.availability().diagnostics().getOrDefault(output.name() + suffix, List.of());
  }
}
