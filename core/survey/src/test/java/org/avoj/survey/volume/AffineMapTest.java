package org.avoj.survey.volume;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AffineMapTest {
  private static final List<MapPoint> SQUARE =
      List.of(new MapPoint(0, 0), new MapPoint(1, 0), new MapPoint(0, 1), new MapPoint(1, 1));

  @Test
  void aPointMapsThereAndBack() {
    AffineMap map = new AffineMap(new MapPoint(500, 900), new MapPoint(3, 4), new MapPoint(8, -6));
    MapPoint point = new MapPoint(546, 878);
    assertThat(map.at(2, 5)).isEqualTo(point);
    assertThat(List.of(map.uOf(point), map.vOf(point))).containsExactly(2.0, 5.0);
    assertThat(map.determinant()).isEqualTo(-50);
  }

  @Test
  void aFitSharesOneCornersErrorAmongAllFour() {
    AffineMap.Fit fit =
        AffineMap.fit(
            SQUARE,
            List.of(
                new MapPoint(0, 0),
                new MapPoint(10, 0),
                new MapPoint(0, 20),
                new MapPoint(14, 20)));
    assertThat(fit.spansArea()).isTrue();
    assertThat(fit.map().at(0, 0).distanceTo(new MapPoint(-1, 0))).isLessThan(1e-12);
    assertThat(fit.map().at(1, 1).distanceTo(new MapPoint(13, 20))).isLessThan(1e-12);
  }

  @Test
  void argumentsOnOneLineSpanNoArea() {
    List<MapPoint> line = List.of(new MapPoint(0, 0), new MapPoint(1, 1), new MapPoint(2, 2));
    assertThat(AffineMap.fit(line, line).spansArea()).isFalse();
  }
}
