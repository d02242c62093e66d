package org.avoj.volumes.zgy;

/**
 * What stored samples mean. The least and greatest integers stand for {@code low} and {@code high}.
 * Floats stand for themselves, and the range then only describes them.
 */
record Coding(SampleType type, float low, float high) {
  /** Whether stored values are mapped onto the range. One that is no range is ignored. */
  boolean isScaled() {
    return type != SampleType.FLOAT32 && Float.isFinite(low) && Float.isFinite(high) && high > low;
  }

  /** The value of one step between integers. */
  double slope() {
    return isScaled() ? ((double) high - low) / (-2 * least() - 1) : 1;
  }

  /** The value of a stored 0. */
  double intercept() {
    return isScaled() ? low - slope() * least() : 0;
  }

  /** The integer whose value is nearest to zero. */
  int storedZero() {
    return (int) Math.max(least(), Math.min(-least() - 1, Math.rint(-intercept() / slope())));
  }

  private double least() {
    return type == SampleType.INT8 ? Byte.MIN_VALUE : Short.MIN_VALUE;
  }
}
