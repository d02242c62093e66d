package org.avoj.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

/** How the traces of several stacks are paired. */
class SurveyTest {
  private static MemoryVolume stack(int inlines, int crosslines) {
    return MemoryVolume.grid(
        inlines, crosslines, 20, (inline, crossline, i) -> 100 * inline + crossline + i / 100.0);
  }

  private static Survey survey(MemoryVolume near, MemoryVolume far) {
    return Survey.ofStacks(List.of(near.pp(20), far.pp(40)), false);
  }

  private static void assertRefused(MemoryVolume near, MemoryVolume far, String... words) {
    assertThatThrownBy(() -> survey(near, far))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  private static String told(Survey survey) {
    return survey.findings().all().stream().map(Finding::text).collect(Collectors.joining());
  }

  @Test
  void aMissingTraceIsUndefinedAndTheRestStillMatch() {
    MemoryVolume ragged = stack(3, 4);
    ragged.traces.remove(5);
    Survey survey = survey(stack(3, 4), ragged.shuffled(3));
    SurveyReader reader = new SurveyReader(survey);
    assertThat(told(survey)).contains("lacks 1 of the 12 traces");
    assertThat(reader.read(new Position(11, 21))[1]).containsOnly(Float.NaN);
    assertThat(reader.read(new Position(11, 22))[1]).startsWith(1122f, 1122.01f);
  }

  @Test
  void stacksWithNoPositionInCommonAreRefused() {
    assertRefused(
        stack(3, 4),
        new MemoryVolume(new Sampling(0, 4, 20)).add(new Position(510, 20), 0, new float[20]),
        "share no position");
  }

  @Test
  void equalLineNumbersAtOtherCoordinatesAreDoubted() {
    IntFunction<MemoryVolume> placed =
        east -> stack(4, 9).mapped(position -> new MapPoint(east + 25 * position.crossline(), 0));
    assertThat(told(survey(placed.apply(0), placed.apply(100)))).contains("100 map units apart");
  }

  @Test
  void anotherStartLengthAndIntervalAreBroughtToTheFirstStacksAxis() {
    DoubleUnaryOperator wave = ms -> 0.05 * Math.cos(2 * Math.PI * ms / 45);
    Survey survey =
        survey(
            MemoryVolume.grid(2, 2, 100, (a, b, i) -> 0.05),
            MemoryVolume.grid(
                2, 2, new Sampling(41, 3, 100), (a, b, i) -> wave.applyAsDouble(41 + 3 * i)));
    float[] far = new SurveyReader(survey).read(new Position(10, 20))[1];
    assertThat(new float[] {far[10], far[85]}).containsOnly(Float.NaN);
    for (int i = 18; i < 78; i++) {
      assertThat((double) far[i]).isCloseTo(wave.applyAsDouble(4 * i), within(2e-4));
    }
  }

  @Test
  void whatTheFirstStacksIntervalCannotHoldDoesNotAlias() {
    // At 4 ms, 200 Hz would pass for 50 Hz.
    DoubleUnaryOperator signal = ms -> Math.cos(2 * Math.PI * 0.08 * ms);
    Survey survey =
        survey(
            MemoryVolume.grid(2, 2, 100, (a, b, i) -> 0.05),
            MemoryVolume.grid(
                2,
                2,
                new Sampling(0, 1, 400),
                (a, b, i) -> signal.applyAsDouble(i) + Math.cos(2 * Math.PI * 0.2 * i)));
    float[] far = new SurveyReader(survey).read(new Position(10, 20))[1];
    for (int i = 15; i < 85; i++) {
      assertThat((double) far[i]).isCloseTo(signal.applyAsDouble(4 * i), within(0.005));
    }
  }
}
