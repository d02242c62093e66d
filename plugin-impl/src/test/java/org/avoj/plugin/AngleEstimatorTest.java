package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Estimate;
import org.avoj.api.Sampling;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;

class AngleEstimatorTest {
  private static final Attribute J = new ImpedanceJ();

  private static Availability at(double target, double... angles) {
    return J.availability(RockSets.pp(angles), J.descriptor().defaults().with("angle", target));
  }

  private static double sin2(double degrees) {
    return LinearModel.sin2(Math.toRadians(degrees));
  }

  @Test
  void noiseGainsAreThoseOfTheTwoTermModel() {
    assertThat(at(45, 12, 24, 36).estimates().get(0).noiseGain()).isCloseTo(1.58, within(0.005));
    assertThat(at(45, 8, 26).estimates().get(0).noiseGain()).isCloseTo(3.30, within(0.005));
    assertThat(at(45, 10, 20).reason().orElseThrow())
        .contains("6.98", "max-noise-gain", "PP 10°", "PP 20°");
  }

  @Test
  void aStackAtTheAngleStandsAlone() {
    assertThat(at(24.005, 12, 24, 36).estimates().get(0).weights()).containsExactly(0.0, 1.0, 0.0);
  }

  @Test
  void neighboursComeBeforeACloseStack() {
    Estimate estimate = at(25, 36, 12, 24).estimates().get(0);
    assertThat(estimate.weights().get(0))
        .isCloseTo((sin2(25) - sin2(24)) / (sin2(36) - sin2(24)), within(1e-12));
    assertThat(estimate.weights().get(1)).isZero();
    assertThat(estimate.extrapolated()).isFalse();
  }

  @Test
  void aCloseStackComesBeforeExtrapolation() {
    assertThat(at(38.5, 12, 24, 36).estimates().get(0).weights()).containsExactly(0.0, 0.0, 1.0);
    assertThat(at(39, 12, 24, 36).estimates().get(0).extrapolated()).isTrue();
  }

  @Test
  void oneDistantStackOrTwoAtOneAngleGiveNothing() {
    assertThat(at(30, 12).isAvailable()).isFalse();
    assertThat(at(30, 12, 12).isAvailable()).isFalse();
  }

  @Test
  void eachSampleUsesTheStacksThatAreLiveThere() {
    DoubleUnaryOperator truth = angle -> 0.05 - 0.3 * sin2(angle);
    float near = (float) truth.applyAsDouble(10);
    float mid = (float) truth.applyAsDouble(20);
    float far = (float) truth.applyAsDouble(36);
    float nan = Float.NaN;
    MemoryHost host =
        new MemoryHost(new Sampling(0, 4, 4))
            .add(AngleStack.pp("near", 10), near, nan, near, nan)
            .add(AngleStack.pp("mid", 20), mid, mid, mid, nan)
            .add(AngleStack.pp("far", 36), far, far, nan, far);
    float[] j = host.compute(J, J.descriptor().defaults().with("angle", 45))[0];
    assertThat(Arrays.copyOf(j, 2))
        .containsExactly(new float[] {1.1f / 0.9f, 1.1f / 0.9f}, within(1e-6f));
    assertThat(j[2]).as("too noisy from 10° and 20°").isNaN();
    assertThat(j[3]).as("one distant stack").isNaN();
  }
}
