package org.avoj.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmoEllipseTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 120, 179, -20, 200})
  void axesComeBackInEveryQuadrant(double azimuth) {
    NmoEllipse ellipse = NmoEllipse.ofAxes(3100, 2900, azimuth);
    assertThat(ellipse.fastAzimuth()).isCloseTo((azimuth + 180) % 180, within(1e-9));
    assertThat(ellipse.fast()).isCloseTo(3100, within(1e-9));
    assertThat(ellipse.slow()).isCloseTo(2900, within(1e-9));
    assertThat(ellipse.velocity(azimuth)).isCloseTo(3100, within(1e-9));
    assertThat(ellipse.velocity(azimuth + 45)).isCloseTo(ellipse.meanVelocity(), within(1e-9));
  }

  @Test
  void threeAzimuthsFixAnEllipseAndTwoDoNot() {
    double[] azimuths = {10, 50, 280};
    double[] velocities =
        Arrays.stream(azimuths).map(NmoEllipse.ofAxes(3100, 2900, 30)::velocity).toArray();
    assertThat(NmoEllipse.fit(azimuths, velocities).orElseThrow().fastAzimuth())
        .isCloseTo(30, within(1e-8));
    assertThat(NmoEllipse.fit(new double[] {10, 50, 190}, velocities)).isEmpty();
  }

  @Test
  void circlesAverageAsDixSaid() {
    NmoEllipse average =
        NmoEllipse.average(List.of(NmoEllipse.circle(2), NmoEllipse.circle(3)), 1, 3);
    assertThat(average.velocity(17)).isCloseTo(Math.sqrt((4 + 3 * 9) / 4.0), within(1e-12));
  }

  @Test
  void aNegativeTimeStripsTheOverburden() {
    NmoEllipse above = NmoEllipse.ofAxes(2.6, 2.5, 100);
    NmoEllipse base = NmoEllipse.average(List.of(above, NmoEllipse.ofAxes(3.1, 2.8, 30)), 1, 0.4);
    NmoEllipse interval = NmoEllipse.average(List.of(base, above), 1.4, -1);
    assertThat(interval.fastAzimuth()).isCloseTo(30, within(1e-9));
    assertThat(interval.slow()).isCloseTo(2.8, within(1e-9));
    assertThatThrownBy(() -> NmoEllipse.average(List.of(NmoEllipse.circle(2), above), 1.1, -1))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
