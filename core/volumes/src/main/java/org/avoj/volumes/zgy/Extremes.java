package org.avoj.volumes.zgy;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.avoj.api.internal.InvalidSamples;

/** The least and greatest of some finite samples. */
record Extremes(float min, float max) {
  static final Extremes NONE = new Extremes(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
  static final int BYTES = 2 * Float.BYTES;

  /** Adding zero drops the sign of a zero, which would depend on the order of the samples. */
  Extremes {
    min += 0f;
    max += 0f;
  }

  /** Reads what {@link #encode} gave; empty if that was wiped. */
  static Optional<Extremes> decode(ByteBuffer encoded) {
    float min = Float.intBitsToFloat(~encoded.getInt());
    float max = Float.intBitsToFloat(~encoded.getInt());
    return Float.isNaN(min) || Float.isNaN(max)
        ? Optional.empty()
        : Optional.of(new Extremes(min, max));
  }

  /** The bits are inverted, so that zero bytes stand for NaN and pass for no extreme. */
  ByteBuffer encode() {
    return ByteBuffer.allocate(BYTES)
        .putInt(~Float.floatToIntBits(min))
        .putInt(~Float.floatToIntBits(max))
        .flip();
  }

  /** Takes in a stretch of samples, which is quick if few of them are new extremes. */
  Extremes with(float[] samples, int from, int to, InvalidSamples search) {
    float least = min;
    float greatest = max;
    for (int k = search.firstOutside(samples, from, to, min, max); k < to; k = search.after(k)) {
      if (Float.isFinite(samples[k])) {
        least = Math.min(least, samples[k]);
        greatest = Math.max(greatest, samples[k]);
      }
    }
    return new Extremes(least, greatest);
  }

  Extremes merge(Extremes other) {
    return new Extremes(Math.min(min, other.min), Math.max(max, other.max));
  }
}
