package org.avoj.analysis.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Section;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.Snap;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

/** Inlines 10 to 29 are 25 m apart, and crosslines 20 to 39 are 10 m apart. */
class SurveyWellsTest {
  private static final Sampling ROWS = new Sampling(0, 4, 250);
  private static final Sampling INLINES = new Sampling(10, 1, 20);
  private static final Sampling CROSSLINES = new Sampling(20, 1, 20);

  /** On crossline 30, it moves an inline each 20 ms from inline 12 at 400 ms, logged to 700 ms. */
  private static final WellInTime DEVIATED =
      well(IntStream.range(0, 15).mapToObj(k -> waypoint(400 + 20 * k, 12 + k, 30)).toList());

  private static final WellInTime VERTICAL = well(List.of(waypoint(0, 15, 25)));

  @Test
  void aWellNearALineIsDrawnWithItsDistanceAndOneFartherIsNot() {
    SurveyWells wells = wells(VERTICAL);
    assertThat(inline(wells, 15).get(0).distance()).isEmpty();
    ProjectedWell near = inline(wells, 17).get(0);
    assertThat(near.distance()).contains(new Range(50, 50));
    assertThat(near.tops())
        .containsExactly(
            new ProjectedWell.Top("Upper", 25, 450), new ProjectedWell.Top("Lower", 25, 650));
    assertThat(near.log().orElseThrow().values().get(125)).isEqualTo(6000);
    assertThat(inline(wells, 19)).isEmpty();
  }

  @Test
  void aDeviatedHoleGivesItsLogAndTopsOnlyWhereItIsNear() {
    ProjectedWell well = inline(wells(DEVIATED), 13).get(0);
    assertThat(well.tops()).extracting(ProjectedWell.Top::name).containsExactly("Upper");
    assertThat(well.log().orElseThrow().values().get(496 / 4)).isEqualTo(6000);
    assertThat(well.log().orElseThrow().values().get(500 / 4)).isNaN();
    assertThat(well.distance()).contains(new Range(0, 75));
  }

  @Test
  void aDeviatedWellOpensOnTheLineThatItFollows() {
    SurveyWells wells = wells(DEVIATED);
    SurveyWells.Opening opening =
        wells.openings(new Subvolume(Range.ALL, Range.ALL, new Range(0, 760))).get(0);
    assertThat(opening.line()).isEqualTo(new Section.Line(false, 30));
    assertThat(opening.times()).isEqualTo(new Range(300, 760));
    // At 440 ms it passes from inline 13 to 14.
    assertThat(wells.on(opening.line(), INLINES, ROWS).get(0).crossings().get(110)).isEqualTo(13.5);
    assertThat(wells.openings(new Subvolume(Range.ALL, new Range(20, 29), Range.ALL))).isEmpty();
  }

  @Test
  void aWellWithoutLogsStillStandsAtItsTrace() {
    SurveyWells wells = wells(WellInTime.unlogged("Old", new Position(15, 25)));
    assertThat(wells.openings(Subvolume.ALL).get(0).times()).isEqualTo(new Range(0, 996));
    ProjectedWell well = inline(wells, 15).get(0);
    assertThat(well.crossings()).containsOnly(25.0);
    assertThat(well.log()).isEmpty();
  }

  @Test
  void aRunHasASectionForEachWellThatIsOnNoEarlierOne() {
    PreparedSurvey prepared =
        prepared(VERTICAL, well(List.of(waypoint(0, 16, 35))), well(List.of(waypoint(0, 25, 30))));
    List<WellSection> sections =
        WellSection.of(
            new Calculation(prepared, List.of(), new Selection(prepared.survey(), Subvolume.ALL)),
            List.of());
    assertThat(sections)
        .extracting(shown -> shown.section().line().number())
        .containsExactly(15, 25);
    assertThat(sections).extracting(shown -> shown.wells().size()).containsExactly(2, 1);
    assertThat(sections.get(0).section().down()).isEqualTo(new Sampling(300, 4, 126));
  }

  @Test
  void withoutWellsASectionKeepsToTheMappedTimes() {
    PreparedSurvey prepared = prepared();
    Calculation calculation =
        new Calculation(prepared, List.of(), new Selection(prepared.survey(), Subvolume.ALL));
    Surface slice = Surface.slice("slice", prepared.survey(), 500);
    HorizonMap map = new HorizonMap(calculation, slice, Snap.NONE, Optional.empty());

    WellSection shown = WellSection.of(calculation, List.of(map)).get(0);

    assertThat(shown.section().down()).isEqualTo(new Sampling(400, 4, 51));
    assertThat(shown.around(map)).isSameAs(shown);
    assertThat(WellSection.of(calculation, List.of()).get(0).section().down()).isEqualTo(ROWS);
  }

  private static List<ProjectedWell> inline(SurveyWells wells, int number) {
    return wells.on(new Section.Line(true, number), CROSSLINES, ROWS);
  }

  private static SurveyWells wells(WellInTime well) {
    return new SurveyWells(prepared(well));
  }

  private static PreparedSurvey prepared(WellInTime... wells) {
    Survey survey =
        Survey.ofStacks(
            List.of(
                MemoryVolume.grid(20, 20, ROWS, (inline, crossline, i) -> 1)
                    .mapped(SurveyWellsTest::point)
                    .pp(10)),
            true);
    WellControl control = new WellControl(Optional.empty(), Optional.empty(), List.of(wells));
    return new PreparedSurvey(
        survey,
        Conditioning.NONE,
        probe -> new Scales(survey.stacks(), Scales.Origin.TIED, control));
  }

  private static WellInTime well(List<WellInTime.Waypoint> path) {
    return new WellInTime(
        "A",
        0,
        new Sampling(400, 1, 301),
        level(3000),
        level(1500),
        level(2),
        level(50),
        path,
        List.of(new WellInTime.Marker("Upper", 450), new WellInTime.Marker("Lower", 650)));
  }

  private static TimedCurve level(double value) {
    return TimedCurve.measured(DoubleStream.generate(() -> value).limit(301).toArray());
  }

  private static WellInTime.Waypoint waypoint(double time, int inline, int crossline) {
    Position position = new Position(inline, crossline);
    return new WellInTime.Waypoint(time, position, Optional.of(point(position)));
  }

  private static MapPoint point(Position position) {
    return new MapPoint(10 * position.crossline(), 25 * position.inline());
  }
}
