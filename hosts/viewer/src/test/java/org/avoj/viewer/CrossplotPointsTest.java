package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.avoj.survey.volume.MapPoint;
import org.junit.jupiter.api.Test;

class CrossplotPointsTest {
  private static Lasso lasso(double... xy) {
    return new Lasso(
        IntStream.range(0, xy.length / 2)
            .mapToObj(k -> new MapPoint(xy[2 * k], xy[2 * k + 1]))
            .toList());
  }

  @Test
  void aConcavePolygonLeavesOutItsBayAndWhatIsUndefined() {
    CrossplotPoints cloud =
        new CrossplotPoints(
            new float[] {0.5f, 1.5f, 2.5f, 1.5f, Float.NaN, 4},
            new float[] {2, 2, 2, 0.5f, 0.5f, 0.5f});
    Lasso letterU = lasso(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3);
    assertThat(cloud.within(letterU).stream()).containsExactly(0, 2, 3);
    assertThat(cloud.thinned(100).xs()).containsExactly(0.5, 1.5, 2.5, 1.5, 4);
  }

  @Test
  void aPolygonThatCrossesItselfHoldsBothLobes() {
    CrossplotPoints cloud =
        new CrossplotPoints(new float[] {0.2f, 1, 1.8f}, new float[] {1, 0.2f, 1});
    assertThat(cloud.within(lasso(0, 0, 2, 2, 2, 0, 0, 2)).stream()).containsExactly(0, 2);
    assertThat(cloud.within(lasso(0, 0, 2, 2)).stream()).isEmpty();
  }
}
