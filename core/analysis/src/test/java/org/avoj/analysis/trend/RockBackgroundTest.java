package org.avoj.analysis.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.RangeCheck;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.Placement;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Cube;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

/** Rock of 2500 m/s lies on rock of 3500 m/s, along a horizon that dips 100 ms a trace. */
class RockBackgroundTest {
  private static final Sampling AXIS = new Sampling(0, 4, 600);

  private final Survey survey =
      Survey.ofStacks(List.of(MemoryVolume.grid(1, 6, AXIS, (i, x, s) -> 0.1).pp(10)), true);

  @Test
  void wellsAtTwoLevelsGiveOneStepThatFollowsTheHorizon() {
    Field vp = background(List.of(horizon()), Map.of(), well(20, 1), well(23, 1)).field(Elastic.VP);
    for (int crossline = 20; crossline < 26; crossline++) {
      assertThat(at(vp, crossline, top(crossline) - 140)).isCloseTo(2500, within(10f));
      assertThat(at(vp, crossline, top(crossline) + 140)).isCloseTo(3500, within(10f));
    }
  }

  @Test
  void aWellThatIsLeftOutHasNoSayInTheTrend() {
    WellInTime fast = well(23, 1.2);
    RockBackground both = background(List.of(horizon()), Map.of(), well(20, 1), fast);
    assertThat(at(both.field(Elastic.VP), 23, top(23) + 200)).isGreaterThan(3700);
    assertThat(at(both.without(fast).orElseThrow().field(Elastic.VP), 23, top(23) + 200))
        .isCloseTo(3500, within(10f));
    assertThat(background(List.of(), Map.of(), fast).without(fast)).isEmpty();
  }

  @Test
  void aWellOutsideTheSurveyLeavesTheTrendFlat() {
    RockBackground rocks = background(List.of(horizon()), Map.of(), well(28, 1));
    assertThat(rocks.datum()).isEmpty();
    assertThat(rocks.field(Elastic.VP).variesLaterally()).isFalse();
  }

  @Test
  void aCubeOfVpInFeetKeepsTheVpvsOfTheWells() {
    Field cube =
        new Cube(
            MemoryVolume.grid(1, 6, AXIS, (i, x, s) -> 10_000),
            survey,
            new RangeCheck("Vp", new Range(300, 9000), Unit.FEET_PER_SECOND::convert));
    RockBackground rocks = background(List.of(), Map.of(Elastic.VP, cube), well(20, 1));
    assertThat(at(rocks.field(Elastic.VP), 22, 900)).isCloseTo(3048, within(0.1f));
    assertThat(at(rocks.field(Elastic.VS), 22, 900)).isCloseTo(1524, within(0.1f));
    assertThat(rocks.ratioToLog(Elastic.VP, well(20, 1)))
        .isCloseTo(3048 / Math.sqrt(2500 * 3500), within(1e-3));
  }

  private RockBackground background(
      List<Surface> horizons, Map<Elastic, Field> cubes, WellInTime... wells) {
    WellControl control =
        new WellControl(Optional.empty(), Trends.of(List.of(wells)), List.of(wells));
    return RockBackground.of(control, horizons, cubes, survey.master().index()).orElseThrow();
  }

  private Surface horizon() {
    List<Picks.Pick> picks =
        IntStream.range(20, 26)
            .mapToObj(
                x -> new Picks.Pick(Optional.of(new Position(10, x)), Optional.empty(), top(x)))
            .toList();
    return new Placement(Path.of("top"), survey, Optional.empty(), new Findings())
        .place(new Horizon("top", new Picks(picks, Numbering.GRID)));
  }

  private static double top(int crossline) {
    return 1000 + 100 * (crossline - 20);
  }

  private static WellInTime well(int crossline, double factor) {
    double[] vp =
        IntStream.range(0, 600).mapToDouble(i -> factor * (i < 300 ? 2500 : 3500)).toArray();
    TimedCurve rho = TimedCurve.measured(DoubleStream.of(vp).map(any -> 2.3).toArray());
    return new WellInTime(
        "W" + crossline,
        0,
        new Sampling(top(crossline) - 300, 1, 600),
        TimedCurve.measured(vp),
        TimedCurve.measured(DoubleStream.of(vp).map(v -> v / 2).toArray()),
        rho,
        rho,
        List.of(new WellInTime.Waypoint(0, new Position(10, crossline), Optional.empty())),
        List.of());
  }

  private static float at(Field field, int crossline, double time) {
    float[] value = new float[1];
    field.read(new Position(10, crossline), new Sampling(time, 4, 1), value);
    return value[0];
  }
}
