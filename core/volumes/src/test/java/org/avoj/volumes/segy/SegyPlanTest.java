package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.api.Sampling;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.WholeVolume;
import org.avoj.volumes.file.FileSink;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written, seen by an independent reader or read back. */
class SegyPlanTest {
  @TempDir Path folder;

  /** Writes the traces of a file on another axis, with the headers that they had. */
  private Path copy(TestSegy segy, Sampling axis) {
    return copy(segy.write(folder.resolve("source.sgy")), axis);
  }

  private WrittenSegy copy(String sample, Sampling axis) {
    return WrittenSegy.read(copy(Contents.sample(sample), axis));
  }

  private Path copy(Path original, Sampling axis) {
    Path copy = folder.resolve("copy.sgy");

    try (Volume source = Volumes.open(original, ReadOptions.DETECT)) {
      VolumePlan plan = SegyPlan.of(axis, new WholeVolume(source));
      plan.create(copy, List.of("avoj 1: a copy", "Domain: depth (m).sgy", "Depth min: 5"));
      TraceBlock block = source.newBlock(1);
      float[] samples = new float[axis.count()];
      try (VolumeWriter writer = plan.open(new FileSink(copy), 1)) {
        for (int trace = 0; trace < source.traces(); trace++) {
          block.load(trace);
          block.decode(0, 0, samples.length, samples);
          writer.placeLike(0, block, 0);
          writer.putSamples(0, samples, 0);
          writer.write(trace, 1);
        }
      }
    }
    return copy;
  }

  @Test
  void countsPast32767DoNotWrap() {
    WrittenSegy longTraces =
        WrittenSegy.read(
            copy(TestSegy.grid(1, 2, 60_000, (a, b, i) -> i), new Sampling(0, 4, 60_000)));
    assertThat(longTraces.trace(1)).hasSize(60_000).endsWith(59_999);
    WrittenSegy many =
        WrittenSegy.read(copy(TestSegy.grid(200, 200, 2, (a, b, i) -> a), new Sampling(0, 4, 2)));
    assertThat(many.traces()).isEqualTo(40_000);
    assertThat(many.at(209, 219)).containsOnly(209);
  }

  @Test
  void theIntervalIsThatOfTheAxisAndNotOfTheSource() {
    assertThat(
            WrittenSegy.read(copy(TestSegy.stack(1).interval(0), new Sampling(0, 2, 20)))
                .shortAt(0, 117))
        .isEqualTo(2000);
  }

  @Test
  void scalarsAndTheDepthDomainAreAppliedAndKept() {
    TestSegy segy =
        TestSegy.stack(1)
            .text(StandardCharsets.US_ASCII, "C 1 Domain: depth")
            .binary(3255, 2)
            .each(
                t -> {
                  t.shorts().putAll(Map.of(109, 10_005, 215, -10, 71, -100));
                  t.ints().putAll(Map.of(181, 12_345, 185, 67_890));
                });
    assertThat(Contents.of(segy.write(folder.resolve("a.sgy"))).sampling().start())
        .isEqualTo(1000.5);
    try (Volume copy = Volumes.open(copy(segy, new Sampling(1004.5, 4, 19)), ReadOptions.DETECT)) {
      assertThat(copy.sampling().start()).isEqualTo(1004.5);
      assertThat(copy.coordinates(0)).contains(new MapPoint(123.45, 678.9));
      assertThat(copy.verticalUnit()).isEqualTo(Unit.FEET);
    }
  }

  @Test
  void shuffledTracesKeepTheirPositions() {
    TestSegy shuffled = TestSegy.stack(1).shuffled(2);
    Contents.of(copy(shuffled, new Sampling(0, 4, 20))).assertHolds(shuffled);
  }

  @Test
  void noFileNameChangesTheDomainOfAResult() {
    assertThat(Contents.of(copy(TestSegy.stack(1), new Sampling(0, 4, 20))).unit())
        .isEqualTo(Unit.MILLISECONDS);
    Contents depth = Contents.of(copy(Contents.sample("depth.su"), new Sampling(2000, 10, 50)));
    assertThat(depth.unit()).isEqualTo(Unit.METRES);
    assertThat(depth.sampling()).isEqualTo(new Sampling(2000, 10, 50));
  }

  @Test
  void aWeightThatWasAppliedIsNotPassedOn() {
    WrittenSegy copy = copy("weighted.sgy", new Sampling(0, 4, 50));
    assertThat(copy.shortAt(0, 169)).isZero();
    assertThat(copy.trace(0)).startsWith(0.0625f);
  }

  @Test
  void allTimesKeepTheirMeaning() {
    WrittenSegy muted = copy("mute-times.sgy", new Sampling(1000.5, 0.5, 20));
    assertThat(Stream.of(103, 109, 113, 215).map(at -> muted.shortAt(0, at)))
        .containsExactly(120, 10_005, 10_020, -10);
    WrittenSegy junk = copy("rev0-junk-215.sgy", new Sampling(1000, 4, 50));
    assertThat(Stream.of(109, 215).map(at -> junk.shortAt(0, at))).containsExactly(1000, 1);
    WrittenSegy lagged = copy("lag-a.sgy", new Sampling(1008, 4, 20));
    assertThat(Stream.of(105, 109).map(at -> lagged.shortAt(0, at))).containsExactly(-1008, 1008);
  }

  @Test
  void aStartThatTheHeadersCannotHoldIsRefused() {
    assertRefused(
        () -> SegyPlan.modelled(new Sampling(4000.5, 0.5, 20), 4, 1), "4000.5", "--window");
  }

  @Test
  void theStandardFieldsAreFilled() {
    WrittenSegy old = copy("rev0-lines-9-21.sgy", new Sampling(0, 4, 50));
    assertThat(Stream.of(181, 185, 189, 193, 9).map(at -> old.intAt(0, at)))
        .containsExactly(450_000, 6_500_000, 1, 1, 1);
    WrittenSegy extended = copy("extension1.sgy", new Sampling(0, 4, 50));
    assertThat(List.of(extended.shortAt(0, 71), extended.intAt(0, 181)))
        .containsExactly(-100, 45_000_025);
    assertThat(copy("ibm-lines.sgy", new Sampling(1000, 4, 76)).intAt(0, 189)).isEqualTo(101);
  }

  @ParameterizedTest
  @CsvSource({"32767,4,1", "32768,4,2", "70000,4,2", "20,40,2", "20,0.0625,2"})
  void revision2IsWrittenWhereTheAxisNeedsIt(int samples, double step, byte revision) {
    Sampling axis = new Sampling(0, step, samples);
    Path copy =
        copy(
            TestSegy.grid(1, 2, samples, (a, b, i) -> i)
                .binary(3501, 0x200)
                .binary(3269, samples >> 16)
                .binary(3271, samples),
            axis);
    assertThat(WrittenSegy.read(copy).bytes().get(3500)).isEqualTo(revision);
    assertThat(Contents.of(copy).sampling()).isEqualTo(axis);
  }

  @Test
  void resultsThatStartBetweenMillisecondsAreQuestioned() {
    assertThat(SegyPlan.modelled(new Sampling(10.5, 0.5, 80), 1, 1).caveats())
        .singleElement()
        .asString()
        .contains("10.5 ms", "byte 215");
  }

  @Test
  void tracesTooLongForRevision1GetAWarning() {
    assertThat(SegyPlan.modelled(new Sampling(0, 1, 32_767), 1, 1).caveats()).isEmpty();
    assertThat(SegyPlan.modelled(new Sampling(0, 1, 32_768), 1, 1).caveats())
        .singleElement()
        .asString()
        .contains("segyio", "--window");
  }
}
