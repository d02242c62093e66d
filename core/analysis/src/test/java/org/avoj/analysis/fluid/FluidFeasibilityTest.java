package org.avoj.analysis.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.fluid.FluidDiscrimination.Ranked;
import org.avoj.analysis.fluid.WedgeResponse.Reading;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.FluidModel;
import org.avoj.api.Quantity;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Zoeppritz;
import org.junit.jupiter.api.Test;

/** Follows J at 30°, at single samples, from the one stack that has that angle. */
class FluidFeasibilityTest {
  private static final Catalog CATALOG = Catalog.load();
  private static final SandAndShale WELL = new SandAndShale(SandAndShale.SOFT, 45, new Random(1));
  private static final Ranked J =
      new Ranked(
          CATALOG.estimating(Quantity.IMPEDANCE_RATIO).orElseThrow().descriptor(), false, 0.9);
  private static final FluidFeasibility QUIET = feasibility(3, 0.9);

  private static FluidFeasibility feasibility(double signalToNoise, double separation) {
    FluidModel.Response response = new FluidModel.Response(0, 0, 1, 1, 0, separation);
    FluidModel model =
        new FluidModel(List.of(0.0, 0.0, 0.0), 12, 1, Map.of("brine", response, "gas", response));
    return FluidFeasibility.of(
        WELL,
        FluidSurvey.planned(List.of(AngleStack.pp("", 30)), 30, signalToNoise, WELL),
        new FluidDiscrimination(model, List.of(J)),
        CATALOG);
  }

  @Test
  void theWedgeGivesTheJOfTheExactCoefficientsOfItsTopAndBase() {
    for (PoreFluid fluid : PoreFluid.values()) {
      Reflector top = QUIET.with(fluid).top();
      double upper = Zoeppritz.pp(top, 30).real();
      double lower = Zoeppritz.pp(new Reflector(top.lower(), top.upper()), 30).real();
      for (Reading reading : QUIET.best().with(fluid)) {
        double r = upper + lower * new Ricker(30).at(2000 * reading.thickness() / top.lower().vp());
        assertThat(reading.value()).isCloseTo((1 - r) / (1 + r), within(0.004));
      }
      assertThat(QUIET.best().with(fluid).get(30).value())
          .isCloseTo((1 - upper) / (1 + upper), within(0.002));
    }
  }

  @Test
  void theBandOfJIsTwiceTheNoiseOfASmallCoefficient() {
    double rms = QUIET.survey().stacks().get(0).noise().orElseThrow().rms();
    assertThat(QUIET.best().with(PoreFluid.BRINE).get(20).noise())
        .isCloseTo(2 * rms, withinPercentage(25));
  }

  @Test
  void moreNoiseNeedsMoreSandUntilNoneIsEnough() {
    assertThat(feasibility(1.2, 0.9).leastThickness(PoreFluid.GAS).orElseThrow())
        .isGreaterThan(QUIET.leastThickness(PoreFluid.GAS).orElseThrow());
    assertThat(feasibility(0.3, 0.9).leastThickness(PoreFluid.GAS)).isEmpty();
  }

  @Test
  void noThicknessIsGivenWhereTheSeparationIsTooLow() {
    FluidFeasibility poor = feasibility(3, 0.74);
    assertThat(poor.best().leastThickness(PoreFluid.GAS)).isPresent();
    assertThat(poor.leastThickness(PoreFluid.GAS)).isEmpty();
  }

  @Test
  void noThicknessIsGivenWhereTheBestAttributeAloneCannotTell() {
    WedgeResponse weak =
        new WedgeResponse(new Ranked(J.attribute(), false, 0.7), QUIET.best().readings());
    FluidFeasibility jointly =
        new FluidFeasibility(
            WELL, QUIET.survey(), QUIET.discrimination(), 2, QUIET.cases(), List.of(weak));
    assertThat(jointly.leastThickness(PoreFluid.GAS)).isEmpty();
  }

  @Test
  void theLeastThicknessIsWhereTheBandsPartForTheLastTime() {
    assertThat(wedge(0, 3, 1, 5, 5).leastThickness(PoreFluid.GAS)).hasValue(23);
    assertThat(wedge(0, 3, Double.NaN, 5, 5).leastThickness(PoreFluid.GAS)).hasValue(30);
    assertThat(wedge(0, 3, 5, 5, 1).leastThickness(PoreFluid.GAS)).isEmpty();
  }

  @Test
  void gasDelaysTheBaseAndGivesATroughAtTheTopOfASoftSand() {
    FluidFeasibility.Case gas = QUIET.with(PoreFluid.GAS);
    double twoWay =
        gas.log().samples().stream()
            .filter(sample -> WELL.reservoir().contains(sample.depth()))
            .mapToDouble(sample -> 1000 / sample.vp())
            .sum();
    FluidSynthetic synthetic = gas.synthetic();
    assertThat(synthetic.base()).isCloseTo(twoWay, within(2.5));
    List<Double> trace = synthetic.traces().get(0);
    double trough = Collections.min(trace);
    assertThat(synthetic.times().at(trace.indexOf(trough))).isCloseTo(0, within(4.0));
    assertThat(trough).isCloseTo(gas.amplitude(30), withinPercentage(40));
  }

  @Test
  void aTenthOfGasDoesMostToVpButATenthToDensity() {
    List<FluidFeasibility.Saturated> rocks = QUIET.with(PoreFluid.GAS).bySaturation();
    var wet = rocks.get(0).rock();
    var little = rocks.stream().filter(r -> r.saturation() == 0.1).findAny().orElseThrow().rock();
    var full = rocks.get(rocks.size() - 1).rock();
    assertThat((wet.vp() - little.vp()) / (wet.vp() - full.vp())).isGreaterThan(0.8);
    assertThat((wet.rho() - little.rho()) / (wet.rho() - full.rho())).isCloseTo(0.1, within(0.01));
  }

  /** Gas reads these values every 10 m and brine reads 0, each with a noise of 1. */
  private static WedgeResponse wedge(double... gas) {
    return new WedgeResponse(
        J, Map.of(PoreFluid.GAS, readings(gas), PoreFluid.BRINE, readings(new double[gas.length])));
  }

  private static List<Reading> readings(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(k -> new Reading(10.0 * k, values[k], 1))
        .toList();
  }
}
