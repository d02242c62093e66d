package org.avoj.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.junit.jupiter.api.Test;

class BinGridTest {
  private static final Outline LINES = new Outline(new Sampling(100, 2, 5), new Sampling(30, 1, 7));

  /** Bins of 10 by 25 m, turned by the angle of a 3-4-5 triangle. */
  private static MapPoint turned(Position at) {
    double along = 10 * (at.crossline() - 30);
    double across = 12.5 * (at.inline() - 100);
    return new MapPoint(4e5 + 0.8 * along - 0.6 * across, 8e6 + 0.6 * along + 0.8 * across);
  }

  private static Optional<BinGrid> fitted(Function<Position, MapPoint> place) {
    return BinGrid.fitted(
        LINES,
        IntStream.range(0, 35)
            .mapToObj(k -> LINES.at(k / 7, k % 7))
            .collect(Collectors.toMap(at -> at, place)));
  }

  @Test
  void placesTheBinsOfARotatedSurveyAlsoWhenThinned() {
    BinGrid grid = fitted(BinGridTest::turned).orElseThrow();
    Position position = new Position(106, 35);
    assertThat(grid.at(position).distanceTo(turned(position))).isLessThan(1e-4);
    assertThat(grid.thinned(3).at(position).distanceTo(turned(position))).isLessThan(1e-4);
    assertThat(grid.node(position)).isEqualTo(3 * 7 + 5);
  }

  @Test
  void coordinatesThatFormNoGridGiveNone() {
    assertThat(fitted(at -> new MapPoint(4e5, 8e6))).isEmpty();
    assertThat(fitted(at -> new MapPoint(25 * at.crossline(), 8e6))).isEmpty();
    assertThat(fitted(at -> at.equals(new Position(104, 33)) ? new MapPoint(4e5, 8e6) : turned(at)))
        .isEmpty();
  }
}
