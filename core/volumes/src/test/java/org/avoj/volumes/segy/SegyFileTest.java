package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.avoj.api.Sampling;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the bytes of one file are read. */
class SegyFileTest {
  @TempDir Path folder;

  private Path write(TestSegy segy) {
    return segy.write(folder.resolve("a.sgy"));
  }

  private Contents read(TestSegy segy) {
    return Contents.of(write(segy));
  }

  private void assertReadsAsWritten(TestSegy segy) {
    Contents contents = read(segy);
    contents.assertHolds(segy);
    assertThat(contents.sampling())
        .isEqualTo(new Sampling(0, 4, segy.traces.get(0).samples().length));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16})
  void everyFormatReadsInBothByteOrders(int format) {
    int sign = format >= 10 ? 1 : -1;
    TestSegy counting =
        TestSegy.grid(
            2,
            3,
            10,
            (inline, crossline, i) -> (i % 2 == 0 ? 1 : sign) * (inline + 3 * crossline + i));
    assertReadsAsWritten(counting.stored(format, ByteOrder.BIG_ENDIAN));
    assertReadsAsWritten(counting.stored(format, ByteOrder.LITTLE_ENDIAN));
  }

  @Test
  void unnormalisedIbmFloatsAreRead() {
    // 0x46000064 is 100 × 16^6 / 2^24, written here as the float with those bits.
    Contents contents =
        read(
            TestSegy.grid(2, 2, 50, (inline, crossline, i) -> Float.intBitsToFloat(0x46000064))
                .binary(3225, 1));
    assertThat(List.of(contents.traces())).allSatisfy(trace -> assertThat(trace).containsOnly(100));
    assertThat(contents.findings().warnings()).isEmpty();
  }

  @Test
  void ieeeLabelledIbmIsNoticedAndCanBeOverridden() {
    TestSegy mislabelled = TestSegy.stack(1).binary(3225, 1);
    assertThat(read(mislabelled).findings().all())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.isWarning()).isTrue();
              assertThat(finding.statement().toString()).contains("look like IEEE");
              assertThat(finding.remedy().toString()).contains("--sample-format ieee");
            });
    Contents.of(
            write(mislabelled), new ReadOptions(null, null, ReadOptions.Encoding.IEEE, null, null))
        .assertHolds(mislabelled);
    assertThat(read(TestSegy.stack(1).stored(1, ByteOrder.BIG_ENDIAN)).findings().all()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, -1, 0, 77})
  void extendedTextHeadersAreSkippedWhateverTheirCountSays(int count) {
    assertReadsAsWritten(
        TestSegy.stack(1)
            .text(StandardCharsets.US_ASCII, "C 1", "((Some: stanza))", "((SEG: EndText))")
            .binary(3505, count));
  }

  @Test
  void extraTraceHeadersAreSkipped() {
    assertReadsAsWritten(TestSegy.stack(1).extraHeaders(2).binary(3501, 0x200).binary(3507, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x100, 0x200})
  void junkInTheNewerFieldsIsIgnored(int revision) {
    // One extended header is exactly ten of these traces, so the size alone would not betray it.
    assertReadsAsWritten(
        TestSegy.stack(1)
            .binary(3501, revision)
            .binary(3505, 1)
            .binary(3507, 4)
            .binary(3269, 321)
            .binary(3273, -5)
            .binary(3529, 999));
  }

  @ParameterizedTest
  @CsvSource({"US-ASCII,ASCII", "IBM037,EBCDIC"})
  void theTextHeaderIsReadInEitherEncoding(Charset charset, String name) {
    Storage.Text text =
        read(TestSegy.stack(1).text(charset, "C 1 Client: Someone")).storage().text().orElseThrow();
    assertThat(text.characterSet()).isEqualTo(name);
    assertThat(text.lines()).hasSize(40).startsWith("C 1 Client: Someone", "");
  }

  @Test
  void countsPast32767DoNotWrap() {
    assertReadsAsWritten(TestSegy.grid(1, 2, 60_000, (a, b, i) -> i));
    assertReadsAsWritten(TestSegy.grid(200, 200, 2, (a, b, i) -> a / 4096.0));
  }

  @Test
  void aTracePast4GbIsRead() throws IOException {
    Path path = write(TestSegy.grid(1, 1, 60_000, (a, b, i) -> 0.1));
    byte[] last = TestSegy.grid(1, 1, 60_000, (a, b, i) -> 0.05).seismicUnix().bytes();
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.wrap(last), 3600 + 18_000L * last.length);
    }
    try (Volume file = Volumes.open(path, ReadOptions.DETECT)) {
      float[] samples = new float[60_000];
      TraceBlock block = file.newBlock(1);
      block.load(18_000);
      block.decode(0, 0, samples.length, samples);
      assertThat(file.traces()).isEqualTo(18_001);
      assertThat(samples).containsOnly(0.05f);
    }
  }

  @Test
  void theValidIntervalIsUsed() {
    assertThat(read(TestSegy.stack(1).binary(3217, -2)).sampling().step()).isEqualTo(4);
    assertThat(read(TestSegy.stack(1).interval(0).binary(3217, 2000)).sampling().step())
        .isEqualTo(2);
  }

  @Test
  void twoIntervalsAreWarnedOf() {
    assertThat(read(TestSegy.stack(1).binary(3217, 2000)).findings().warnings())
        .singleElement()
        .asString()
        .contains("2 in the binary header and 4 in the first trace");
  }

  @Test
  void aMissingIntervalMustBeGiven() {
    Path path = write(TestSegy.stack(1).interval(0));
    assertRefused(() -> Contents.of(path), "--interval");
    assertThat(Contents.of(path, Contents.interval(2)).sampling().step()).isEqualTo(2);
  }

  @Test
  void aFileThatIsCutEmptyOrForeignIsRefusedWithItsSizes() throws IOException {
    byte[] whole = TestSegy.stack(1).bytes();
    Path cut = Files.write(folder.resolve("cut.sgy"), Arrays.copyOf(whole, whole.length - 7));
    Path empty = Files.write(folder.resolve("empty.sgy"), Arrays.copyOf(whole, 3600));
    Path foreign = Files.write(folder.resolve("foreign.sgy"), new byte[9000]);
    assertRefused(() -> Contents.of(cut), "cut short", "7,433", "7,440");
    assertRefused(() -> Contents.of(empty), "no traces", "3,600");
    assertRefused(() -> Contents.of(foreign), "not SEG-Y", "9,000");
  }

  @Test
  void seismicUnixReadsInBothByteOrdersUnderAnyName() {
    assertReadsAsWritten(TestSegy.stack(1).seismicUnix());
    assertReadsAsWritten(TestSegy.stack(1).seismicUnix().stored(5, ByteOrder.LITTLE_ENDIAN));
    assertThat(read(TestSegy.stack(1).seismicUnix()).storage().format().id()).isEqualTo("su");
  }

  @Test
  void marksOfUndefinedAreUndefinedButZerosAreData() {
    float nan = Float.NaN;
    TestSegy segy =
        new TestSegy().add(new float[] {0, 0.2f, nan, 1e30f, Float.NEGATIVE_INFINITY}, Map.of());
    assertThat(read(segy).traces()[0]).isEqualTo(new float[] {0, 0.2f, nan, nan, nan});
  }
}
