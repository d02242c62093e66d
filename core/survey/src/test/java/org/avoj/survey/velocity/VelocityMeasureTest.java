package org.avoj.survey.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.avoj.api.BadInputException;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VelocityMeasureTest {
  /** 1000 m at 2000 m/s over 2000 m at 4000 m/s: each takes 1 s both ways, so V² is their mean. */
  @ParameterizedTest
  @CsvSource({
    "INTERVAL, TWO_WAY_TIME, MILLISECONDS, BASE, 1000, 2000, 4000",
    "INTERVAL, TWO_WAY_TIME, MILLISECONDS, TOP, 0, 1000, 4000",
    "INTERVAL, ONE_WAY_TIME, SECONDS, BASE, 0.5, 1, 4000",
    "INTERVAL, DEPTH, METRES, BASE, 1000, 3000, 4000",
    "INTERVAL, DEPTH, KILOMETRES, TOP, 0, 1, 4000",
    "AVERAGE, TWO_WAY_TIME, SECONDS, BASE, 1, 2, 3000",
    "AVERAGE, DEPTH, METRES, BASE, 1000, 3000, 3000",
    "RMS, ONE_WAY_TIME, MILLISECONDS, BASE, 500, 1000, 3162.27766",
    "RMS, DEPTH, METRES, BASE, 1000, 3000, 3162.27766"
  })
  void twoLayersGiveTheSameRmsVelocities(
      VelocityKind kind,
      VelocityDomain domain,
      Unit unit,
      LayerEdge edge,
      double upper,
      double lower,
      double velocity) {
    VelocityFunction function =
        VelocityFunction.of(
            new VelocityMeasure(kind, Unit.METRES_PER_SECOND, domain, unit)
                .toRms(List.of(new Listed(lower, velocity, 0), new Listed(upper, 2000, 0)), edge));
    assertThat(DoubleStream.of(1000, 1500, 2000).map(function::velocity).toArray())
        .containsExactly(new double[] {2000, Math.sqrt(8e6), Math.sqrt(1e7)}, within(1e-4));
  }

  @Test
  void anAverageVelocityCannotTurnDepthBack() {
    VelocityMeasure measure =
        new VelocityMeasure(
            VelocityKind.AVERAGE,
            Unit.METRES_PER_SECOND,
            VelocityDomain.TWO_WAY_TIME,
            Unit.SECONDS);
    assertThatThrownBy(
            () ->
                measure.toRms(
                    List.of(new Listed(1, 3000, 0), new Listed(1.1, 2000, 0)), LayerEdge.BASE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2000 m/s");
  }
}
