package org.avoj.survey.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceGeometryTest {
  @ParameterizedTest
  @CsvSource({
    "500000, 6700000, 500000, 6701000, 1000, 0",
    "500000, 6700000, 501000, 6700000, 1000, 90",
    "500000, 6700000, 499000, 6701000, 1414, 315",
    "0, 0, 1000, -1000, 1414, 135",
    "0, 0, 1000, -1000, 4640, 135"
  })
  void anAzimuthIsClockwiseFromNorth(
      double sx, double sy, double gx, double gy, double offset, double azimuth) {
    assertThat(new TraceGeometry(new MapPoint(sx, sy), new MapPoint(gx, gy), false).azimuth(offset))
        .isCloseTo(azimuth, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 0", "0, 0, 500000, 6700000", "500000, 6700000, 0, 0", "7, 9, 7, 9"})
  void aMissingOrRepeatedPointGivesNone(double sx, double sy, double gx, double gy) {
    assertThat(new TraceGeometry(new MapPoint(sx, sy), new MapPoint(gx, gy), false).azimuth(1000))
        .isNaN();
  }

  @Test
  void atSixtyDegreesNorthADegreeOfLongitudeIsHalfAsLong() {
    TraceGeometry geometry =
        new TraceGeometry(new MapPoint(179.99, 59.995), new MapPoint(-179.99, 60.005), true);

    assertThat(geometry.azimuth(1573)).isCloseTo(45, within(1e-6));
    assertThat(geometry.length()).isCloseTo(1573, within(5.0));
  }
}
