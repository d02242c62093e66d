package org.avoj.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

class WellCrossingTest {
  /** Enters crossline k at 1000 + 100 k ms. */
  private static final List<WellInTime.Waypoint> PATH =
      IntStream.range(0, 5)
          .mapToObj(
              k -> new WellInTime.Waypoint(1000 + 100 * k, new Position(1, k), Optional.empty()))
          .toList();

  @Test
  void aDeviatedWellMeetsADippingHorizonAwayFromItsHead() {
    assertThat(WellCrossing.of(PATH, 1500, at -> 1350 - 50 * at.crossline()))
        .contains(new WellCrossing(new Position(1, 2), true));
  }

  @Test
  void aHorizonBelowTheLogsIsNotReached() {
    assertThat(WellCrossing.of(PATH, 1500, at -> 1600))
        .contains(new WellCrossing(new Position(1, 4), false));
  }

  @Test
  void aCrossingInAGapIsNotMovedToItsEdge() {
    assertThat(WellCrossing.of(PATH, 1500, at -> at.crossline() < 3 ? Double.NaN : 1150)).isEmpty();
  }
}
