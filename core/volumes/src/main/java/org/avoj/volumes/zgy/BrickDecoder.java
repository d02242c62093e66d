package org.avoj.volumes.zgy;

import java.nio.ByteBuffer;
import org.avoj.volumes.file.StoredFloats;

/** Turns stored samples into values, with NaN for undefined. */
final class BrickDecoder {
  /** The part of a step by which a coding range in floats can miss the zero that it means. */
  private static final double ROUNDING = 0.01;

  private final SampleType type;
  private final double slope;
  private final double intercept;

  /** The size of the value nearest to zero, if the range spans zero but cannot hold it; else 0. */
  private final float nearZero;

  BrickDecoder(Coding coding) {
    type = coding.type();
    slope = coding.slope();
    double zero = slope * coding.storedZero();
    double miss = Math.abs(zero + coding.intercept()) / slope;
    intercept = miss < ROUNDING ? -zero : coding.intercept();
    boolean spansZero = coding.low() < 0 && coding.high() > 0;
    nearZero = miss >= ROUNDING && spansZero ? (float) ((miss + ROUNDING) * slope) : 0;
  }

  /** Whether a mute cannot be stored as zeros. */
  boolean missesZero() {
    return nearZero > 0;
  }

  /** The value of a sample that lies in the low bytes of an integer. */
  float value(int storedBits) {
    return switch (type) {
      case INT8 -> scaled((byte) storedBits);
      case INT16 -> scaled((short) storedBits);
      case FLOAT32 -> StoredFloats.defined(Float.intBitsToFloat(storedBits));
    };
  }

  /** Fills a stretch of an array with the stored integers that begin at a byte of a buffer. */
  void scale(ByteBuffer bytes, int at, float[] samples, int from, int to) {
    if (type == SampleType.INT8) {
      for (int i = from; i < to; i++) {
        samples[i] = scaled(bytes.get(at + i - from));
      }
    } else {
      for (int i = from; i < to; i++) {
        samples[i] = scaled(bytes.getShort(at + Short.BYTES * (i - from)));
      }
    }
  }

  /**
   * Gives back their zeros to the mutes at the ends of a stretch. As a small constant they would
   * pass for data, and look like an AVO anomaly.
   */
  void restoreMutes(float[] samples, int from, int to) {
    if (missesZero()) {
      clearRun(samples, from, to, 1);
      clearRun(samples, to - 1, from - 1, -1);
    }
  }

  private void clearRun(float[] samples, int start, int end, int direction) {
    int i = start;
    while (i != end && Float.isNaN(samples[i])) {
      i += direction;
    }
    float level = i == end ? Float.NaN : samples[i];
    for (; i != end && samples[i] == level && Math.abs(level) <= nearZero; i += direction) {
      samples[i] = 0;
    }
  }

  private float scaled(int stored) {
    return (float) (slope * stored + intercept);
  }
}
