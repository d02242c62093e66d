package org.avoj.report.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.track.TrackCode.TRACK_CYCLE_SKIPS;
import static org.avoj.analysis.track.TrackCode.TRACK_MIXED_SEEDS;
import static org.avoj.analysis.track.TrackCode.TRACK_OFF_REFLECTOR;
import static org.avoj.analysis.track.TrackCode.TRACK_STALLED;

import java.util.List;
import java.util.Map;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Wavelet;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceIndex;
import org.junit.jupiter.api.Test;

class TrackTextTest {
  /** The codes for so many picks among 100 traces, from a peak and a second seed. */
  private static List<Code> codes(int picks, boolean secondIsPeak, int breaks) {
    Seed seed = new Seed("seed", new Position(1, 1), 500);
    TrackedHorizon horizon =
        new TrackedHorizon(
            TraceIndex.ofGrid(10, 10),
            rank -> rank < picks ? 500 : Double.NaN,
            List.of(
                new TrackedHorizon.Start(seed, 500, true, 30),
                new TrackedHorizon.Start(seed, 500, secondIsPeak, 30)),
            Map.of(),
            breaks);
    return new TrackText(horizon, Numbering.GRID, Unit.MILLISECONDS)
        .doubts().stream().map(Finding::code).toList();
  }

  @Test
  void aRingOfPicksAroundEachSeedIsAStall() {
    assertThat(codes(19, true, 0)).isEmpty();
    assertThat(codes(18, true, 0)).containsExactly(TRACK_STALLED);
  }

  @Test
  void picksOnDifferentCyclesAreSaid() {
    assertThat(codes(100, false, 0)).containsExactly(TRACK_MIXED_SEEDS);
    assertThat(codes(100, true, 1)).containsExactly(TRACK_CYCLE_SKIPS);
  }

  @Test
  void aWaveletWhoseMainLobeIsLateMovesThePicks() {
    AngleStack near = AngleStack.pp("near", 10);
    assertThat(TrackText.offTheReflector(near.withWavelet(Wavelet.of(4, 0, 0.5, 1, 0.5, 0))))
        .isEmpty();
    assertThat(
            TrackText.offTheReflector(near.withWavelet(Wavelet.of(4, 0, 0, 0.5, 1, 0.5)))
                .map(Finding::code))
        .contains(TRACK_OFF_REFLECTOR);
  }
}
