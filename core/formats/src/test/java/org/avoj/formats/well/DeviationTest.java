package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.Refusals.assertRefused;

import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.PublicData;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.WellPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviationTest extends WellTexts {
  /** The ends are from the textbook formula with its ratio factor, in NumPy. */
  @ParameterizedTest
  @CsvSource({
    "volve/deviation.txt,314,3318.81,-1247.489,937.294",
    "poseidon/torosa-1-deviation.txt,129,4668.313,-30.952,63.178"
  })
  void realSurveysAreReadAsDelivered(
      String name, int stations, double tvd, double east, double north) {
    TextFile file = TextFile.read(PublicData.file("data/" + name));
    WellPath path = Deviation.readAll(file, findings).get(0).path();
    assertThat(Deviation.suits(Table.of(file))).isTrue();
    assertThat(path.stations()).hasSize(stations);
    assertThat(new double[] {path.end().tvd(), path.end().east(), path.end().north()})
        .containsExactly(new double[] {tvd, east, north}, within(1e-3));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void aSurveyThatMayBeInOtherUnitsIsAWarning() {
    survey("MD INC AZI\n0 0 0\n4000 10 90");
    assertWarned("feet", "--deviation-unit");
    assertThat(
            Deviation.read(text("MD TVD\n0 0\n4000 4000"), SELECTOR, Unit.FEET, findings)
                .path()
                .end()
                .md())
        .isEqualTo(1219.2);
    assertThat(findings.warnings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MD(m) TVD(m);0 0;500 490|straight on",
        "0 0 0;600 5 20;1200 10 25|MD INC AZI",
        "MD TVD INC AZI;0 0 0 0;1200 1100 0 0|its angles give 1200",
        "MD TVD;25 0;1225 1200|TVDSS"
      })
  void aDoubtIsAWarning(String lines, String words) {
    survey(lines.replace(';', '\n'));
    assertWarned(words);
  }

  @Test
  void whatNoHoleCanDoIsRefused() {
    assertRefused(() -> survey("TVD MD\n0 0\n1200 1000"), "more than its length");
    assertRefused(() -> survey("MD INC AZI\n0 0 0\n1200 270 10"), "270");
    assertRefused(() -> survey("MD INC(gon) AZI\n0 0 0\n1200 20 10"), "gon");
    assertRefused(
        () -> survey("MD INC AZI\n0 0 0\n1200 20 10\n0 0 0\n1200 40 10"), "several surveys");
    assertRefused(() -> survey("MD GR\n0 50\n1200 60"), "no column", "GR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 20 230\n10 21 240",
        "10 20 230\n11 21 240\n12 22 250",
        "X Y Depth Z\n1 2 3 -3\n2 2 4 -4",
        "MD TVD TWT\n0 0 0\n900 800 700"
      })
  void horizonsAndCheckshotsAreNoSurveys(String text) {
    assertThat(Deviation.suits(Table.of(text(text)))).isFalse();
  }

  @Test
  void aRowOfUnitsMayGiveRadians() {
    assertThat(survey("MD INC AZI\nm rad rad\n0 0.5 0\n1200 0.5 0").path().end().tvd())
        .isCloseTo(1200 * Math.cos(0.5), within(1e-6));
  }

  /** Each hole is 500 m long, sinks 400 m and so goes 300 m east. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MD(m) TVD(m) X Y;0 0 500000 700000;500 400 500300 700000",
        "MD(ft) TVD(ft) X Y;0 0 500000 700000;1640.42 1312.34 500300 700000",
        "MD(m) TVD(m) X Y;0 0 500000 700000;500 400 500984.25 700000",
        "MD(ft) TVD(ft) X Y;0 0 500000 700000;1640.42 1312.34 500984.25 700000"
      })
  void coordinatesWithoutAUnitTakeTheOneThatFitsTheLengthOfTheHole(String lines) {
    WellPath path = Deviation.readAll(text(lines.replace(';', '\n')), findings).get(0).path();
    assertThat(path.end().east()).isCloseTo(300, within(0.01));
  }
}
