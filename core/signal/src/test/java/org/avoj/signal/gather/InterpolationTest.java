package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.avoj.api.Position;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  private static final List<Position> SCATTERED =
      List.of(
          new Position(-1, 0),
          new Position(0, 8),
          new Position(3, 4),
          new Position(9, -1),
          new Position(8, 9));

  private static double plane(Position at) {
    return 2400 + 20.0 * at.inline() + 12.0 * at.crossline();
  }

  @Test
  void aPlaneComesBackBetweenScatteredPlaces() {
    for (int k = 0; k < 7 * 6; k++) {
      Position at = new Position(1 + k / 6, 1 + k % 6);
      double value =
          new Interpolation(SCATTERED)
              .weights(at).entrySet().stream()
                  .mapToDouble(weight -> weight.getValue() * plane(SCATTERED.get(weight.getKey())))
                  .sum();
      assertThat(value).as("%s", at).isCloseTo(plane(at), within(1e-6));
    }
  }

  @Test
  void aPlaceKeepsItsOwnValue() {
    assertThat(new Interpolation(SCATTERED).weights(new Position(3, 4))).isEqualTo(Map.of(2, 1.0));
  }

  @Test
  void aLineIsLinearBetweenItsPlacesAndLevelBeyond() {
    List<Position> line = List.of(new Position(1, 10), new Position(1, 20), new Position(1, 60));
    Map<Integer, Double> between = new Interpolation(line).weights(new Position(1, 30));
    assertThat(between).containsOnlyKeys(1, 2);
    assertThat(between.get(1)).isCloseTo(0.75, within(1e-9));
    assertThat(between.get(2)).isCloseTo(0.25, within(1e-9));
    assertThat(new Interpolation(line).weights(new Position(1, 99))).isEqualTo(Map.of(2, 1.0));
  }
}
