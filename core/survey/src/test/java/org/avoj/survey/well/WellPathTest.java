package org.avoj.survey.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.avoj.signal.Polyline;
import org.avoj.survey.well.WellPath.Point;
import org.avoj.survey.well.WellPath.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WellPathTest {
  /** A quarter of a circle of radius 1000 m, from 500 m down, toward the east. */
  private static final WellPath BUILD =
      WellPath.surveyed(List.of(new Station(500, 0, 0), new Station(500 + 500 * Math.PI, 90, 90)));

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 45, 80, 90})
  void aHoleFollowsTheCircleBetweenTwoStations(double degrees) {
    double angle = Math.toRadians(degrees);
    Point point = BUILD.at(500 + 1000 * angle);
    assertThat(point.tvd()).isCloseTo(500 + 1000 * Math.sin(angle), within(1e-9));
    assertThat(point.east()).isCloseTo(1000 * (1 - Math.cos(angle)), within(1e-9));
    assertThat(point.north()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aVerticalDepthIsFoundWhereTheHoleReachesIt() {
    assertThat(BUILD.measuredDepthAt(1000).orElseThrow())
        .isCloseTo(500 + 1000 * Math.PI / 6, within(1e-6));
    assertThat(BUILD.measuredDepthAt(200).orElseThrow()).isCloseTo(200, within(1e-6));
    assertThat(BUILD.measuredDepthAt(1600)).isEmpty();
    assertThat(WellPath.VERTICAL.measuredDepthAt(-5).orElseThrow()).isCloseTo(-5, within(1e-6));
  }

  @Test
  void pointsAreJoinedStraightAndTheLastLegGoesOn() {
    WellPath path =
        WellPath.through(
            List.of(
                new Point(0, 0, Double.NaN, Double.NaN),
                new Point(100, 80, Double.NaN, Double.NaN)));
    assertThat(path.at(50).tvd()).isEqualTo(40);
    assertThat(path.at(200).tvd()).isEqualTo(160);
    assertThat(path.hasOffsets()).isFalse();
  }

  @Test
  void aDepthBelowSeaLevelNeedsTheRigFloor() {
    Depth depth = new Depth(970, DepthKind.TVDSS);
    assertThat(new Borehole(Wellhead.UNKNOWN.withRigFloor(30), BUILD).measured(depth))
        .isEqualTo(BUILD.measuredDepthAt(1000));
    assertThatThrownBy(() -> new Borehole(Wellhead.UNKNOWN, BUILD).measured(depth))
        .hasMessageContaining("KB");
  }

  @Test
  void timesFallAgainWhereAHoleClimbs() {
    WellPath path =
        WellPath.through(
            List.of(
                new Point(0, 0, 0, 0), new Point(1000, 1000, 0, 0), new Point(2000, 950, 998, 0)));
    Checkshots shots =
        new Checkshots(
            DepthKind.TVD,
            TimeKind.OWT_S,
            Polyline.of(new double[] {0, 2000}, new double[] {0, 1}));
    assertThat(shots.along(new Borehole(Wellhead.UNKNOWN, path)).at(1500))
        .isCloseTo(975, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "NO 15/9-19 A,15_9_19a,true",
    "Torosa 1,TOROSA-01,true",
    "15/9-19,15/9-19 A,false",
    "A-1-12,A-11-2,false"
  })
  void namesMatchWhateverTheirPunctuation(String one, String other, boolean same) {
    assertThat(new WellName(one).matches(new WellName(other))).isEqualTo(same);
  }
}
