package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZgySamplesTest extends InZgyFolder {
  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyMixOfReadsGivesTheStoredValues(int seed) {
    Random random = new Random(7919L * seed);
    int crosslines = random.nextInt(1, 90);
    int count = random.nextInt(1, 40);
    TestZgy.Field field = (i, j, k) -> (31 * i + 7 * j + k) % 199 - 99;
    TestZgy cube =
        new TestZgy(random.nextInt(1, 7), crosslines, count, field)
            .brick(1 << random.nextInt(3), 1 << random.nextInt(7), 1 << random.nextInt(5));
    switch (seed % 3) {
      case 1 -> cube.integers(1, -128, 127);
      case 2 -> cube.integers(2, -32768, 32767);
      default -> {}
    }
    boolean upsideDown = seed % 4 == 0;
    VolumeFile file = open(upsideDown ? cube.vertical(1000, -4) : cube);

    TraceBlock block = file.newBlock(12);
    int[] traces = new int[12];
    int next = 0;
    int direction = 1;
    for (int read = 0; read < 200; read++) {
      int slots = random.nextInt(8) == 0 ? random.nextInt(1, 13) : 1;
      for (int slot = 0; slot < slots; slot++) {
        if (random.nextInt(15) == 0) {
          next = random.nextInt(file.traces());
          direction = random.nextInt(-1, 3);
        }
        next = Math.floorMod(next + direction, file.traces());
        traces[slot] = random.nextInt(30) == 0 ? TraceBlock.MISSING : next;
      }
      int from = 0;
      int to = count;
      if (random.nextInt(10) == 0) {
        from = random.nextInt(count);
        to = random.nextInt(from, count) + 1;
        block.load(traces, slots, from, to);
      } else {
        block.load(traces, slots);
      }
      for (int slot = 0; slot < slots; slot++) {
        int trace = traces[slot];
        assertThat(block.holds(slot)).isEqualTo(trace >= 0);
        if (trace >= 0) {
          float[] expected = new float[count];
          for (int k = from; k < to; k++) {
            int stored = upsideDown ? count - 1 - k : k;
            expected[k] = (float) field.at(trace / crosslines, trace % crosslines, stored);
          }
          float[] samples = new float[count];
          block.decode(slot, from, to, samples);
          assertThat(samples).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void theEndsOfTheIntegersAreTheEndsOfTheCodingRange() {
    TestZgy bytes = new TestZgy(1, 1, 3, (i, j, k) -> new int[] {-128, 127, -77}[k]);
    assertThat(trace(open(bytes.integers(1, 1500, 4050)), 0)).containsExactly(1500, 4050, 2010);
    TestZgy shorts = new TestZgy(1, 1, 2, (i, j, k) -> k == 0 ? -32768 : 32767);
    assertThat(trace(open(shorts.integers(2, -2, 5)), 0)).containsExactly(-2, 5);
  }

  @Test
  void integersWithoutARangeAreReadAsStoredWithAWarning() {
    VolumeFile file = open(new TestZgy(1, 1, 2, (i, j, k) -> k - 9).integers(1, 0, 0));
    assertThat(trace(file, 0)).containsExactly(-9, -8);
    assertThat(file.findings().warnings()).anyMatch(text -> text.contains("coding range"));
  }

  @Test
  void aZeroThatTheRangeMissesOnlyByRoundingIsExact() {
    TestZgy cube = new TestZgy(1, 1, 3, (i, j, k) -> k - 1);
    float[] trace = trace(open(cube.integers(2, 0.7f * -32768 / 32767, 0.7f)), 0);
    assertThat(trace[1]).isZero();
    assertThat(trace[2]).isCloseTo(0.7f / 32767, within(1e-10f));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0})
  void mutesStayMutesInARangeThatCannotHoldZero(int mute) {
    int[] stored = {mute, mute, 10, mute, -11, mute, mute};
    TestZgy cube = new TestZgy(1, 1, 7, (i, j, k) -> stored[k]).integers(1, -255, 255);
    assertThat(trace(open(cube), 0)).containsExactly(0, 0, 21, 2 * mute + 1, -21, 0, 0);
  }

  @Test
  void marksOfUndefinedBecomeNaN() {
    double[] stored = {1, Double.NaN, 1e30, Double.NEGATIVE_INFINITY};
    assertThat(trace(open(new TestZgy(1, 1, 4, (i, j, k) -> stored[k])), 0))
        .containsExactly(1, Float.NaN, Float.NaN, Float.NaN);
  }

  @Test
  void constantBricksHaveTheirValueAndMissingOnesNone() {
    long twoAndAHalf = 0x80L << 56 | Float.floatToIntBits(2.5f);
    VolumeFile file = open(cube().entry(-12, twoAndAHalf).entry(-8, 1).entry(-4, 0));
    float[] expected = new float[20];
    Arrays.fill(expected, 0, 8, 2.5f);
    Arrays.fill(expected, 16, 20, Float.NaN);
    assertThat(trace(file, 0)).isEqualTo(expected);
    assertThat(trace(file, 4)).startsWith(401).endsWith(420);
    assertThat(file.findings().notes()).anyMatch(text -> text.contains("1 of its 12 bricks"));

    TestZgy bytes = cube().integers(1, -256, 254).entry(-12, 0x80L << 56 | 0xfd);
    assertThat(trace(open(bytes), 0)).startsWith(-6);
  }
}
