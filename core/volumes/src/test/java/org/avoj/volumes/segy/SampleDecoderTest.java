package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.volumes.file.StoredFloats;
import org.junit.jupiter.api.Test;

class SampleDecoderTest {
  private static final int OFFSET = 240;

  /** Under each first byte: every single bit, every run of last bits, and some at random. */
  private static final int[] WORDS =
      IntStream.range(0, 256)
          .flatMap(
              top ->
                  IntStream.concat(
                          IntStream.range(0, 24).flatMap(k -> IntStream.of(1 << k, (2 << k) - 1)),
                          IntStream.concat(IntStream.of(0), new Random(top).ints(20, 0, 1 << 24)))
                      .map(rest -> (top << 24) | rest))
          .toArray();

  @Test
  void ibmFloatsFollowTheirDefinitionWhetherNormalisedOrNot() {
    check(
        SampleFormat.IBM,
        WORDS,
        word -> {
          double scale = Math.pow(16, ((word >> 24) & 0x7f) - 64);
          double size = scale < Float.MIN_NORMAL ? 0 : scale * (word & 0xffffff) / (1 << 24);
          return scale > 1e30 ? Double.NaN : word < 0 ? 0 - size : size;
        });
  }

  @Test
  void ieeeFloatsKeepTheirBitsUpToTheMarkForUndefined() {
    int mark = Float.floatToIntBits(StoredFloats.UNDEFINED_FROM);
    check(
        SampleFormat.IEEE,
        IntStream.concat(IntStream.of(mark - 1, mark, mark - 1, mark), IntStream.of(WORDS))
            .toArray(),
        word -> StoredFloats.defined(Float.intBitsToFloat(word)));
  }

  /** Decodes all but the end samples, which must stay as they were. */
  private static void check(SampleFormat format, int[] words, IntToDoubleFunction meaning) {
    float[] expected = new float[words.length];
    for (int i = 1; i < words.length - 1; i++) {
      expected[i] = (float) meaning.applyAsDouble(words[i]);
    }
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(OFFSET + 4 * words.length).order(order);
      bytes.asIntBuffer().put(OFFSET / 4, words);
      float[] samples = new float[words.length];
      new SampleDecoder(format, bytes, words.length).decode(OFFSET, 1, words.length - 1, samples);
      assertThat(Arrays.mismatch(samples, expected)).as("first wrong sample").isEqualTo(-1);
    }
  }
}
