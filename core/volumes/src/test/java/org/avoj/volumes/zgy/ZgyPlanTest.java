package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.avoj.api.BadInputException;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.WholeVolume;
import org.avoj.volumes.file.FileSink;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZgyPlanTest {
  private static final ReadOptions STANDARD = new ReadOptions(189, 193, null, null, null);

  /** Bins of 25 by 10 m, turned by the angle of a 3-4-5 triangle. */
  private static final Consumer<TestSegy.Trace> TURNED =
      trace -> {
        int i = trace.ints().get(189) - 10;
        int j = trace.ints().get(193) - 20;
        trace.ints().put(181, 500_000 + 20 * i - 6 * j);
        trace.ints().put(185, 6_000_000 + 15 * i + 8 * j);
      };

  @TempDir private Path folder;
  private String caveats = "";

  @Provide
  Arbitrary<List<Integer>> awkwardSizes() {
    return Arbitraries.of(1, 2, 3, 5, 63, 64, 65, 129)
        .list()
        .ofSize(3)
        .filter(size -> size.get(0) * size.get(1) * size.get(2) < 300_000);
  }

  @Property(tries = 25, seed = "21")
  void writeThenReadIsTheIdentity(@ForAll("awkwardSizes") List<Integer> size, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    TestSegy stack =
        TestSegy.grid(size.get(0), size.get(1), size.get(2), (a, b, i) -> random.nextGaussian())
            .each(TURNED)
            .each(trace -> trace.ints().compute(189, (at, inline) -> 3 * inline - 100));
    stack.traces.removeIf(trace -> stack.traces.size() > 1000 && random.nextInt(10) == 0);
    Path source = stack.shuffled(seed).write(Files.createTempFile("avoj", ".sgy"));
    Path copy = Files.createTempFile("avoj", ".zgy");
    try (Volume before = Volumes.open(source, STANDARD)) {
      copy(before, ResultFormat.ZGY, copy, 2);
      assertHolds(copy, before, stack);
    } finally {
      Files.delete(source);
      Files.delete(copy);
    }
  }

  @Test
  void theHeaderStatesAxesCornersAndUnits() {
    WrittenZgy zgy = zgy(TestSegy.stack(1).each(TURNED).binary(3255, 2).interval(500));
    assertThat(zgy.bytes().getInt(4)).isEqualTo(3);
    assertThat(zgy.floatsAt(79, 6)).containsExactly(10, 20, 0, 1, 1, 0.5f);
    assertThat(zgy.floatsAt(228, 8)).containsExactly(10, 12, 10, 12, 20, 20, 23, 23);
    assertThat(zgy.doublesAt(260, 8))
        .containsExactly(
            new double[] {500_000, 500_040, 499_982, 500_022, 6e6, 6_000_030, 6_000_024, 6_000_054},
            within(1e-6));
    assertThat(
            new double[] {
              zgy.bytes().get(324),
              zgy.bytes().getDouble(325),
              zgy.bytes().get(333),
              zgy.bytes().getDouble(334)
            })
        .containsExactly(1, 0.3048, 2, 0.001);
    assertThat(caveats).isEmpty();
  }

  @Test
  void theDescriptionReadsBackOnceAndInAscii() {
    zgy(TestSegy.stack(1));
    try (ZgyFile cube = ZgyFile.open(folder.resolve("out.zgy"), ReadOptions.DETECT)) {
      assertThat(cube.storage().text().orElseThrow().lines())
          .containsExactly("A copy", "In m/s*g/cm3");
    }
  }

  @Test
  void statisticsAndHistogramCountOnlyFiniteSamplesWithinTheCube() {
    WrittenZgy zgy = zgy(TestSegy.grid(5, 67, 257, (a, b, i) -> i == 256 ? Double.NaN : i + 1));
    assertThat(zgy.bytes().getLong(139)).isEqualTo(335 * 256);
    assertThat(zgy.doublesAt(147, 2))
        .containsExactly(335 * 256 * 257 / 2.0, 335.0 * 256 * 257 * 513 / 6);
    assertThat(List.of(zgy.floatsAt(163, 2), zgy.floatsAt(22, 2), zgy.histogramRange()))
        .allSatisfy(range -> assertThat(range).containsExactly(1, 256));
    assertThat(IntStream.range(0, 256).mapToLong(zgy::bin)).containsOnly(335L);
  }

  @Test
  void scatteredGapsAndLateExtremesAreCountedExactly() {
    Random random = new Random(3);
    TestSegy stack =
        TestSegy.grid(
            9,
            70,
            75,
            (a, b, i) -> random.nextInt(7) == 0 ? Double.NaN : 100 + a * b + random.nextInt(50));
    DoubleSummaryStatistics expected =
        stack.traces.stream()
            .map(TestSegy.Trace::samples)
            .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(k -> trace[k]))
            .filter(Double::isFinite)
            .summaryStatistics();
    WrittenZgy zgy = zgy(stack);
    assertThat(zgy.bytes().getLong(139)).isEqualTo(expected.getCount());
    assertThat(zgy.bytes().getDouble(147)).isEqualTo(expected.getSum());
    assertThat(zgy.floatsAt(163, 2))
        .containsExactly((float) expected.getMin(), (float) expected.getMax());
  }

  @Test
  void aCubeOfOneValueOrOfNoneStillHasBins() {
    WrittenZgy constant = zgy(TestSegy.grid(2, 2, 5, (a, b, i) -> -3));
    assertThat(constant.histogramRange()).containsExactly(-3, 0);
    assertThat(constant.bin(0)).isEqualTo(20);
    WrittenZgy empty = zgy(TestSegy.grid(2, 2, 5, (a, b, i) -> Double.NaN));
    assertThat(empty.histogramRange()).containsExactly(-128, 127);
    assertThat(empty.floatsAt(163, 2)).containsExactly(1, -1);
    assertThat(empty.floatsAt(22, 2)).containsExactly(-1, 1);
  }

  @Test
  void coarseLevelsKeepARampAndLoseWhatWouldAlias() {
    WrittenZgy zgy =
        zgy(
            TestSegy.grid(
                9, 131, 140, (a, b, i) -> 2 * (a - 10) + (b - 20) + i + 50 * (1 - 2 * (i % 2))));
    // Level 1 keeps the even lines, and its samples lie midway between two.
    assertThat(zgy.sample(1, 4, 65, 31)).isCloseTo(16 + 130 + 62.5f, within(1e-3f));
    assertThat(zgy.sample(1, 1, 33, 64)).isCloseTo(4 + 66 + 128.5f, within(1e-3f));
    assertThat(zgy.sample(2, 1, 20, 20)).isCloseTo(10 + 81 + 81.5f, within(0.5f));
  }

  @Test
  void aRareValueSurvivesInTheCoarsestLevel() {
    WrittenZgy zgy = zgy(TestSegy.grid(4, 130, 8, (a, b, i) -> a == 12 && b == 62 ? 1 : 0));
    assertThat(zgy.sample(2, 0, 10, 1)).isCloseTo(1, within(0.01f));
  }

  @Test
  void paddingRepeatsTheEdgeUpToAMultipleOfFour() {
    WrittenZgy zgy = zgy(TestSegy.grid(5, 65, 5, (a, b, i) -> a + b + i));
    assertThat(zgy.sample(0, 7, 67, 7)).isEqualTo(14 + 84 + 4);
    assertThat(List.of(zgy.sample(0, 8, 64, 4), zgy.sample(0, 4, 68, 4), zgy.sample(0, 4, 64, 8)))
        .containsOnly(0f);
  }

  @Test
  void neitherThreadsNorFinishingAgainChangeAByte() {
    Random random = new Random(1);
    Path source =
        TestSegy.grid(30, 130, 9, (a, b, i) -> Math.exp(9 * random.nextGaussian()))
            .write(folder.resolve("in.sgy"));
    try (Volume stack = Volumes.open(source, STANDARD)) {
      copy(stack, ResultFormat.ZGY, folder.resolve("once"), 1);
      copy(stack, ResultFormat.ZGY, folder.resolve("twice"), 4)
          .finish(folder.resolve("twice"), 3, () -> {});
    }
    assertThat(folder.resolve("twice")).hasSameBinaryContentAs(folder.resolve("once"));
  }

  @Test
  void segyMadeFromZgyHasItsLinesCoordinatesAndUnit() {
    zgy(TestSegy.stack(1).each(TURNED).binary(3255, 2));
    try (Volume cube = Volumes.open(folder.resolve("out.zgy"), ReadOptions.DETECT)) {
      copy(cube, ResultFormat.SEGY, folder.resolve("back.sgy"), 1);
    }
    WrittenSegy back = WrittenSegy.read(folder.resolve("back.sgy"));
    assertThat(IntStream.of(189, 193, 181, 185).map(at -> back.intAt(11, at)))
        .containsExactly(12, 23, 50_002_200, 600_005_400);
    assertThat(IntStream.of(29, 71, 89).map(at -> back.shortAt(11, at)))
        .containsExactly(1, -100, 1);
    assertThat(back.bytes().getShort(3254)).isEqualTo((short) 2);
  }

  @Test
  void whatTheGridCannotKeepIsSaid() {
    TestSegy stack = TestSegy.stack(1);
    stack.traces.remove(5);
    zgy(stack);
    assertThat(caveats).contains("1 of its 12 bins", "no coordinates");
    stack.each(TURNED).traces.get(6).ints().put(181, 500_200);
    zgy(stack);
    assertThat(caveats).contains("misplaced", "--format segy");
  }

  @Test
  void aStrayOrHugeLineNumberIsRefused() {
    TestSegy stack = TestSegy.stack(1);
    stack.traces.get(11).ints().put(189, 900_000);
    assertThatThrownBy(() -> zgy(stack))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("for 12 traces", "inlines 10 to 900000", "--format segy");
    stack.traces.get(11).ints().put(189, 12);
    stack.each(trace -> trace.ints().merge(193, 20_000_000, Integer::sum));
    assertThatThrownBy(() -> zgy(stack)).hasMessageContaining("only up to 16,777,216");
  }

  private WrittenZgy zgy(TestSegy stack) {
    try (Volume source = Volumes.open(stack.write(folder.resolve("in.sgy")), STANDARD)) {
      VolumePlan plan = copy(source, ResultFormat.ZGY, folder.resolve("out.zgy"), 2);
      caveats = String.join("\n", plan.caveats().stream().map(found -> found.text()).toList());
    }
    return WrittenZgy.read(folder.resolve("out.zgy"));
  }

  private static void assertHolds(Path copy, Volume before, TestSegy stack) {
    try (Volume after = Volumes.open(copy, ReadOptions.DETECT)) {
      assertThat(after.sampling()).isEqualTo(before.sampling());
      WholeVolume traces = new WholeVolume(after);
      TraceBlock block = after.newBlock(1);
      float[] samples = new float[after.sampling().count()];
      for (int trace = 0; trace < before.traces(); trace++) {
        block.load(traces.find(before.position(trace)));
        block.decode(0, 0, samples.length, samples);
        assertThat(Arrays.mismatch(samples, stack.traces.get(trace).samples())).isNegative();
        assertThat(
                block
                    .coordinates(0)
                    .orElseThrow()
                    .distanceTo(before.coordinates(trace).orElseThrow()))
            .isLessThan(1e-4);
      }
    }
  }

  /** Writes the blocks in a shuffled order, and zeros where there is no trace. */
  private static VolumePlan copy(Volume source, ResultFormat format, Path path, int threads) {
    VolumePlan plan = format.plan(source.sampling(), new WholeVolume(source));
    plan.create(path, List.of("A copy", "In m/s·g/cm³"));
    int size = plan.blockSize(1);
    List<Integer> blocks =
        new ArrayList<>(IntStream.range(0, plan.places() / size).boxed().toList());
    Collections.shuffle(blocks, new Random(threads));
    TraceBlock in = source.newBlock(1);
    try (VolumeWriter out = plan.open(new FileSink(path), size)) {
      for (int block : blocks) {
        for (int slot = 0; slot < size; slot++) {
          float[] samples = new float[source.sampling().count()];
          int trace = plan.traceAt(block * size + slot);
          if (trace != TraceBlock.MISSING) {
            in.load(trace);
            in.decode(0, 0, samples.length, samples);
            out.placeLike(slot, in, 0);
          }
          out.putSamples(slot, samples, 0);
        }
        out.write(block * size, size);
      }
    }
    assertThat(path).as("--resume distrusts a draft that has shrunk").hasSize(plan.bytes());
    AtomicInteger steps = new AtomicInteger();
    plan.finish(path, threads, steps::incrementAndGet);
    assertThat(steps).hasValue(plan.finishingSteps());
    assertThat(path).hasSize(plan.bytes());
    return plan;
  }
}
