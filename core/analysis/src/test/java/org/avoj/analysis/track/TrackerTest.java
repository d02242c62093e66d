package org.avoj.analysis.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.signal.track.Match;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackerTest {
  private static final int SAMPLES = 100;
  private static final Seed SEED = new Seed("s", new Position(12, 22), 150);

  /** A 30 Hz Ricker wavelet. */
  private static double ricker(double ms) {
    double a = Math.pow(Math.PI * 0.030 * ms, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  /** A dipping plane through the seed, thrown down from crossline 40 on. */
  private static double plane(int inline, int crossline, double throwMs) {
    return 150 + 0.7 * (inline - 12) + 1.1 * (crossline - 22) + (crossline >= 40 ? throwMs : 0);
  }

  private static MemoryVolume faulted(int inlines, double throwMs, double noise, long seed) {
    Random random = new Random(seed);
    return MemoryVolume.grid(
        inlines,
        40,
        SAMPLES,
        (i, x, s) -> noise * random.nextGaussian() - ricker(4.0 * s - plane(i, x, throwMs)));
  }

  private static TrackedHorizon track(MemoryVolume far, Seed... seeds) {
    return Tracker.track(
        PreparedSurvey.unscaled(Survey.ofStacks(List.of(far.pp(36)), true), Conditioning.NONE),
        0,
        List.of(seeds),
        Tracker.DEFAULT_MATCH,
        () -> {});
  }

  private static long right(TrackedHorizon horizon, double throwMs, double tolerance) {
    return IntStream.range(0, horizon.index().size())
        .filter(
            rank -> {
              Position at = horizon.index().positionAt(rank);
              return Math.abs(
                      horizon.times().applyAsDouble(rank)
                          - plane(at.inline(), at.crossline(), throwMs))
                  <= tolerance;
            })
        .count();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void crossesASmallFaultInNoiseOnTheFarStack(long noiseSeed) {
    Random random = new Random(-noiseSeed);
    MemoryVolume near =
        MemoryVolume.grid(30, 40, SAMPLES, (i, x, s) -> 0.1 * random.nextGaussian());
    Survey survey =
        Survey.ofStacks(List.of(near.pp(12), faulted(30, 5, 0.1, noiseSeed).pp(36)), true);
    TrackedHorizon horizon =
        Tracker.track(
            PreparedSurvey.unscaled(survey, Conditioning.NONE),
            1,
            List.of(new Seed("s", SEED.position(), 153)),
            Tracker.DEFAULT_MATCH,
            () -> {});
    assertThat(right(horizon, 5, 2) / 1200.0).isGreaterThanOrEqualTo(0.97);
    assertThat(horizon.breaks()).isZero();
    assertThat(horizon.isStalled()).isFalse();
    assertThat(track(near, SEED).isStalled()).isTrue();
  }

  @Test
  void picksBetweenSamplesWithoutDrift() {
    assertThat(right(track(faulted(10, 5, 0.003, 1), SEED), 5, 0.3)).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(doubles = {14, 20, 28, 36, 60})
  void stopsAtALargeFaultRatherThanJumpACycle(double throwMs) {
    TrackedHorizon horizon = track(faulted(10, throwMs, 0.05, 1), SEED);
    assertThat(horizon.picks().getCount()).isEqualTo(200);
    assertThat(right(horizon, throwMs, 2)).isEqualTo(200);
    assertThat(horizon.stops().values().stream().mapToInt(n -> n).sum()).isEqualTo(10);
  }

  @Test
  void aSecondSeedTakesTheOtherSideAndTheStepIsCounted() {
    TrackedHorizon horizon =
        track(
            faulted(10, 28, 0.05, 1), SEED, new Seed("t", new Position(12, 50), plane(12, 50, 28)));
    assertThat(right(horizon, 28, 2)).isEqualTo(400);
    assertThat(horizon.breaks()).isEqualTo(10);
  }

  @Test
  void getsPastDeadTracesAndHoles() {
    MemoryVolume far = faulted(10, 0, 0.05, 1);
    far.traces.removeIf(
        t -> t.position().inline() < 17 && Math.abs(t.position().crossline() - 30) < 4);
    far.traces.stream()
        .filter(t -> t.position().crossline() / 2 == 23)
        .forEach(t -> Arrays.fill(t.samples(), 0));
    TrackedHorizon horizon = track(far.shuffled(1), SEED);
    assertThat(right(horizon, 0, 2)).isEqualTo(400 - 49 - 20);
    assertThat(horizon.stops()).isEqualTo(Map.of(Match.Miss.NO_DATA, 20));
  }

  @Test
  void stopsWhereTheEventHasSlowlyBecomeAnother() {
    // A trough that gives way to a pair of peaks, with no two neighbours unlike.
    Random random = new Random(1);
    MemoryVolume far =
        MemoryVolume.grid(
            3,
            40,
            SAMPLES,
            (i, x, s) ->
                0.01 * random.nextGaussian()
                    - (59 - x) / 39.0 * ricker(4.0 * s - 150)
                    + (x - 20) / 39.0 * (ricker(4.0 * s - 124) + ricker(4.0 * s - 176)));
    assertThat(track(far, SEED).stops()).containsOnlyKeys(Match.Miss.UNLIKE_SEED);
  }

  @Test
  void refusesSeedsThatAreOnNoEvent() {
    MemoryVolume far = faulted(3, 0, 0.05, 1);
    Arrays.fill(far.traces.get(0).samples(), 0);
    assertThatThrownBy(() -> track(far, new Seed("s", new Position(10, 20), 150)))
        .hasMessageContaining("dead or muted");
    assertThatThrownBy(() -> track(far, new Seed("s", new Position(9, 20), 150)))
        .hasMessageContaining("on no trace");
    assertThatThrownBy(() -> track(far, new Seed("s", SEED.position(), 900)))
        .hasMessageContaining("0 to 396 ms");
  }
}
