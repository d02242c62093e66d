package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class StandInsTest {
  @Test
  void countsKeepTheirReleasedNames() {
    StandIns standIns = new StandIns(9, Map.of(12, 7L), Map.of(0, 4L));
    Map<String, Long> counts =
        Map.of(
            "samples on stand-ins",
            9L,
            "samples on stand-ins for stack 12",
            7L,
            "samples on stand-ins that extrapolate estimate 0",
            4L);
    assertThat(standIns.counts()).isEqualTo(counts);
    assertThat(StandIns.among(counts)).isEqualTo(standIns);
    assertThat(counts.keySet()).allMatch(StandIns::isCount);
  }

  @Test
  void aKernelsOwnCountOfASimilarNameIsLeftAlone() {
    String own = "samples on stand-ins for stack pairs";
    assertThat(StandIns.isCount(own)).isFalse();
    assertThat(StandIns.among(Map.of(own, 3L)).missing()).isEmpty();
  }
}
