package org.avoj.analysis.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.physics.Rock;
import org.avoj.survey.volume.MapPoint;
import org.junit.jupiter.api.Test;

class EarthTest {
  private static final MapPoint CREST = new MapPoint(-100, 0);

  private final Earth earth = new Earth(7);

  @Test
  void gasFollowsGassmann() {
    // From the dry frame, by the equation's usual form, in Python. Brine has 2.6975 GPa and
    // 1.0058 g/cm³, and gas 0.0547 and 0.1767.
    Rock gas = Facies.sand(3000, 0.28, 30).withGas().rock();
    assertThat(gas.vp()).isCloseTo(2674.6, within(0.1));
    assertThat(gas.vs()).isCloseTo(1627.1, within(0.1));
    assertThat(gas.rho()).isCloseTo(2.0039, within(1e-4));
  }

  @Test
  void aWellMeetsGasOnlyAboveTheContact() {
    for (double x : new double[] {-100, 450, 1400}) {
      ModelledWell hole = ModelledWell.drill(earth, new MapPoint(x, 0), 0, 0, 2200);
      assertThat(
              hole.stations()
                  .subList(
                      hole.stations().indexOf(hole.top(earth)),
                      hole.stations().indexOf(hole.base(earth))))
          .isNotEmpty()
          .allMatch(at -> (at.facies().rock().rho() < 2.1) == (at.time() < Earth.CONTACT));
    }
  }

  @Test
  void aStackHasItsNoiseAndItsMute() {
    Sampling sampling = new Sampling(3000, 4, 2000);
    AngleStack stack = AngleStack.pp("far", 36);
    float[] belowTheLayers =
        new StackSynthesizer(
                earth, stack, new StackSynthesizer.Flaws(-500, 25, 30, 0.02, 0), sampling, 1)
            .trace(CREST);
    double power =
        IntStream.range(0, 2000)
            .mapToDouble(i -> belowTheLayers[i] * belowTheLayers[i])
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(power)).isCloseTo(10, within(1.0));

    Sampling around = new Sampling(earth.top(CREST) - 102, 4, 2);
    float[] edge =
        new StackSynthesizer(
                earth, stack, new StackSynthesizer.Flaws(1, 25, 0, 0.02, 100), around, 1)
            .trace(CREST);
    assertThat(edge[0]).isZero();
    assertThat(edge[1]).isNotZero();
  }
}
