package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The header fields that change what a sample, an axis or a place means. */
class HeaderFieldsTest {
  @TempDir Path folder;

  private static Contents read(String sample) {
    return Contents.of(Contents.sample(sample));
  }

  private Path write(TestSegy segy) {
    return segy.write(folder.resolve("a.sgy"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.sgy",
        "weighted.sgy",
        "water-depth.sgy",
        "half-ms.sgy",
        "mute-times.sgy",
        "rev0-junk-215.sgy",
        "rev0-lines-9-21.sgy",
        "extension1.sgy",
        "trailer-unknown.sgy",
        "first-trace-offset.sgy",
        "ext-text-utf8.sgy"
      })
  void validFilesHaveFourTracesInTimeAndNoWarning(String name) {
    Contents contents = read(name);
    assertThat(List.of(contents.traces())).hasSize(4);
    assertThat(contents.traces()[0][0]).isEqualTo(0.0625f);
    assertThat(contents.unit()).isEqualTo(Unit.MILLISECONDS);
    assertThat(contents.findings().warnings()).isEmpty();
  }

  @Test
  void auxiliaryTracesAddNothingToAGather() {
    try (Gathers gathers =
        Gathers.of(
            Volumes.openGathers(Contents.sample("aux-traces.sgy"), ReadOptions.DETECT),
            Optional.empty())) {
      Gathers.Reader gather = gathers.newReader().load(0);
      assertThat(IntStream.range(0, gather.fold()).mapToObj(t -> gather.trace(t)[0]))
          .containsOnly(0.1f, Float.NaN);
    }
  }

  @Test
  void anAuxiliaryTraceTakesNoPlaceInAStack() {
    TestSegy segy = TestSegy.stack(1).add(new float[20], Map.of(189, 10, 193, 20));
    segy.traces.get(12).shorts().put(29, 4);
    try (Volume file = Volumes.open(write(segy), ReadOptions.DETECT)) {
      assertThat(TraceIndex.scan(file).size()).isEqualTo(12);
    }
  }

  @Test
  void aFileOfOnlyAuxiliaryTracesIsReadOnlyIfAskedFor() {
    TestSegy sweeps = TestSegy.stack(1).each(t -> t.shorts().put(29, 6));
    assertRefused(() -> Contents.of(write(sweeps)), "byte 29 (6)", "--domain");
    Contents.of(write(sweeps), new ReadOptions(null, null, null, null, false)).assertHolds(sweeps);
  }

  @Test
  void depthIsStatedInWordsOrByTheTracesCode() {
    assertThat(read("depth-stack.sgy").unit()).isEqualTo(Unit.METRES);
    assertThat(read("depth.su").unit()).isEqualTo(Unit.METRES);
    assertThat(read("depth.su").sampling()).isEqualTo(new Sampling(2000, 10, 50));
    assertThat(Contents.of(write(TestSegy.stack(1).each(t -> t.shorts().put(29, 25)))).unit())
        .isEqualTo(Unit.METRES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Depth min: -4502.00 max: -2.00;METRES;0",
        "SAMPLE INTERVAL: 10 FT;FEET;0",
        "DOMAIN: DEPTH   FIELD SAMPLE RATE 2 MS;METRES;0",
        "PSDM STACK STRETCHED TO TIME;MILLISECONDS;0",
        "SOURCE DEPTH 6 M, GROUP INTERVAL 12.5 M, VELOCITY MODEL IN DEPTH;MILLISECONDS;0",
        "INPUT: depth-domain.sgy;MILLISECONDS;0",
        "FINAL KIRCHHOFF PSDM;MILLISECONDS;1",
        "STACK IN DEPTH, SAMPLE INTERVAL 4 MS;MILLISECONDS;1"
      })
  void onlyAClearStatementSettlesTheDomain(String card, Unit unit, int doubts) {
    Path path =
        write(TestSegy.stack(1).binary(3255, 1).text(StandardCharsets.US_ASCII, "C 1 " + card));
    assertThat(Contents.of(path).unit()).isEqualTo(unit);
    assertThat(Contents.of(path).findings().warnings())
        .hasSize(doubts)
        .allMatch(text -> text.contains("--domain"));
    assertThat(
            Contents.of(path, new ReadOptions(null, null, null, null, true)).findings().warnings())
        .isEmpty();
  }

  @Test
  void aStartInLagAIsTakenWithAWarningThatAnOptionSettles() {
    assertThat(read("lag-a.sgy").sampling().start()).isEqualTo(1000);
    assertThat(read("lag-a.sgy").findings().warnings())
        .singleElement()
        .asString()
        .contains("--first-sample");
    Contents settled =
        Contents.of(
            Contents.sample("lag-a.sgy"), new ReadOptions(null, null, null, null, null, 0.0));
    assertThat(settled.sampling().start()).isZero();
    assertThat(settled.findings().warnings()).isEmpty();
  }

  @Test
  void intervalsThatDifferAreRefusedEvenInOneTraceOfMany() {
    assertRefused(() -> read("mixed-dt.sgy"), "different sample intervals", "--interval");
    TestSegy many = TestSegy.grid(40, 40, 2, (a, b, i) -> 1);
    many.traces.get(1).shorts().put(117, 2000);
    assertRefused(() -> Contents.of(write(many)), "4 and 2");
  }

  @Test
  void headerValuesMayBeFloatsOrLieInTheExtension() {
    assertThat(read("ibm-xy.sgy").firstPoint()).contains(new MapPoint(450_000, 6_700_000));
    assertThat(read("ibm-lines.sgy").positions()).isEqualTo(read("ibm-xy.sgy").positions());
    assertThat(read("extension1.sgy").firstPoint()).contains(new MapPoint(450_000.25, 6_500_000.5));
  }

  @ParameterizedTest
  @CsvSource({"2,-10,90000,2097000", "3,-100,250,5825", "4,1,23000,581500"})
  void longitudeAndLatitudeAreReadAsDegrees(int units, int scalar, int x, int y) {
    Contents contents =
        Contents.of(
            write(
                TestSegy.stack(1)
                    .each(
                        t -> {
                          t.shorts().putAll(Map.of(89, units, 71, scalar));
                          t.ints().putAll(Map.of(181, x, 185, y));
                        })));
    assertThat(contents.firstPoint()).contains(new MapPoint(2.5, 58.25));
    assertThat(contents.findings().warnings()).singleElement().asString().contains("longitude");
  }

  @Test
  void whatSpoilsAmplitudesIsWarnedOf() {
    TestSegy segy =
        TestSegy.stack(1)
            .binary(3253, 3)
            .binary(3249, 1)
            .binary(3237, 8000)
            .each(t -> t.shorts().put(121, t.ints().get(189)));
    assertThat(String.join(" ", Contents.of(write(segy)).findings().warnings()))
        .contains("AGC", "not yet correlated", "instrument gain");
  }

  @Test
  void aWrongSampleSizeIsNamedAndCanBeOverridden() {
    assertRefused(() -> read("int8-code6.sgy"), "1-byte samples", "--sample-format int8");
    Contents contents =
        Contents.of(
            Contents.sample("int8-code6.sgy"),
            new ReadOptions(null, null, ReadOptions.Encoding.INT8, null, null));
    assertThat(contents.traces()[0]).hasSize(76).startsWith(-1, 0, 1);
  }

  @Test
  void aTrailerOfUnknownSizeIsFoundWithoutACountOfTraces() throws IOException {
    TestSegy segy = TestSegy.stack(1).binary(3501, 0x200).binary(3529, -1).binary(3531, -1);
    Contents.of(
            Files.writeString(
                write(segy), String.format("%-3200s", "((Trailer))"), StandardOpenOption.APPEND))
        .assertHolds(segy);
  }

  @Test
  void limitsAndOtherLayoutsAreNamedAndNotCalledCutShort() {
    TestSegy tooLong =
        TestSegy.grid(1, 1, 300_000, (a, b, i) -> 1)
            .binary(3501, 0x200)
            .binary(3269, 300_000 >> 16)
            .binary(3271, 300_000);
    assertRefused(() -> Contents.of(write(tooLong)), "300,000 samples", "limit is 250,000");
    assertRefused(
        () ->
            Contents.of(
                write(TestSegy.stack(1).extraHeaders(101).binary(3501, 0x200).binary(3507, 101))),
        "101 extra headers",
        "limit is 100");
    String[] texts = Collections.nCopies(1002, "((Stanza))").toArray(String[]::new);
    assertRefused(
        () ->
            Contents.of(
                write(TestSegy.stack(1).text(StandardCharsets.US_ASCII, texts).binary(3505, 1001))),
        "1,001 extended",
        "limit is 1,000");
    TestSegy ragged = TestSegy.stack(1).add(new float[7], Map.of());
    ragged.traces.get(12).shorts().put(115, 7);
    assertRefused(() -> Contents.of(write(ragged)), "different lengths, from 7 to 20");
    assertRefused(
        () -> Contents.of(write(TestSegy.stack(1).binary(3297, 0x0201).binary(3299, 0x0403))),
        "swapped in pairs");
  }

  @Test
  void theTextHeaderMayNameTheBytesOfTheLineNumbers() {
    List<Position> standard = Contents.of(write(TestSegy.stack(1))).positions();
    TestSegy moved =
        TestSegy.stack(1)
            .linesAt(25, 17)
            .text(StandardCharsets.US_ASCII, "C 1 XLINE BYTES 17-20  INLINE NUMBER: BYTE 25");
    assertThat(Contents.of(write(moved)).positions()).isEqualTo(standard);
  }
}
