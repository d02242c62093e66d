package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;

class RatioAttributesTest {
  private static final Reflector WEAK =
      new Reflector(new Rock(3000, 1500, 2.3), new Rock(2990, 1503, 2.29));

  private static float value(Attribute attribute, Reflector reflector, List<AngleStack> stacks) {
    return RockSets.exact(reflector, stacks)
        .compute(attribute, attribute.descriptor().defaults())[0][0];
  }

  @Test
  void jAt45DegreesOfModel11IsThatOfTheThesis() {
    Attribute j = new ImpedanceJ();
    float value =
        RockSets.exact(RockSets.all().get(10).gasTop(), RockSets.pp(45))
            .compute(j, j.descriptor().defaults().with("angle", 45))[0][0];
    assertThat(value).isCloseTo(1.0112f, within(5e-5f));
  }

  @Test
  void tIsLowerForGasInAllModelsAndNegativeInAllButFour() {
    List<Integer> positive = new ArrayList<>();
    for (RockSets.RockSet set : RockSets.all()) {
      float gas = value(new TIndicator(), set.gasTop(), RockSets.pp(30));
      assertThat(gas).isLessThan(value(new TIndicator(), set.brineTop(), RockSets.pp(30)));
      if (gas >= 0) {
        positive.add(set.model());
      }
    }
    assertThat(positive).containsExactly(8, 12, 22, 25);
  }

  @Test
  void aWeakContrastGivesTheTrueRatios() {
    assertThat(value(new LambdaRatio(), WEAK, RockSets.pp(45)) - 1.0)
        .isCloseTo(WEAK.ratio(Rock::lambda) - 1, withinPercentage(2));
    assertThat(value(new RhoRatio(), WEAK, List.of(AngleStack.ps("ps", 63.43))) - 1.0)
        .isCloseTo(1 / WEAK.ratio(Rock::rho) - 1, withinPercentage(2));
  }

  @Test
  void poissonFarNearIsThreeQuartersOfAWeakContrastAtEqualDensity() {
    // By Aki and Richards at K = 1/2, it sees Δα/α − Δβ/β, and Δσ/σ is 4/3 of that.
    Reflector reflector = new Reflector(WEAK.upper(), new Rock(2990, 1503, 2.3));
    Attribute poisson = new PoissonFarNear();
    assertThat(
            RockSets.exact(reflector, RockSets.pp(0, 45))
                    .compute(poisson, poisson.descriptor().defaults().with("near", 0))[0][0]
                - 1.0)
        .isCloseTo(0.75 * (reflector.ratio(Rock::poisson) - 1), withinPercentage(2));
  }

  @Test
  void rhoRatioExtrapolatesAlongThePsModel() {
    List<AngleStack> stacks =
        List.of(AngleStack.of("a", WaveMode.PS, 20, 30), AngleStack.ps("b", 50));
    assertThat(value(new RhoRatio(), WEAK, stacks) - 1.0)
        .isCloseTo(1 / WEAK.ratio(Rock::rho) - 1, withinPercentage(3));
  }

  @Test
  void rhoRatioNeverFallsBackToPp() {
    Attribute rho = new RhoRatio();
    assertThat(
            rho.availability(RockSets.pp(12, 63.43), rho.descriptor().defaults())
                .reason()
                .orElseThrow())
        .contains("needs a PS stack", "PP 12°");
  }

  @Test
  void aCoefficientOfOneOrMoreIsUndefined() {
    Attribute j = new ImpedanceJ();
    MemoryHost host =
        new MemoryHost(new Sampling(0, 4, 4))
            .add(AngleStack.pp("mid", 30).withScale(-0.5), 2, -2, 7, 1);
    assertThat(host.compute(j, j.descriptor().defaults())[0])
        .isEqualTo(new float[] {Float.NaN, Float.NaN, Float.NaN, 3});
  }

  @Test
  void farAndNearMustDiffer() {
    Attribute poisson = new PoissonFarNear();
    Settings settings = poisson.descriptor().defaults();
    assertThat(
            poisson
                .availability(RockSets.pp(5, 45), settings.with("near", 50))
                .reason()
                .orElseThrow())
        .contains("'near'", "'far'");
    assertThat(
            poisson.availability(RockSets.pp(44), settings.with("near", 43)).reason().orElseThrow())
        .contains("same stack");
  }
}
