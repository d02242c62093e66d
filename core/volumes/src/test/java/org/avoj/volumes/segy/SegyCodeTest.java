package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.volumes.segy.SegyCode.SEGY_AGC;
import static org.avoj.volumes.segy.SegyCode.SEGY_AUXILIARY_TRACES;
import static org.avoj.volumes.segy.SegyCode.SEGY_DEPTH_BY_TEXT;
import static org.avoj.volumes.segy.SegyCode.SEGY_DEPTH_BY_TRACE_CODE;
import static org.avoj.volumes.segy.SegyCode.SEGY_DEPTH_UNIT_GUESSED;
import static org.avoj.volumes.segy.SegyCode.SEGY_DOMAIN_GUESSED;
import static org.avoj.volumes.segy.SegyCode.SEGY_EXTENDED_TEXT;
import static org.avoj.volumes.segy.SegyCode.SEGY_EXTRA_HEADERS;
import static org.avoj.volumes.segy.SegyCode.SEGY_FLOAT_COORDINATES;
import static org.avoj.volumes.segy.SegyCode.SEGY_FORMAT_OVERRIDDEN;
import static org.avoj.volumes.segy.SegyCode.SEGY_FRACTIONAL_START;
import static org.avoj.volumes.segy.SegyCode.SEGY_GAIN_STATED;
import static org.avoj.volumes.segy.SegyCode.SEGY_GAIN_VARIES;
import static org.avoj.volumes.segy.SegyCode.SEGY_GEOGRAPHIC;
import static org.avoj.volumes.segy.SegyCode.SEGY_INTERVALS_DIFFER;
import static org.avoj.volumes.segy.SegyCode.SEGY_INTERVAL_EXTENDED;
import static org.avoj.volumes.segy.SegyCode.SEGY_INTERVAL_IN_ONE_HEADER;
import static org.avoj.volumes.segy.SegyCode.SEGY_INTERVAL_TINY;
import static org.avoj.volumes.segy.SegyCode.SEGY_LINES_AS_FLOATS;
import static org.avoj.volumes.segy.SegyCode.SEGY_LINES_BY_CDP;
import static org.avoj.volumes.segy.SegyCode.SEGY_LINES_BY_TEXT;
import static org.avoj.volumes.segy.SegyCode.SEGY_LINES_ELSEWHERE;
import static org.avoj.volumes.segy.SegyCode.SEGY_LINES_IEEE_OR_IBM;
import static org.avoj.volumes.segy.SegyCode.SEGY_LONG_TRACES;
import static org.avoj.volumes.segy.SegyCode.SEGY_LOOKS_LIKE_IEEE;
import static org.avoj.volumes.segy.SegyCode.SEGY_ONE_GATHER;
import static org.avoj.volumes.segy.SegyCode.SEGY_POLARITY_STATED;
import static org.avoj.volumes.segy.SegyCode.SEGY_SAMPLE_COUNTS_DIFFER;
import static org.avoj.volumes.segy.SegyCode.SEGY_STARTS_DIFFER;
import static org.avoj.volumes.segy.SegyCode.SEGY_START_IN_LAG;
import static org.avoj.volumes.segy.SegyCode.SEGY_TRACES_MISSING;
import static org.avoj.volumes.segy.SegyCode.SEGY_UNCORRELATED;
import static org.avoj.volumes.segy.SegyCode.SEGY_WEIGHTED;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each oddity of a file raises its own code, and no other. */
class SegyCodeTest {
  @TempDir Path folder;

  private static TestSegy stack() {
    return TestSegy.stack(1);
  }

  private static TestSegy saying(String card) {
    return stack().text(StandardCharsets.US_ASCII, "C 1 " + card);
  }

  private static TestSegy withShort(int firstByte, int value) {
    return stack().each(t -> t.shorts().put(firstByte, value));
  }

  private static List<Code> codes(String sample) {
    return codesOf(Contents.of(Contents.sample(sample)).findings());
  }

  private List<Code> codes(TestSegy segy) {
    return codesOf(findings(segy, ReadOptions.DETECT));
  }

  private Findings findings(TestSegy segy, ReadOptions options) {
    try (Volume file = Volumes.open(segy.write(folder.resolve("a.sgy")), options)) {
      file.numbering();
      return file.findings();
    }
  }

  @Test
  void aPlainFileRaisesNothing() {
    assertThat(codes(stack())).isEmpty();
  }

  @Test
  void whatHeadersSayOfAmplitudesIsPassedOn() {
    assertThat(codes(withShort(169, 4).stored(3, ByteOrder.BIG_ENDIAN)))
        .containsExactly(SEGY_WEIGHTED);
    assertThat(codes(stack().binary(3253, 3))).containsExactly(SEGY_AGC);
    assertThat(codes(stack().binary(3249, 1))).isEmpty();
    assertThat(codes(stack().binary(3249, 1).binary(3237, 8000)))
        .containsExactly(SEGY_UNCORRELATED);
    assertThat(codes(stack().binary(3257, 2))).containsExactly(SEGY_POLARITY_STATED);
    assertThat(codes(withShort(121, 6))).containsExactly(SEGY_GAIN_STATED);
    assertThat(codes(stack().each(t -> t.shorts().put(121, t.ints().get(189)))))
        .containsExactly(SEGY_GAIN_VARIES);
  }

  @Test
  void aMislabelledFormatIsDoubtedUntilItIsOverridden() {
    TestSegy mislabelled = stack().binary(3225, 1);
    ReadOptions ieee = new ReadOptions(null, null, ReadOptions.Encoding.IEEE, null, null);
    assertThat(codes(mislabelled)).containsExactly(SEGY_LOOKS_LIKE_IEEE);
    assertThat(codesOf(findings(mislabelled, ieee))).containsExactly(SEGY_FORMAT_OVERRIDDEN);
  }

  @Test
  void unusualCoordinatesAreWarnedOf() {
    assertThat(codes("ibm-xy.sgy")).containsExactly(SEGY_FLOAT_COORDINATES);
    assertThat(codes(withShort(89, 2).each(t -> t.ints().put(181, 9000))))
        .containsExactly(SEGY_GEOGRAPHIC);
  }

  @Test
  void theEvidenceForDepthIsNamed() {
    assertThat(codes(saying("SAMPLE INTERVAL: 10 FT"))).containsExactly(SEGY_DEPTH_BY_TEXT);
    assertThat(codes(withShort(29, 25)))
        .containsExactly(SEGY_DEPTH_BY_TRACE_CODE, SEGY_DEPTH_UNIT_GUESSED);
  }

  @Test
  void aGuessedDomainNamesItsSetting() {
    Findings found = findings(saying("FINAL PSDM"), ReadOptions.DETECT);
    assertThat(codesOf(found)).containsExactly(SEGY_DOMAIN_GUESSED);
    assertThat(found.all().get(0).remedy().controls()).containsExactly(JobKey.DOMAIN);
  }

  @Test
  void anUnusualLayoutIsExplained() {
    assertThat(codes(stack().text(StandardCharsets.US_ASCII, "C 1", "((More))").binary(3505, 1)))
        .containsExactly(SEGY_EXTENDED_TEXT);
    assertThat(codes(stack().extraHeaders(1).binary(3501, 0x200).binary(3507, 1)))
        .containsExactly(SEGY_EXTRA_HEADERS);
    assertThat(codes(stack().binary(3221, 33))).containsExactly(SEGY_SAMPLE_COUNTS_DIFFER);
    assertThat(codes(stack().binary(3501, 0x200).binary(3519, 12))).isEmpty();
    assertThat(codes(stack().binary(3501, 0x200).binary(3519, 13)))
        .containsExactly(SEGY_TRACES_MISSING);
  }

  @Test
  void lineNumbersAtOtherBytesAreReported() {
    assertThat(codes(saying("XLINE BYTES 17-20  INLINE BYTE 25").linesAt(25, 17)))
        .containsExactly(SEGY_LINES_BY_TEXT);
    assertThat(codes(stack().linesAt(9, 21))).containsExactly(SEGY_LINES_ELSEWHERE);
    assertThat(codes(TestSegy.grid(1, 9, 20, (a, b, i) -> 1).linesAt(0, 21)))
        .containsExactly(SEGY_LINES_BY_CDP);
  }

  @Test
  void lineNumbersInFloatsAreDoubtedOnlyIfBothKindsFit() {
    assertThat(codes("ibm-lines.sgy"))
        .contains(SEGY_LINES_AS_FLOATS)
        .doesNotContain(SEGY_LINES_IEEE_OR_IBM);
    // The IEEE floats 10 and 20 are the IBM floats 2 and 10.
    TestSegy ambiguous =
        TestSegy.grid(1, 1, 20, (a, b, i) -> 1)
            .each(t -> t.ints().replaceAll((at, line) -> Float.floatToIntBits(line)));
    assertThat(codes(ambiguous)).containsExactly(SEGY_LINES_IEEE_OR_IBM);
  }

  @Test
  void aDoubtfulAxisIsReported() {
    assertThat(codes(stack().interval(4))).containsExactly(SEGY_INTERVAL_TINY);
    assertThat(codes("depth.su")).contains(SEGY_INTERVAL_EXTENDED);
    assertThat(codes(withShort(117, 2000))).containsExactly(SEGY_INTERVALS_DIFFER);
    assertThat(codes(withShort(117, 0))).containsExactly(SEGY_INTERVAL_IN_ONE_HEADER);
    assertThat(codes(stack().each(t -> t.shorts().put(109, 4 * t.ints().get(189)))))
        .containsExactly(SEGY_STARTS_DIFFER);
    assertThat(codes("lag-a.sgy")).containsExactly(SEGY_START_IN_LAG);
  }

  @Test
  void auxiliaryTracesAreNoted() {
    TestSegy segy = stack();
    segy.traces.get(11).shorts().put(29, 4);
    assertThat(codes(segy)).containsExactly(SEGY_AUXILIARY_TRACES);
  }

  @Test
  void gathersWithoutPositionsAreOneGather() {
    Path path = stack().linesAt(0, 0).write(folder.resolve("a.sgy"));
    try (Volume file = Volumes.openGathers(path, ReadOptions.DETECT)) {
      file.numbering();
      assertThat(codesOf(file.findings())).containsExactly(SEGY_ONE_GATHER);
    }
  }

  @Test
  void resultsThatOtherProgramsMayMisreadAreWarnedOf() {
    assertThat(codesOf(SegyPlan.modelled(new Sampling(10.5, 0.5, 80), 1, 1).caveats()))
        .containsExactly(SEGY_FRACTIONAL_START);
    assertThat(codesOf(SegyPlan.modelled(new Sampling(0, 1, 32_768), 1, 1).caveats()))
        .containsExactly(SEGY_LONG_TRACES);
  }
}
