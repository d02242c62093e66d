package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.avoj.analysis.fluid.FluidDiscrimination.Ranked;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.VtiMedium;
import org.avoj.survey.well.WellLog;

/**
 * Whether a survey would show a hydrocarbon in one reservoir, and what it would look like.
 *
 * @param vpvs the background Vp/Vs that the attributes were given
 * @param wedges each of the five that can run, in its better form, from the best at finding gas
 */
public record FluidFeasibility(
    FluidLogs logs,
    FluidSurvey survey,
    FluidDiscrimination discrimination,
    double vpvs,
    Map<PoreFluid, Case> cases,
    List<WedgeResponse> wedges) {
  /** The seal is the rock within this many ms above the reservoir. */
  public static final double SEAL_MS = TimedRocks.SEAL_MS;

  /** Close together where a little gas does most. */
  private static final List<Double> SATURATIONS =
      DoubleStream.of(0, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.45, 0.6, 0.8, 1)
          .boxed()
          .toList();

  /**
   * The well with one fluid.
   *
   * @param top the Backus averages of the seal and of the reservoir
   * @param bySaturation the reservoir as the fluid replaces brine, from none to all; empty for
   *     brine
   */
  public record Case(
      WellLog log, Reflector top, FluidSynthetic synthetic, List<Saturated> bySaturation) {
    /** The real part of the exact PP coefficient of the top, at an angle in degrees. */
    public double amplitude(double angle) {
      return Synthetic.coefficient(AngleStack.pp("", angle), top);
    }
  }

  /** The Backus average of the reservoir, with a fluid in some share of its pores. */
  public record Saturated(double saturation, Rock rock) {}

  /** The result is the same on every call. */
  public static FluidFeasibility of(
      FluidLogs logs, FluidSurvey survey, FluidDiscrimination discrimination, Catalog catalog) {
    TimedRocks rocks = TimedRocks.of(logs);
    Map<PoreFluid, Reflector> tops =
        byFluid(fluid -> new Reflector(rocks.seal(), sand(logs, fluid, logs.saturation())));
    Wedge wedge = new Wedge(survey.with(discrimination.model()), tops);
    Set<String> seen = new HashSet<>();
    double vpvs = rocks.vpvs();
    return new FluidFeasibility(
        logs,
        survey,
        discrimination,
        vpvs,
        byFluid(
            fluid ->
                new Case(
                    logs.filledWith(fluid),
                    requireNonNull(tops.get(fluid)),
                    FluidSynthetic.of(rocks, survey, fluid),
                    bySaturation(logs, fluid))),
        discrimination.ranking().stream()
            .filter(form -> seen.add(form.attribute().id()))
            .map(
                form ->
                    new WedgeResponse(
                        form, wedge.read(catalog.get(form.attribute().id()), settings(form, vpvs))))
            .toList());
  }

  public Case with(PoreFluid fluid) {
    return requireNonNull(cases.get(fluid));
  }

  /** The attribute that tells gas from brine best. */
  public WedgeResponse best() {
    return wedges.get(0);
  }

  /**
   * The metres of sand from which the best attribute shows a fluid clear of the noise. Empty also
   * where the separation is too low: the wedge is of one rock, and real ones vary.
   */
  public OptionalDouble leastThickness(PoreFluid fluid) {
    return discrimination.canTell(fluid) && best().canTellGas()
        ? best().leastThickness(fluid)
        : OptionalDouble.empty();
  }

  private static Settings settings(Ranked form, double vpvs) {
    Settings plain = form.attribute().defaults().with(Quantity.VPVS, vpvs);
    return form.isBetweenBeds()
        ? plain.with(Quantity.BED_THICKNESS, FluidDiscrimination.BEDS)
        : plain;
  }

  private static List<Saturated> bySaturation(FluidLogs logs, PoreFluid fluid) {
    return fluid == PoreFluid.BRINE
        ? List.of()
        : SATURATIONS.stream()
            .map(share -> new Saturated(share, sand(logs, fluid, share)))
            .toList();
  }

  private static Rock sand(FluidLogs logs, PoreFluid fluid, double saturation) {
    return VtiMedium.backus(
            logs.filledWith(fluid, saturation).complete().stream()
                .filter(sample -> logs.reservoir().contains(sample.depth()))
                .map(WellLog.Sample::rock)
                .toList())
        .vertical();
  }

  private static <T> Map<PoreFluid, T> byFluid(Function<PoreFluid, T> value) {
    Map<PoreFluid, T> values = new EnumMap<>(PoreFluid.class);
    for (PoreFluid fluid : PoreFluid.values()) {
      values.put(fluid, value.apply(fluid));
    }
    return values;
  }
}
