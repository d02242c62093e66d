package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.avoj.volumes.file.StoredFloats;

/**
 * Decodes the traces in a buffer, to what {@link SampleFormat#value} gives. It serves one thread.
 *
 * <p>Java 17 vectorises no loop that has a branch, or turns integers into floats. So the 4-byte
 * floats are worked on as bits, with {@code (a - b) >> 31} as the mask for a &lt; b, and a copy
 * through a buffer makes floats of them.
 */
final class SampleDecoder {
  private static final int SIGN = 0x80000000;
  private static final int IEEE_FRACTION = 0x007fffff;
  private static final int LAST_IEEE_AMPLITUDE =
      Float.floatToIntBits(Math.nextDown(StoredFloats.UNDEFINED_FROM));

  private static final int IBM_EXPONENT = 0x7f000000;

  /** Up to this exponent, a unit of the fraction is too small for a float. */
  private static final int LAST_IBM_ZERO = 32 << 24;

  /** Beyond this exponent, values reach the mark for "undefined". */
  private static final int LAST_IBM_AMPLITUDE = 88 << 24;

  /** The first bit of an IBM fraction is worth 2^(4e − 257), so its IEEE exponent is 4e − 130. */
  private static final int BIAS_CHANGE = 130 << 23;

  private final SampleFormat format;
  private final ByteBuffer bytes;
  private final SampleBits stored;
  private final int[] bits;
  private final float[] excess;
  private final IntBuffer bitsIn;
  private final FloatBuffer floatsOut;

  SampleDecoder(SampleFormat format, ByteBuffer bytes, int samples) {
    this.format = format;
    this.bytes = bytes;
    stored = new SampleBits(bytes, samples);
    bits = new int[samples];
    excess = new float[samples];
    ByteBuffer passage =
        ByteBuffer.allocateDirect(Float.BYTES * samples).order(ByteOrder.nativeOrder());
    bitsIn = passage.asIntBuffer();
    floatsOut = passage.asFloatBuffer();
  }

  /**
   * Decodes samples {@code from} to {@code to - 1} of the trace whose sample 0 is at an offset.
   * Infinities and marks of "undefined" become NaN.
   */
  void decode(int offset, int from, int to, float[] samples) {
    switch (format) {
      case IBM -> decodeIbm(stored.get(offset, from, to), from, to, samples);
      case IEEE -> decodeIeee(stored.get(offset, from, to), from, to, samples);
      default -> {
        for (int i = from; i < to; i++) {
          samples[i] = StoredFloats.defined(format.value(bytes, offset + i * format.bytes()));
        }
      }
    }
  }

  private void decodeIeee(int[] words, int from, int to, float[] samples) {
    markUndefined(words, from, to);
    asFloats(words, from, to, samples);
  }

  /** An IEEE fraction always begins with 1. Where an IBM one does not, that 1 is taken away. */
  private void decodeIbm(int[] words, int from, int to, float[] samples) {
    withLeadingOne(words, from, to, bits);
    asFloats(bits, from, to, samples);
    keepAddedOne(words, from, to, bits);
    asFloats(bits, from, to, excess);
    subtract(excess, from, to, samples);
  }

  private void asFloats(int[] words, int from, int to, float[] floats) {
    bitsIn.put(0, words, from, to - from);
    floatsOut.get(0, floats, from, to - from);
  }

  private static void markUndefined(int[] ieee, int from, int to) {
    for (int i = from; i < to; i++) {
      ieee[i] |= (LAST_IEEE_AMPLITUDE - (ieee[i] & ~SIGN)) >> 31;
    }
  }

  private static void withLeadingOne(int[] ibm, int from, int to, int[] ieee) {
    for (int i = from; i < to; i++) {
      int exponent = ibm[i] & IBM_EXPONENT;
      int value = (ibm[i] & (SIGN | IEEE_FRACTION)) | (2 * exponent - BIAS_CHANGE);
      int notZero = (LAST_IBM_ZERO - exponent) >> 31;
      int undefined = (LAST_IBM_AMPLITUDE - exponent) >> 31;
      ieee[i] = (value & notZero) | undefined;
    }
  }

  private static void keepAddedOne(int[] ibm, int from, int to, int[] ieee) {
    for (int i = from; i < to; i++) {
      int hadOne = (ibm[i] << 8) >> 31;
      ieee[i] &= ~IEEE_FRACTION & ~hadOne;
    }
  }

  private static void subtract(float[] excess, int from, int to, float[] samples) {
    for (int i = from; i < to; i++) {
      samples[i] -= excess[i];
    }
  }
}
