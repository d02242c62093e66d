package org.avoj.analysis.fluid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.FluidModel;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.signal.Correlation;
import org.avoj.signal.Range;

/**
 * How well a survey tells fluids apart at a reservoir's top, learnt from pseudo-wells.
 *
 * @param model what the attribute of the probability needs
 * @param ranking each of the five that can run, in both forms, from the best at finding gas
 */
public record FluidDiscrimination(FluidModel model, List<Ranked> ranking) {
  /** The thickness of the beds that are compared, in ms. */
  public static final double BEDS = 12;

  /** These leave an error of about 0.015 in a separation. */
  private static final int WELLS = 500;

  private static final long SEED = 1992;

  private static final List<Quantity> FIVE =
      List.of(
          Quantity.IMPEDANCE_RATIO,
          Quantity.IMPEDANCE_DROP,
          Quantity.LAMBDA_RATIO,
          Quantity.DENSITY_RATIO,
          Quantity.POISSON_RATIO);

  /**
   * One attribute as an indicator of gas.
   *
   * @param isBetweenBeds whether it is read between beds, or at samples
   * @param separation the chance that a gas case lies on the gas side of a brine case
   */
  public record Ranked(Descriptor attribute, boolean isBetweenBeds, double separation) {}

  /** What each well's top reads: the logarithms of the two ratios of a {@link FluidModel}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Readings(double[] impedance, double[] poisson) {
    FluidModel.Response response(double separation) {
      return new FluidModel.Response(
          StatUtils.mean(impedance),
          StatUtils.mean(poisson),
          Math.sqrt(StatUtils.variance(impedance)),
          Math.sqrt(StatUtils.variance(poisson)),
          new Range(-0.999, 0.999).clamp(Correlation.pearson(impedance, poisson)),
          separation);
    }

    double[] logOdds(FluidModel.Response fluid, FluidModel.Response brine) {
      return IntStream.range(0, impedance.length)
          .mapToDouble(
              w ->
                  fluid.logDensity(impedance[w], poisson[w])
                      - brine.logDensity(impedance[w], poisson[w]))
          .toArray();
    }
  }

  /** The result is the same on every call. */
  public static FluidDiscrimination of(FluidLogs logs, FluidSurvey untaught, Catalog catalog) {
    TimedRocks rocks = TimedRocks.of(logs);
    int angles = untaught.stacks().size();
    // The fluids widen the prior, and so change the filters through which they are seen.
    FluidSurvey survey = untaught.with(new FluidModel(rocks.gasEffect(), BEDS, angles, Map.of()));
    PseudoWells wells =
        new PseudoWells(rocks, WELLS, survey.allowance().vpSpread(), new Random(SEED));
    // Each fluid gets the same noise, so that none is favoured by chance.
    Map<PoreFluid, SimulatedStacks> stacks =
        Stream.of(PoreFluid.values())
            .parallel()
            .collect(
                Collectors.toMap(
                    fluid -> fluid,
                    fluid -> new SimulatedStacks(survey, wells, fluid, new Random(SEED + 1))));
    SimulatedStacks wet = requireNonNull(stacks.get(PoreFluid.BRINE));
    Readings ofBrine = readings(wet, catalog);
    FluidModel.Response brine = ofBrine.response(0.5);
    Map<String, FluidModel.Response> responses = new HashMap<>(Map.of(FluidModel.BRINE, brine));
    for (PoreFluid fluid : List.of(PoreFluid.OIL, PoreFluid.GAS)) {
      Readings own = readings(requireNonNull(stacks.get(fluid)), catalog);
      FluidModel.Response fitted = own.response(0.5);
      responses.put(
          fluid.id(),
          own.response(chanceAbove(own.logOdds(fitted, brine), ofBrine.logOdds(fitted, brine))));
    }
    return new FluidDiscrimination(
        new FluidModel(rocks.gasEffect(), BEDS, angles, responses),
        ranking(wet, requireNonNull(stacks.get(PoreFluid.GAS)), rocks, catalog));
  }

  /** The chance that a case with a fluid looks more like that fluid than a case with brine does. */
  public double separation(PoreFluid fluid) {
    return requireNonNull(model.responses().get(fluid.id())).separation();
  }

  public boolean canTell(PoreFluid fluid) {
    return separation(fluid) >= FluidModel.LEAST_SEPARATION;
  }

  /** The area under the ROC curve. An undefined value counts as a tie. */
  static double chanceAbove(double[] values, double[] others) {
    return DoubleStream.of(values)
            .map(
                value ->
                    DoubleStream.of(others)
                        .map(other -> value > other ? 1 : value < other ? 0 : 0.5)
                        .sum())
            .sum()
        / ((double) values.length * others.length);
  }

  private static Readings readings(SimulatedStacks stacks, Catalog catalog) {
    Attribute j = catalog.estimating(Quantity.IMPEDANCE_RATIO).orElseThrow();
    Attribute poisson = catalog.estimating(Quantity.POISSON_RATIO).orElseThrow();
    double[] impedances =
        stacks
            .atTops(j, betweenBeds(j.descriptor().defaults().with(Quantity.ANGLE, 0)))
            .orElseThrow();
    double[] poissons =
        stacks.atTops(poisson, betweenBeds(poisson.descriptor().defaults())).orElseThrow();
    int[] defined =
        IntStream.range(0, impedances.length)
            .filter(w -> impedances[w] > 0 && poissons[w] > 0)
            .toArray();
    return new Readings(
        IntStream.of(defined).mapToDouble(w -> Math.log(impedances[w])).toArray(),
        IntStream.of(defined).mapToDouble(w -> Math.log(poissons[w])).toArray());
  }

  private static List<Ranked> ranking(
      SimulatedStacks wet, SimulatedStacks gas, TimedRocks rocks, Catalog catalog) {
    List<Ranked> ranking = new ArrayList<>();
    for (Quantity quantity : FIVE) {
      Attribute attribute = catalog.estimating(quantity).orElseThrow();
      Settings plain = attribute.descriptor().defaults().with(Quantity.VPVS, rocks.vpvs());
      for (Settings settings : List.of(plain, betweenBeds(plain))) {
        gas.atTops(attribute, settings)
            .flatMap(
                ofGas ->
                    wet.atTops(attribute, settings).map(ofBrine -> chanceAbove(ofGas, ofBrine)))
            .ifPresent(
                chance ->
                    ranking.add(
                        new Ranked(
                            attribute.descriptor(),
                            !settings.equals(plain),
                            Math.max(chance, 1 - chance))));
      }
    }
    ranking.sort(Comparator.comparingDouble(Ranked::separation).reversed());
    return ranking;
  }

  private static Settings betweenBeds(Settings settings) {
    return settings.with(Quantity.BED_THICKNESS, BEDS);
  }
}
