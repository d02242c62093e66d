package org.avoj.volumes.file;

/** What the 4-byte floats in a file stand for. */
public final class StoredFloats {
  /** Interpretation tools write 1e30 or the largest float for "undefined". No amplitude is near. */
  public static final float UNDEFINED_FROM = 9.9e29f;

  private StoredFloats() {}

  /** A sample, or NaN if it is infinite or marked as undefined. */
  public static float defined(float value) {
    return Math.abs(value) < UNDEFINED_FROM ? value : Float.NaN;
  }

  /** The number that was meant by a float, such as 0.1 for 0.1f. */
  public static double decimal(float value) {
    return value == Math.rint(value) ? value : Double.parseDouble(Float.toString(value));
  }
}
