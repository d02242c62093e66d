package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import org.avoj.analysis.attribute.Subvolume;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;

class MapZoomTest {
  private final MapZoom zoom = new MapZoom(new Sampling(100, 2, 51), new Sampling(0, 1, 41));

  @Test
  void theTraceUnderThePointerStaysAndTheSurveyIsNeverLeft() {
    Subvolume half = zoom.scaled(Subvolume.ALL, new Position(120, 40), 0.5);
    assertThat(half).isEqualTo(new Subvolume(new Range(110, 160), new Range(20, 40), Range.ALL));
    assertThat(zoom.moved(half, new Position(110, 25), new Position(150, 30)))
        .isEqualTo(new Subvolume(new Range(100, 150), new Range(15, 35), Range.ALL));
    assertThat(zoom.scaled(half, new Position(120, 40), 9))
        .isEqualTo(new Subvolume(new Range(100, 200), new Range(0, 40), Range.ALL));
  }
}
