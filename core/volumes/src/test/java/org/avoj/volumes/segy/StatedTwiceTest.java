package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.FindingCodes.codesOf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.gather.CmpCode;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a SEG-Y file says twice is compared. */
class StatedTwiceTest {
  @TempDir Path folder;

  private Volume open(TestSegy segy, String card) {
    return Volumes.open(
        segy.text(StandardCharsets.US_ASCII, "C 1 " + card).write(folder.resolve("a.sgy")),
        ReadOptions.DETECT);
  }

  private static Gathers gathers(Path path, Optional<Unit> unit) {
    return Gathers.of(SegyFile.openGathers(path, ReadOptions.DETECT), unit);
  }

  @Test
  void linesAndCoordinatesAreWhereTheTextHeaderSays() {
    try (Volume file = Volumes.open(Contents.sample("lines-181.sgy"), ReadOptions.DETECT)) {
      assertThat(file.position(0)).isEqualTo(new Position(1, 1));
      assertThat(file.position(47)).isEqualTo(new Position(6, 8));
      assertThat(file.coordinates(0)).contains(new MapPoint(788_000, 938_000));
      assertThat(file.findings().warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INLINE BYTES 193-196 CROSSLINE BYTES 189-192",
        "BYTES 189-192: XLINE NO, BYTES 193-196: INLINE NO",
        "BYTE LOCATIONS: IL 193, XL 189"
      })
  void namedLineBytesWinOverTheStandardWithAWarning(String card) {
    try (Volume file = open(TestSegy.stack(1), card)) {
      assertThat(file.position(1)).isEqualTo(new Position(21, 10));
      assertThat(codesOf(file.findings())).containsExactly(SegyCode.SEGY_LINES_DISAGREE);
    }
  }

  @Test
  void namedBytesThatAreBlankLoseWithAWarning() {
    try (Volume file =
        open(TestSegy.stack(1), "INLINE BYTE 181 XLINE BYTE 185 X BYTE 189 Y BYTE 193")) {
      assertThat(file.position(1)).isEqualTo(new Position(10, 21));
      assertThat(file.coordinates(1)).isEmpty();
      assertThat(codesOf(file.findings())).containsExactly(SegyCode.SEGY_LINES_DISAGREE);
    }
  }

  @Test
  void namedCoordinatesAreComparedWithTheStandardOnes() {
    TestSegy segy = TestSegy.stack(1).each(t -> t.ints().putAll(Map.of(221, 5000, 225, 7000)));
    String card = "CDP X BYTES 221-224, CDP Y BYTES 225-228";
    try (Volume file = open(segy, card)) {
      assertThat(file.coordinates(0)).contains(new MapPoint(5000, 7000));
      assertThat(codesOf(file.findings())).containsExactly(SegyCode.SEGY_COORDINATES_BY_TEXT);
    }
    try (Volume file = open(segy.each(t -> t.ints().put(181, 900)), card)) {
      assertThat(file.coordinates(0)).contains(new MapPoint(900, 0));
      assertThat(codesOf(file.findings())).containsExactly(SegyCode.SEGY_COORDINATES_DISAGREE);
    }
  }

  @Test
  void coordinatesShowThatOffsetsAreInFeet() {
    Path path = Contents.sample("offsets-feet.sgy");
    try (Gathers feet = gathers(path, Optional.empty());
        Gathers settled = gathers(path, Optional.of(Unit.FEET));
        Gathers metres = gathers(Contents.sample("offsets-ok.sgy"), Optional.empty())) {
      assertThat(feet.newReader().load(0).offset(56)).isCloseTo(1412.5, within(0.5));
      assertThat(codesOf(feet.findings())).contains(CmpCode.CMP_OFFSET_UNIT_DISAGREES);
      assertThat(settled.findings().warnings()).isEmpty();
      assertThat(metres.findings().warnings()).isEmpty();
    }
  }

  @Test
  void halfOffsetsAreWarnedOf() {
    TestSegy segy = new TestSegy();
    for (int half = 100; half <= 500; half += 100) {
      segy.add(new float[20], Map.of(21, 1, 37, half, 73, 9000 - half, 81, 9000 + half));
    }
    try (Gathers halved = gathers(segy.write(folder.resolve("a.sgy")), Optional.empty())) {
      assertThat(codesOf(halved.findings())).contains(CmpCode.CMP_OFFSETS_DISAGREE);
    }
  }

  @Test
  void aStepThatOlderProgramsMisreadIsWarnedOfOnWriting() {
    assertThat(SegyPlan.modelled(new Sampling(0, 32.767, 9), 1, 1).caveats()).isEmpty();
    assertThat(codesOf(SegyPlan.modelled(new Sampling(0, 40, 9), 1, 1).caveats()))
        .containsExactly(SegyCode.SEGY_LONG_STEP);
  }
}
