package org.avoj.analysis.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.survey.volume.MapPoint;
import org.junit.jupiter.api.Test;

class MapGridTest {
  /** Four traces, ten lines apart, on bins of 25 m that are moved to the east. */
  private static MapGrid grid(int firstInline, int tracesPerInline, double east) {
    return new MapGrid(
        IntStream.range(0, 4)
            .mapToObj(
                k -> new Position(firstInline + k / tracesPerInline * 10, k % tracesPerInline * 10))
            .map(
                at ->
                    new MapGrid.Pin(at, new MapPoint(east + 25 * at.crossline(), 25 * at.inline())))
            .toList());
  }

  @Test
  void anotherPartOfOneGridIsNoContradictionButAMovedGridIs() {
    assertThat(grid(1, 2, 0).contradicts(grid(500, 2, 0))).isFalse();
    assertThat(grid(1, 2, 0).contradicts(grid(1, 2, 10))).isFalse();
    assertThat(grid(1, 2, 0).contradicts(grid(1, 2, 100))).isTrue();
  }

  @Test
  void aSingleLineContradictsNothing() {
    assertThat(grid(1, 4, 0).contradicts(grid(1, 2, 5000))).isFalse();
  }
}
