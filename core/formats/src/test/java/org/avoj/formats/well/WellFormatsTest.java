package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.avoj.signal.Polyline;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellPath;

/** One well gives the same path, times and tops in every format that can hold it. */
class WellFormatsTest extends WellTexts {
  private static final Offset<Double> CLOSE = within(0.01);

  @Property(tries = 20, seed = "1")
  void everySurveyGivesThePath(@ForAll long seed) {
    WrittenWell well = WrittenWell.of(new Random(seed));
    for (String text : well.surveys()) {
      WellPath path = survey(text).path();
      for (double md = 7; md < 1200; md += 97) {
        assertThat(new double[] {path.at(md).tvd(), path.at(md).east(), path.at(md).north()})
            .as(text)
            .containsExactly(new double[] {well.tvd(md), well.east(md), well.north(md)}, CLOSE);
      }
    }
    for (String text : well.traces()) {
      WellPath path = survey(text).path();
      WrittenWell.stations()
          .forEach(md -> assertThat(path.at(md).tvd()).as(text).isCloseTo(well.tvd(md), CLOSE));
    }
    for (String text : List.of(well.surveys().get(0), well.traces().get(2))) {
      assertThat(survey(text).head().location())
          .contains(new MapPoint(WrittenWell.X, WrittenWell.Y));
      assertThat(survey(text).head().rigFloor().orElseThrow()).isCloseTo(well.rigFloor(), CLOSE);
    }
  }

  @Property(tries = 20, seed = "2")
  void allCheckshotsGiveTheTimes(@ForAll long seed) {
    WrittenWell well = WrittenWell.of(new Random(seed));
    Optional<Borehole> hole = Optional.of(survey(well.surveys().get(0)));
    for (String text : well.checkshots()) {
      Polyline times =
          TimeDepth.read(text(text), SELECTOR, hole, CheckshotChoices.DETECT, findings)
              .timeOfDepth();
      WrittenWell.stations()
          .filter(md -> md > 0 && md < 1200)
          .forEach(md -> assertThat(times.at(md)).as(text).isCloseTo(well.twt(md), CLOSE));
    }
  }

  @Property(tries = 20, seed = "3")
  void allListsGiveTheTops(@ForAll long seed) {
    Random random = new Random(seed);
    WrittenWell well = WrittenWell.of(random);
    Borehole hole = survey(well.surveys().get(0));
    double[] depths = random.doubles(3, 300, 1200).sorted().toArray();
    for (String text : well.tops(depths)) {
      assertThat(Tops.suits(Tops.table(text(text)))).as(text).isTrue();
      List<Top> tops = Tops.read(text(text), SELECTOR, findings);
      assertThat(tops)
          .as(text)
          .extracting(Top::name)
          .containsExactly("Top Sand 1", "Top Sand 2", "Top Sand 3");
      assertThat(
              tops.stream().mapToDouble(top -> hole.measured(top.depth()).orElseThrow()).toArray())
          .as(text)
          .containsExactly(depths, CLOSE);
    }
    assertThat(findings.warnings()).isEmpty();
  }
}
