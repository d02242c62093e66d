package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Moves the 4-byte samples of a trace between a buffer and an array. It serves one thread.
 *
 * <p>A buffer reverses bytes one word at a time. A plain copy, and a loop of shifts that the JIT
 * vectorises, take half as long.
 */
final class SampleBits {
  private final boolean reversed;
  private final IntBuffer ints;
  private final FloatBuffer floats;
  private final int[] words;

  /** Takes a buffer in the byte order of its file, and the most samples of a trace. */
  SampleBits(ByteBuffer bytes, int samples) {
    reversed = bytes.order() != ByteOrder.nativeOrder();
    ByteBuffer unchanged = bytes.duplicate().order(ByteOrder.nativeOrder());
    ints = unchanged.asIntBuffer();
    floats = unchanged.asFloatBuffer();
    words = new int[samples];
  }

  /** A stretch of the trace whose sample 0 is at an offset, in an array that is reused. */
  int[] get(int offset, int from, int to) {
    ints.get(offset / Integer.BYTES + from, words, from, to - from);
    if (reversed) {
      reverse(words, from, to);
    }
    return words;
  }

  /** Stores a stretch of samples as IEEE floats, the first of them at an offset. */
  void put(int offset, float[] samples, int from, int count) {
    floats.put(offset / Float.BYTES, samples, from, count);
    if (reversed) {
      ints.put(offset / Integer.BYTES, get(offset, 0, count), 0, count);
    }
  }

  /** Java 17 does not vectorise {@link Integer#reverseBytes}. */
  private static void reverse(int[] words, int from, int to) {
    for (int i = from; i < to; i++) {
      int halves = (words[i] << 16) | (words[i] >>> 16);
      words[i] = ((halves & 0x00ff00ff) << 8) | ((halves >>> 8) & 0x00ff00ff);
    }
  }
}
