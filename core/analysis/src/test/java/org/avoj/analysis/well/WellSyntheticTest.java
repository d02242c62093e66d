package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellControl;
import org.junit.jupiter.api.Test;

/** The stacks are reversed, in three units, later than the well, and the PS later still. */
class WellSyntheticTest {
  private static final SyntheticWell TRUTH = new SyntheticWell();
  private static final float[][] TRACES = traces();
  private static final SurveyTie TIE =
      SurveyTie.of(
          new TieSetup(
              STACKS.stream().map(stack -> stack.withScale(1)).toList(),
              SAMPLING,
              40,
              Optional.empty()),
          List.of(
              new WellSite(
                  new Well(TRUTH.log(), Range.ALL, TRUTH.timeOfDepth(0), new Position(10, 20)),
                  TRACES,
                  List.of())));

  private static float[][] traces() {
    DoubleUnaryOperator skewed =
        time -> RICKER.applyAsDouble(time) + 0.3 * RICKER.applyAsDouble(time - 6);
    float[][] traces = TRUTH.traces(skewed, 0.02, 6);
    traces[2] = TRUTH.traces(time -> skewed.applyAsDouble(time - 10), 0.02, 6)[2];
    return traces;
  }

  private static WellSynthetic synthetic(Conditioning conditioning) {
    Survey survey =
        Survey.ofStacks(
            IntStream.range(0, STACKS.size())
                .mapToObj(
                    s ->
                        MemoryVolume.grid(1, 1, SAMPLING, (inline, crossline, i) -> TRACES[s][i])
                            .as(STACKS.get(s).withScale(1)))
                .toList(),
            true);
    Scales scales =
        new Scales(
            TIE.stacks().stream().map(StackTie::stack).toList(),
            Scales.Origin.TIED,
            new WellControl(
                Optional.empty(), Optional.empty(), List.of(TIE.wells().get(0).inTime())));
    return WellSynthetic.of(new PreparedSurvey(survey, conditioning, probe -> scales)).get(0);
  }

  @Test
  void thePredictionIsTheSeismicOfTheKnownEarthWhetherOrNotItIsDeconvolved() {
    for (Conditioning conditioning :
        List.of(Conditioning.NONE, Conditioning.NONE.deconvolvingAfter(Conditioning.NONE))) {
      WellSynthetic synthetic = synthetic(conditioning);
      List<AngleMatch> matches =
          IntStream.range(0, 50).mapToObj(k -> synthetic.at(290 + 6.3 * k).orElseThrow()).toList();
      for (int s = 0; s < STACKS.size(); s++) {
        double misfit = 0;
        double power = 0;
        for (AngleMatch match : matches) {
          AngleMatch.Reading reading = match.readings().get(s);
          misfit += Math.pow(reading.predicted() - reading.observed(), 2);
          power += Math.pow(reading.observed(), 2);
        }
        assertThat(Math.sqrt(misfit / power)).isLessThan(0.1);
      }
    }
  }

  @Test
  void nothingIsPredictedAboveTheLogsOrInTheirGap() {
    WellSynthetic synthetic = synthetic(Conditioning.NONE);
    assertThat(synthetic.at(150)).isEmpty();
    assertThat(synthetic.at(TRUTH.timeOfDepth(SyntheticWell.SHIFT).at(1725))).isEmpty();
  }

  @Test
  void theStrongestAnomalyStandsOutAndKeepsToTheWindow() {
    AngleMatch match =
        synthetic(Conditioning.NONE).strongestAnomaly(new Range(300, 600)).orElseThrow();
    IntToDoubleFunction change =
        i -> Math.abs(STACKS.get(1).scale() * TRACES[1][i] - STACKS.get(0).scale() * TRACES[0][i]);
    assertThat(match.time()).isBetween(300.0, 600.0);
    assertThat(change.applyAsDouble((int) SAMPLING.indexOf(match.time())))
        .isGreaterThan(
            0.7 * IntStream.rangeClosed(75, 150).mapToDouble(change).max().orElseThrow());
  }
}
