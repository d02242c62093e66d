package org.avoj.analysis.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.review.StackComparison;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.physics.Ricker;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConditioningTest {
  private static final int[] REFLECTORS = {40, 75, 115, 150, 190, 230, 265, 300};
  private static final double[] NEAR = {0.08, -0.06, 0.05, 0.07, -0.09, 0.04, -0.05, 0.06};

  /** The third and sixth reflectors reverse their polarity. */
  private static final double[] FAR = {0.05, -0.1, -0.04, 0.06, -0.07, -0.06, -0.08, 0.03};

  private static final Conditioning ALIGNED = new Conditioning(true, 12, false);
  private static final Conditioning BALANCED = new Conditioning(false, 12, true);
  private static final Conditioning BOTH = new Conditioning(true, 12, true);
  private static final MemoryVolume NEAR_STACK = stack(NEAR, 36, (crossline, time) -> 0);

  private interface Delay {
    double at(int crossline, double time);
  }

  private static MemoryVolume stack(double[] coefficients, double frequency, Delay delay) {
    Random random = new Random((long) frequency);
    Ricker wavelet = new Ricker(frequency);
    return MemoryVolume.grid(
        3,
        40,
        340,
        (inline, crossline, i) ->
            3e-4 * random.nextGaussian()
                + IntStream.range(0, REFLECTORS.length)
                    .mapToDouble(
                        k ->
                            coefficients[k]
                                * wavelet.at(
                                    4 * (i - REFLECTORS[k])
                                        - delay.at(crossline, 4 * REFLECTORS[k])))
                    .sum());
  }

  private static PreparedSurvey prepared(MemoryVolume far, Conditioning conditioning) {
    return PreparedSurvey.unscaled(
        Survey.ofStacks(List.of(NEAR_STACK.pp(5), far.pp(45)), true), conditioning);
  }

  private static StackComparison compared(PreparedSurvey prepared) {
    return StackComparison.of(prepared, new Selection(prepared.survey(), Subvolume.ALL));
  }

  private static double j(double r) {
    return (1 - r) / (1 + r);
  }

  /** The RMS error of far J over near J at the reflectors. */
  private static double error(PreparedSurvey prepared, int crossline) {
    float[][] traces = prepared.newReader().read(new Position(11, crossline));
    return Math.sqrt(
        IntStream.range(0, REFLECTORS.length)
            .mapToDouble(
                k ->
                    j(traces[1][REFLECTORS[k]]) / j(traces[0][REFLECTORS[k]])
                        - j(FAR[k]) / j(NEAR[k]))
            .map(miss -> miss * miss)
            .average()
            .orElseThrow());
  }

  @Test
  void aLateNarrowFarStackIsNoticedAndMended() {
    MemoryVolume far = stack(FAR, 27, (crossline, time) -> 7);
    PreparedSurvey stored = prepared(far, Conditioning.NONE);
    StackComparison before = compared(stored);
    assertThat(before.rmsShift()).isCloseTo(7, within(0.05));
    assertThat(before.isMisaligned()).isTrue();
    assertThat(before.hasUnequalSpectra(Conditioning.NONE)).isTrue();

    PreparedSurvey mended = prepared(far, BOTH);
    StackComparison after = compared(mended);
    assertThat(after.isMisaligned()).isFalse();
    assertThat(after.hasUnequalSpectra(Conditioning.NONE)).isFalse();
    assertThat(error(mended, 30)).isLessThan(error(stored, 30) / 20);
  }

  @Test
  void shiftsMayVaryInTimeAndSpaceAndReversalsSurvive() {
    PreparedSurvey aligned =
        prepared(
            stack(FAR, 36.5, (crossline, time) -> -6 + time / 130 + (crossline - 20) / 12.0),
            ALIGNED);
    assertThat(error(aligned, 27)).isLessThan(0.005);
    assertThat(error(aligned, 52)).isLessThan(0.005);
  }

  @Test
  void aHoleInAStackDoesNotPullItsNeighboursShiftsToZero() {
    MemoryVolume far = stack(FAR, 36.5, (crossline, time) -> 7);
    far.traces.stream()
        .filter(t -> t.position().crossline() <= 25)
        .forEach(t -> Arrays.fill(t.samples(), 0));
    assertThat(error(prepared(far, ALIGNED), 26)).isLessThan(0.005);
  }

  @Test
  void noShiftExceedsTheMaximum() {
    MemoryVolume far = stack(FAR, 36.5, (crossline, time) -> 7);
    assertThat(compared(prepared(far, new Conditioning(true, 2, false))).rmsShift())
        .isCloseTo(5, within(0.05));
  }

  @Test
  void balancingKeepsThePeakOfAnIsolatedReflector() {
    float[][] traces =
        prepared(stack(FAR, 27, (crossline, time) -> 0), BALANCED)
            .newReader()
            .read(new Position(10, 27));
    for (int k = 0; k < REFLECTORS.length; k++) {
      assertThat(1 - j(traces[0][REFLECTORS[k]])).isCloseTo(1 - j(NEAR[k]), withinPercentage(3));
      assertThat(1 - j(traces[1][REFLECTORS[k]])).isCloseTo(1 - j(FAR[k]), withinPercentage(3));
    }
  }

  @Test
  void neitherThreadsNorThePartReadChangeABit() {
    MemoryVolume far = stack(FAR, 27, (crossline, time) -> crossline / 8.0);
    List<Position> positions = far.traces.stream().map(MemoryVolume.Trace::position).toList();
    SurveyReader reader = prepared(far, BOTH).newReader();
    List<float[]> inOrder = positions.stream().map(at -> reader.read(at)[1].clone()).toList();

    PreparedSurvey shared = prepared(far, BOTH);
    assertThat(positions.parallelStream().map(at -> shared.newReader().read(at)[1]).toList())
        .containsExactlyElementsOf(inOrder);

    PreparedSurvey fresh = prepared(far, BOTH);
    Position one = new Position(11, 39);
    assertThat(
            Arrays.copyOfRange(fresh.newReader().read(one, 110, 120, fresh.probe())[1], 110, 120))
        .isEqualTo(Arrays.copyOfRange(inOrder.get(positions.indexOf(one)), 110, 120));
  }

  @Test
  void balancingKeepsTheDifferenceBetweenSectors() {
    MemoryVolume broad = stack(FAR, 30, (crossline, time) -> 0);
    MemoryVolume narrow = stack(FAR, 24, (crossline, time) -> 0);
    AngleStack far = AngleStack.pp("far", 45);
    Survey survey =
        Survey.ofStacks(
            List.of(
                NEAR_STACK.pp(5),
                new Survey.Source(far.withAzimuth(0), () -> broad),
                new Survey.Source(far.withAzimuth(90), () -> narrow)),
            true);
    float[][] traces = new float[3][340];
    Arrays.stream(traces).forEach(trace -> trace[150] = 1);
    new Balance(survey, PreparedSurvey.unscaled(survey, Conditioning.NONE).probe())
        .newConditioner()
        .apply(new Position(11, 30), traces, new int[] {0, 1, 2}, 0, 340);
    assertThat(traces[1]).isEqualTo(traces[2]).isNotEqualTo(traces[0]);
  }

  /** Noise in the band of a 30 Hz wavelet, events at some times, and a mute below some time. */
  private static MemoryVolume events(
      long seed, double amplitude, double delay, double mute, double... times) {
    Ricker wavelet = new Ricker(30);
    double[] white = new Random(seed).doubles(16 * 240, -0.008, 0.008).toArray();
    return MemoryVolume.grid(
        1,
        16,
        200,
        (inline, crossline, i) ->
            4 * i > mute
                ? Double.NaN
                : amplitude
                        * Arrays.stream(times).map(time -> wavelet.at(4 * i - time - delay)).sum()
                    + IntStream.rangeClosed(0, 20)
                        .mapToDouble(
                            k -> white[crossline % 16 * 240 + i + k] * wavelet.at(4 * k - 40))
                        .sum());
  }

  private static StackComparison besideAMute(
      double amplitude, double delay, double mute, double... times) {
    return compared(
        PreparedSurvey.unscaled(
            Survey.ofStacks(
                List.of(
                    events(1, amplitude, 0, 800, times).pp(14),
                    events(2, 1.5 * amplitude, delay, mute, times).pp(41)),
                true),
            Conditioning.NONE));
  }

  @ParameterizedTest
  @ValueSource(doubles = {560, 600, 612, 624, 636, 648, 700})
  void aMuteNearTheOnlyEventIsNoShift(double mute) {
    StackComparison comparison = besideAMute(0.08, 0, mute, 600);
    assertThat(comparison.isMisaligned()).as("%s ms", comparison.rmsShift()).isFalse();
  }

  @Test
  void aTrueShiftBesideAMuteIsFoundAndNoiseAloneHasNone() {
    StackComparison late = besideAMute(0.08, 5, 648, 200, 400, 600);
    assertThat(late.isMisaligned()).isTrue();
    assertThat(late.rmsShift()).isBetween(4.0, 6.0);
    assertThat(besideAMute(0, 0, 800).isMisaligned()).isFalse();
  }
}
