package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_DATUM;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_DATUM_GAPS;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_EXTRAPOLATED;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_NO_DATUM;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_SOURCE;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_UNLIKE_LOG;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_WELL_OUTSIDE;
import static org.avoj.analysis.trend.BackgroundCode.BACKGROUND_WELL_UNPICKED;
import static org.avoj.report.run.SmallRun.stack;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.analysis.trend.Trends;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Code;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces of 0-1196 ms on crosslines 20-22, and logs of 2500 m/s from 300 to 899 ms. */
class RockBackgroundFindingsTest {
  private final SmallRun run = new SmallRun();
  private Range window = new Range(300, 900);
  private Optional<IntToDoubleFunction> picks = Optional.empty();
  private Map<Elastic, Field> cubes = Map.of();

  private static WellInTime well(int crossline) {
    DoubleFunction<TimedCurve> level =
        value -> TimedCurve.measured(DoubleStream.generate(() -> value).limit(600).toArray());
    return new WellInTime(
        "W" + crossline,
        0,
        new Sampling(300, 1, 600),
        level.apply(2500),
        level.apply(1250),
        level.apply(2.3),
        level.apply(2.3),
        List.of(new WellInTime.Waypoint(0, new Position(10, crossline), Optional.empty())),
        List.of());
  }

  private List<Code> codes(WellInTime... wells) {
    run.control = new WellControl(Optional.empty(), Trends.of(List.of(wells)), List.of(wells));
    run.subvolume = new Subvolume(Range.ALL, Range.ALL, window);
    Calculation calculation = run.on(stack(30).pp(30));
    Survey survey = calculation.survey();
    List<Surface> horizons = picks.stream().map(times -> Surface.of("top", survey, times)).toList();
    RockBackground rocks =
        RockBackground.of(run.control, horizons, cubes, survey.master().index()).orElseThrow();
    return SmallRun.codes(new RockBackgroundFindings(rocks, calculation).all());
  }

  @Test
  void aWindowFarBeyondTheLogsIsWarnedOf() {
    window = new Range(210, 990);
    assertThat(codes(well(20))).containsExactly(BACKGROUND_SOURCE);
    window = new Range(190, 990);
    assertThat(codes(well(20))).containsExactly(BACKGROUND_SOURCE, BACKGROUND_EXTRAPOLATED);
  }

  @Test
  void aHorizonGuidesTheTrendOnlyAtWellsWithinTheSurvey() {
    picks = Optional.of(rank -> 600);
    assertThat(codes(well(20))).containsExactly(BACKGROUND_SOURCE, BACKGROUND_DATUM);
    assertThat(codes(well(20), well(28)))
        .containsExactly(BACKGROUND_SOURCE, BACKGROUND_DATUM, BACKGROUND_WELL_OUTSIDE);
    assertThat(codes(well(28))).containsExactly(BACKGROUND_SOURCE, BACKGROUND_NO_DATUM);
  }

  @Test
  void aGapInTheHorizonIsAWarningOnlyAtAWell() {
    picks = Optional.of(rank -> rank == 0 ? Double.NaN : 600);
    assertThat(codes(well(21)))
        .contains(BACKGROUND_DATUM_GAPS)
        .doesNotContain(BACKGROUND_WELL_UNPICKED);
    assertThat(codes(well(20))).contains(BACKGROUND_WELL_UNPICKED);
  }

  @ParameterizedTest
  @CsvSource({"2350,true", "2400,false", "2600,false", "2650,true"})
  void aCubeOverFivePercentFromALogIsWarnedOf(double vp, boolean isUnlike) {
    cubes = Map.of(Elastic.VP, Profile.of(new double[] {0, 1200}, new double[] {vp, vp}));
    assertThat(codes(well(20)).contains(BACKGROUND_UNLIKE_LOG)).isEqualTo(isUnlike);
  }
}
