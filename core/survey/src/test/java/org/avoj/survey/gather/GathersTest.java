package org.avoj.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class GathersTest {
  private static MemoryVolume gather(int... offsets) {
    MemoryVolume volume = new MemoryVolume(new Sampling(0, 4, 30));
    IntStream.of(offsets).forEach(offset -> volume.add(new Position(1, 1), offset, new float[30]));
    return volume;
  }

  @Test
  void aGatherIsARunOfTracesAtOnePosition() {
    Gathers gathers = TestGathers.open(TestGathers.oneLayer(2, angle -> 0.1));
    assertThat(gathers.positions()).containsExactly(new Position(1, 101), new Position(1, 102));
    assertThat(gathers.newReader().load(1).cdp()).isEqualTo(102);
    assertThat(gathers.findings().all())
        .extracting(Finding::text)
        .containsExactly("2 gathers of up to 200 traces, with offsets from 0 to 3980 m.");
  }

  @Test
  void signedOffsetsInFeetBecomeMetres() {
    Gathers.Reader gather =
        Gathers.of(gather(-1000, 2500), Optional.of(Unit.FEET)).newReader().load(0);
    assertThat(gather.offset(0)).isCloseTo(304.8, within(1e-9));
    assertThat(gather.offset(1)).isCloseTo(762, within(1e-9));
  }

  @Test
  void aTraceOfZerosIsMuted() {
    assertThat(TestGathers.open(gather(100, 200)).newReader().load(0).trace(1)[15]).isNaN();
  }

  @Test
  void offsetsThatLookLikeAnglesAreQuestioned() {
    assertThat(TestGathers.open(gather(10, 20, 30)).findings().warnings())
        .singleElement()
        .asString()
        .contains("No offset reaches 90", "--gathers");
  }

  @Test
  void whatIsNoSetOfOffsetGathersIsRefused() {
    assertRefused(TestGathers.oneLayer(2, angle -> 0.1).shuffled(1), "not sorted");
    assertRefused(gather(100, 100), "holds no offset gathers");
    assertRefused(gather(100, 200).in(Unit.METRES), "in depth");
  }

  private static void assertRefused(MemoryVolume volume, String words) {
    assertThatThrownBy(() -> TestGathers.open(volume))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aGatherTooLargeToHoldIsRefusedWithTheLimit() {
    MemoryVolume huge = new MemoryVolume(new Sampling(0, 1, 60_000));
    float[] samples = new float[60_000];
    IntStream.range(0, 9000).forEach(offset -> huge.add(new Position(1, 1), offset, samples));
    assertRefused(huge, "9,000 traces of 60,000 samples, and the limit is 50,000,000");
  }
}
