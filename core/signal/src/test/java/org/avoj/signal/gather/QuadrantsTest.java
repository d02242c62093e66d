package org.avoj.signal.gather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadrantsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 40})
  void theTreeFindsWhatASearchOfAllPlacesFinds(int inlines) {
    Random random = new Random(inlines);
    List<Position> places =
        Stream.generate(() -> new Position(random.nextInt(inlines), random.nextInt(60)))
            .limit(400)
            .distinct()
            .toList();
    Quadrants tree = new Quadrants(places);
    for (int trial = 0; trial < 300; trial++) {
      Position at = new Position(random.nextInt(inlines + 4) - 2, random.nextInt(70) - 5);
      assertThat(tree.nearest(at)).as("%s", at).containsExactly(searchAll(places, at));
    }
  }

  private static int[] searchAll(List<Position> places, Position at) {
    int[] nearest = {-1, -1, -1, -1};
    int[] least = new int[4];
    for (int k = 0; k < places.size(); k++) {
      int across = places.get(k).inline() - at.inline();
      int along = places.get(k).crossline() - at.crossline();
      int quadrant = (across > 0 ? 2 : 0) + (along > 0 ? 1 : 0);
      if (nearest[quadrant] < 0 || across * across + along * along < least[quadrant]) {
        nearest[quadrant] = k;
        least[quadrant] = across * across + along * along;
      }
    }
    return IntStream.of(nearest).filter(k -> k >= 0).toArray();
  }
}
